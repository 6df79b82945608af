package org.attributedcommunities.store.write;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongRBTreeSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import it.unimi.dsi.fastutil.longs.LongSortedSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.attributedcommunities.core.graph.Cover;
import org.attributedcommunities.core.graph.Tree;
import org.attributedcommunities.explain.Portrait;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.result.ResultSchema;
import org.attributedcommunities.store.result.StoredProperties;
import org.attributedcommunities.store.result.WrittenProperty;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;

/**
 * Squares the placings that were made during a run with its result. One that the result bears out stays, and gets the
 * new explanation. Any other is undone, so that the node can be placed again.
 */
final class Reconciliation {
    /** A limit on time. Each round only finds the nodes that were placed beside those of the round before. */
    private static final int MOST_ROUNDS = 10;

    private final WriteSettings settings;
    private final WritableResult result;
    private final Cover cover;
    private final ResultSchema schema;
    private final Memberships memberships;
    private final CommunityNodeWriter communityNodes;
    private final Long2IntMap positions = new Long2IntOpenHashMap();
    private final BitSet parents = new BitSet();

    /** By id. */
    final LongSortedSet undone = new LongRBTreeSet();

    final LongSet lostAdditions = new LongOpenHashSet();

    Reconciliation(
            WriteSettings settings,
            WritableResult result,
            Memberships memberships,
            CommunityNodeWriter communityNodes) {
        this.settings = settings;
        this.result = result;
        this.memberships = memberships;
        this.communityNodes = communityNodes;
        cover = result.cover();
        schema = new ResultSchema(settings.property());
        positions.defaultReturnValue(-1);
        for (int index = 0; result.keepsIds() && index < cover.tree().size(); index++) {
            positions.put(cover.id(index), index);
        }
        Arrays.stream(cover.tree().parents())
                .filter(parent -> parent != Tree.NO_PARENT)
                .forEach(parents::set);
    }

    /**
     * Call it once the scope is written. A placing locks the members that it relies on, so after a round that undoes
     * nothing, every further one goes by the new result.
     */
    void run(Supplier<LongSortedSet> candidates, Transactions transactions) {
        int before = -1;
        for (int round = 0; round < MOST_ROUNDS && before < undone.size(); round++) {
            before = undone.size();
            long[] ids = candidates.get().toLongArray();
            transactions.run(WriteStage.whole(ids.length, (batch, index) -> reconcile(batch, ids[index]))
                    .locking((batch, from, to) ->
                            LockOrder.members(batch, Arrays.stream(ids, from, to), LongStream.empty(), memberships)));
        }
    }

    /** Whether a node in scope holds other ids than the write gave it. */
    boolean wasPlacedAgain(int index, StoredProperties stored) {
        return stored.get(WrittenProperty.IDS) instanceof long[] ids
                && !(Arrays.equals(ids, cover.idsOf(index))
                        && (!settings.levels() || Arrays.equals(stored.path(), cover.pathOf(index))));
    }

    private void reconcile(Batch batch, long id) {
        Node node = batch.lock(id);
        if (node == null) {
            return;
        }
        StoredProperties stored = schema.read(node);
        if (!stored.isMember()) {
            return;
        }
        long[] ids = (long[]) Objects.requireNonNull(stored.get(WrittenProperty.IDS));
        List<Relationship> links = memberships.of(node, batch);
        if (stands(ids, stored, links)) {
            Portrait strongest = result.portraits().get(positions.get(ids[0]));
            node.setProperty(schema.nameOf(WrittenProperty.ATTRIBUTES), strongest.names());
            node.setProperty(schema.nameOf(WrittenProperty.RELEVANCE), strongest.relevance());
            return;
        }
        if (memberships.replace(batch, node, links, List.of(), DoubleArrays.EMPTY_ARRAY)) {
            lostAdditions.add(id);
        }
        stored.membershipParts().forEach(part -> node.removeProperty(schema.nameOf(part)));
        undone.add(id);
    }

    /** Whether the write could have given a node these ids, this path and these memberships. */
    private boolean stands(long[] ids, StoredProperties stored, List<Relationship> links) {
        long[] path = stored.confirmsPath() ? stored.path() : LongArrays.EMPTY_ARRAY;
        int[] leaves = Arrays.stream(path.length > 0 ? new long[] {path[path.length - 1]} : ids)
                .mapToInt(positions::get)
                .toArray();
        return settings.levels() == (path.length > 0)
                && Arrays.stream(leaves)
                        .allMatch(leaf -> leaf >= 0
                                && !parents.get(leaf)
                                && (path.length == 0 || Arrays.equals(path, cover.pathTo(leaf))))
                && links.stream().allMatch(link -> link.isType(settings.membershipType()))
                && LongOpenHashSet.toSet(links.stream().mapToLong(link -> Entities.id(link.getEndNode())))
                        .equals(communityNodes.idsOf(leaves));
    }
}
