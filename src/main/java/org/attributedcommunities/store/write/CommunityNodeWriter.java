package org.attributedcommunities.store.write;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;
import org.attributedcommunities.core.graph.Cover;
import org.attributedcommunities.core.graph.Tree;
import org.attributedcommunities.explain.Portrait;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.result.Centroid;
import org.attributedcommunities.store.result.CommunityNodeFormat;
import org.attributedcommunities.store.result.CommunityNodes;
import org.attributedcommunities.store.result.IdLedger;
import org.attributedcommunities.store.result.OptionalProperty;
import org.attributedcommunities.store.write.Survey.EarlierNode;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.schema.ConstraintType;

/**
 * The nodes of the new result's communities. A community that persists keeps its node, and so whatever users have
 * attached to it. Any other gets a node together with its first member, so that an interrupted write leaves none empty.
 */
final class CommunityNodeWriter {
    private static final long NONE = -1;

    private final WriteSettings settings;
    private final WritableResult result;
    private final Cover cover;
    private final Long2ObjectMap<EarlierNode> reusedByCommunityId = new Long2ObjectOpenHashMap<>();
    private final long[] nodeIds;
    private final CommunityCaptions captions;
    private final CommunityDigests digests;
    final OptionalProperties optional;
    final CommunityCentroids centroids;

    private final BitSet lockedInBatch = new BitSet();
    private @Nullable Batch latestBatch;

    CommunityNodeWriter(
            WriteSettings settings, WritableResult result, List<EarlierNode> earlierNodes, Transaction transaction) {
        this.settings = settings;
        this.result = result;
        cover = result.cover();
        // Old and new nodes exist side by side for a while. Where a constraint forbids that, the old one is taken over.
        boolean uniqueAmongAll = !earlierNodes.isEmpty() && requiresUniqueIds(CommunityNodes.MARKER, transaction);
        Long2ObjectMap<EarlierNode> candidates = new Long2ObjectOpenHashMap<>();
        earlierNodes.stream()
                .filter(node -> node.labelled() || uniqueAmongAll)
                // An interrupted write can leave two nodes with one id.
                .forEach(node -> candidates.merge(
                        node.communityId(),
                        node,
                        (first, second) -> second.members() > first.members() ? second : first));
        boolean uniqueIds = uniqueAmongAll
                || (!candidates.isEmpty()
                        && requiresUniqueIds(settings.communityLabel().orElseThrow(), transaction));
        nodeIds = new long[settings.communityLabel().isPresent() ? cover.tree().size() : 0];
        Arrays.fill(nodeIds, NONE);
        for (int index = 0; index < nodeIds.length; index++) {
            EarlierNode earlier = candidates.get(cover.id(index));
            if (earlier != null && (uniqueIds || persists(earlier))) {
                reusedByCommunityId.put(cover.id(index), earlier);
                nodeIds[index] = earlier.nodeId();
            }
        }
        captions = new CommunityCaptions(result, nodeIds.length, index -> {
            EarlierNode earlier = reusedByCommunityId.get(cover.id(index));
            return earlier != null && persists(earlier) ? Entities.find(transaction, earlier.nodeId()) : null;
        });
        optional = new OptionalProperties(settings);
        centroids = new CommunityCentroids(optional);
        digests = new CommunityDigests(result, optional);
    }

    private static boolean requiresUniqueIds(Label label, Transaction transaction) {
        return StreamSupport.stream(transaction.schema().getConstraints(label).spliterator(), false)
                .filter(constraint -> constraint.isConstraintType(ConstraintType.UNIQUENESS)
                        || constraint.isConstraintType(ConstraintType.NODE_KEY))
                .flatMap(constraint ->
                        StreamSupport.stream(constraint.getPropertyKeys().spliterator(), false))
                .anyMatch(CommunityNodes.ID::equals);
    }

    /** Whether a community of the new result uses the node. */
    boolean reuses(EarlierNode node) {
        return node.equals(reusedByCommunityId.get(node.communityId()));
    }

    /** Whether a node with this id would stand for the same community. Another scope's node only shares the number. */
    boolean persists(EarlierNode node) {
        return node.labelled() && node.communityId() <= result.highestPersistingId() && node.members() >= 0;
    }

    /** The locked nodes of a member's communities, strongest first, or that of its leaf. None without communityLabel. */
    List<Node> nodesOf(Batch batch, int member) {
        return nodeIds.length == 0
                ? List.of()
                : Arrays.stream(cover.leavesOf(member))
                        .mapToObj(index -> lockOrCreate(batch, index))
                        .toList();
    }

    private Node lockOrCreate(Batch batch, int index) {
        if (!batch.equals(latestBatch)) {
            latestBatch = batch;
            lockedInBatch.clear();
        }
        if (lockedInBatch.get(index)) {
            return Entities.byId(batch.transaction, nodeIds[index]);
        }
        Node parent = lockOrCreateParent(batch, index);
        Node node = lock(batch, index);
        if (node == null) {
            Label label = settings.communityLabel().orElseThrow();
            node = batch.transaction.createNode(label, CommunityNodes.MARKER);
            describe(node, index);
            ParentLinks.replace(batch, node, parent);
            nodeIds[index] = Entities.id(node);
        }
        lockedInBatch.set(index);
        return node;
    }

