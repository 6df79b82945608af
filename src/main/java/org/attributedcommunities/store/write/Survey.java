package org.attributedcommunities.store.write;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.result.CommunityNodes;
import org.attributedcommunities.store.result.ResultSchema;
import org.attributedcommunities.store.result.StoredProperties;
import org.attributedcommunities.store.result.WrittenProperty;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;

/**
 * Locks and reads everything that a write will change, before it changes anything. Nodes are locked in order of id, so
 * two writes at once take turns, and a batched write meets a lock that it cannot get while the old result is whole.
 */
final class Survey {
    /** An earlier community node's record, and its entries in the maps that find it. */
    private static final int BYTES_PER_EARLIER_NODE = 128;

    /**
     * A community node that the write has to keep, change or delete.
     *
     * @param labelled whether it has the write's communityLabel
     * @param members its members in scope, or -1 if it only has members elsewhere
     */
    record EarlierNode(long nodeId, long communityId, boolean labelled, int members) {}

    final OverwriteCheck overwrites;
    /** The nodes in scope that have memberships. */
    final BitSet linked = new BitSet();
    /** For each node in scope, the {@link StoredProperties#held} bits of its last inspection. */
    private final short[] held;

    /** In order of id. */
    final List<EarlierNode> earlierNodes = new ArrayList<>();

    private final WriteSettings settings;
    private final Scope scope;
    private final Memberships memberships;
    private final Long2IntMap membersByNodeId = new Long2IntOpenHashMap();

    Survey(WriteSettings settings, Scope scope, Memberships memberships) {
        this.settings = settings;
        this.scope = scope;
        this.memberships = memberships;
        overwrites = new OverwriteCheck(settings, scope);
        held = new short[scope.size()];
    }

    void inspect(int index, StoredProperties stored) {
        overwrites.inspect(index, stored);
        held[index] = stored.held();
    }

    /** The bits of the properties that the write may remove from a node. */
    int removable(int index) {
        return overwrites.mayRemovePaths() ? held[index] : held[index] & ~WrittenProperty.PATH.bit();
    }

    Survey run(int[] order, Latecomers latecomers, Transactions transactions, CallContext context) {
        ResultSchema names = new ResultSchema(settings.property());
        BitSet absent = new BitSet();
        transactions.run(WriteStage.whole(order.length, (batch, position) -> {
            Node node = batch.lock(scope.id(order[position]));
            absent.set(order[position], node == null);
            if (node != null) {
                inspect(order[position], names.read(node));
            }
        }));
        WriteErrors.refuseUncommitted(absent, scope, context);
        overwrites.refuseIfBlocked();
        if (settings.batchSize().isEmpty()) {
            // They are members too, which come before community nodes in the order of locks.
            long[] late = latecomers.find(scope).toLongArray();
            transactions.run(WriteStage.whole(late.length, (batch, position) -> batch.lock(late[position])));
        }
        // Looked up only now that the members are locked, so that the nodes of a write that went before are seen.
        if (CommunityNodes.count(context.transaction()) > 0) {
            transactions.run(
                    WriteStage.whole(order.length, (batch, position) -> readMemberships(batch, order[position])));
            countInAncestors(transactions);
            settings.communityLabel()
                    .ifPresent(label ->
                            transactions.run(WriteStage.whole(1, (batch, only) -> findLabelled(batch, label))));
            context.memory().claim((long) BYTES_PER_EARLIER_NODE * membersByNodeId.size());
            lockEarlierNodes(transactions);
        }
        return this;
    }

    private void readMemberships(Batch batch, int index) {
        Node node = batch.lock(scope.id(index));
        if (node == null || linked.get(index)) {
            return;
        }
        for (Relationship membership : memberships.of(node, batch)) {
            linked.set(index);
            membersByNodeId.mergeInt(Entities.id(membership.getEndNode()), 1, Integer::sum);
        }
    }

    /** A label holds one result for each writeProperty, so these are replaced wherever their members are. */
    private void findLabelled(Batch batch, Label label) {
        CommunityNodes.forEach(label, settings.property(), batch.transaction, node -> {
            batch.pulse();
            membersByNodeId.putIfAbsent(Entities.id(node), 0);
        });
    }

    /** The members of a leaf are those of its ancestors too. This takes no lock, so no batch of it is run again. */
    private void countInAncestors(Transactions transactions) {
        long[] leaves = membersByNodeId.keySet().toLongArray();
        int[] counts = Arrays.stream(leaves).mapToInt(membersByNodeId::get).toArray();
        transactions.run(WriteStage.whole(leaves.length, (batch, index) -> {
            Node leaf = Entities.find(batch.transaction, leaves[index]);
            for (Node above = leaf == null ? null : CommunityNodes.parent(leaf);
                    above != null;
                    above = CommunityNodes.parent(above)) {
                membersByNodeId.mergeInt(Entities.id(above), counts[index], Integer::sum);
            }
        }));
    }

    private void lockEarlierNodes(Transactions transactions) {
        long[] ids = membersByNodeId.keySet().longStream().sorted().toArray();
        EarlierNode[] found = new EarlierNode[ids.length];
        transactions.run(WriteStage.whole(ids.length, (batch, index) -> {
            Node node = batch.lock(ids[index]);
            if (node != null) {
                batch.awaitRelationships(node);
                int members = membersByNodeId.get(ids[index]);
                if (members > 0 && CommunityNodes.path(node).length > 0) {
                    overwrites.vouchForLevels();
                }
                found[index] = new EarlierNode(
                        ids[index],
                        CommunityNodes.id(node),
                        settings.communityLabel().filter(node::hasLabel).isPresent(),
                        members == 0 && memberships.countUpTo(1, node, batch) > 0 ? -1 : members);
            }
        }));
        Arrays.stream(found).filter(Objects::nonNull).forEach(earlierNodes::add);
    }
}