    /** Null on level 0. */
    private @Nullable Node lockOrCreateParent(Batch batch, int index) {
        int parent = cover.tree().parents()[index];
        return parent == Tree.NO_PARENT ? null : lockOrCreate(batch, parent);
    }

    /** Null if there is none. After a rollback, the id of a node that was never committed may belong to any other. */
    private @Nullable Node lock(Batch batch, int index) {
        Node node = nodeIds[index] == NONE ? null : Entities.find(batch.transaction, nodeIds[index]);
        boolean ours = node != null
                && CommunityNodes.isMadeUnder(settings.property(), node)
                && CommunityNodes.id(node) == cover.id(index);
        return ours ? batch.lock(nodeIds[index]) : null;
    }

    /** The ids of the nodes that these communities and their new ancestors have so far. */
    LongStream existing(IntStream indices) {
        return nodeIds.length == 0
                ? LongStream.empty()
                : indices.flatMap(index -> Arrays.stream(cover.tree().pathTo(index)))
                        .mapToLong(index -> nodeIds[index])
                        .filter(id -> id != NONE);
    }

    /** The nodes of the communities at these positions. None without communityLabel. */
    LongSet idsOf(int[] indices) {
        return nodeIds.length == 0
                ? LongSet.of()
                : LongOpenHashSet.toSet(Arrays.stream(indices).mapToLong(index -> nodeIds[index]));
    }

    /** Without a community node, something else must remember the ids. It comes before the retirement of the last ones. */
    WriteStage remembering() {
        List<Label> labels = settings.communityLabel().stream().toList();
        long highestId = nodeIds.length == 0 ? result.highestId() : -1;
        return WriteStage.whole(
                labels.size(),
                (batch, i) -> IdLedger.keep(highestId, labels.get(i), settings.property(), batch.transaction));
    }

    /**
     * Brings reused nodes up to date. It comes after their retirement, because format 1 needs the earlier
     * membershipType to tell which relationships are memberships.
     */
    WriteStage describing() {
        return WriteStage.whole(nodeIds.length, (batch, index) -> {
                    Node node = reusedByCommunityId.containsKey(cover.id(index)) ? lock(batch, index) : null;
                    if (node != null) {
                        describe(node, index);
                        ParentLinks.replace(batch, node, lockOrCreateParent(batch, index));
                    }
                })
                .locking((batch, from, to) -> LockOrder.communities(batch, existing(IntStream.range(from, to))));
    }

    /** Counts the members and their vectors as they are now, because nodes are deleted and placed during a run. Children come first. */
    WriteStage counting() {
        return WriteStage.whole(nodeIds.length, (batch, position) -> {
                    int index = nodeIds.length - 1 - position;
                    Node node = lock(batch, index);
                    if (node != null) {
                        long size = Memberships.sizeOf(node, batch);
                        node.setProperty(CommunityNodes.SIZE, size);
                        digests.resize(node, index, size);
                        centroids.recount(node, batch);
                    }
                })
                .locking((batch, from, to) -> LockOrder.communities(
                        batch, existing(IntStream.range(nodeIds.length - to, nodeIds.length - from))));
    }

    private void describe(Node node, int index) {
        Portrait portrait = result.portraits().get(index);
        if (settings.levels()) {
            long[] path = cover.pathTo(index);
            node.setProperty(CommunityNodes.PATH, path);
            node.setProperty(CommunityNodes.LEVEL, path.length - 1L);
        } else if (CommunityNodes.path(node).length > 0) {
            node.removeProperty(CommunityNodes.PATH);
            node.removeProperty(CommunityNodes.LEVEL);
        }
        node.setProperty(CommunityNodes.OWNER, settings.property());
        node.setProperty(
                CommunityNodes.MEMBERSHIP_TYPE, settings.membershipType().name());
        node.setProperty(CommunityNodes.ID, cover.id(index));
        node.setProperty(CommunityNodes.SIZE, (long)
                cover.tree().communities().get(index).size());
        node.setProperty(CommunityNodeFormat.CONDUCTANCE, result.conductances()[index]);
        node.setProperty(CommunityNodes.ATTRIBUTES, portrait.names());
        node.setProperty(CommunityNodes.RELEVANCE, portrait.relevance());
        node.setProperty(IdLedger.HIGHEST_ID, result.highestId());
        settings.boundaries().store(node);
        Centroid.define(settings.centroid(), node);
        captions.store(node, index);
        digests.store(node, index);
        if (result.stabilities().length > 0) {
            optional.store(node, OptionalProperty.STABILITY, result.stabilities()[index]);
        } else {
            OptionalProperty.withdraw(node, OptionalProperty.STABILITY);
        }
    }
}
