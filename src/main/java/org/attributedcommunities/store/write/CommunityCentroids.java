package org.attributedcommunities.store.write;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.result.Centroid;
import org.attributedcommunities.store.result.CommunityNodes;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/**
 * Keeps the {@link Centroid} of community nodes that have one. Each holds the sum of its members' vectors in doubles, so one member
 * can come or go without the others being read. All nodes that are handed over must be locked.
 */
final class CommunityCentroids {
    private final OptionalProperties optional;

    /** The ids of the community nodes whose sum holds a vector that has been edited since. */
    private final LongSet outdated = new LongOpenHashSet();

    CommunityCentroids(OptionalProperties optional) {
        this.optional = optional;
    }

    /** From the members as they are now, and from the sums of its children, which must be right already. */
    void recount(Node community, Batch batch) {
        Centroid.on(community)
                .ifPresent(centroid -> store(community, centroid, sum(community, centroid, centroid::sumOn, batch)));
    }

    /** The same where the children's turn may be yet to come. */
    void recountWithDescendants(Node community, Batch batch) {
        Centroid.on(community).ifPresent(centroid -> store(community, centroid, deepSum(community, centroid, batch)));
    }

    private static double[] deepSum(Node community, Centroid centroid, Batch batch) {
        return sum(community, centroid, child -> Optional.of(deepSum(child, centroid, batch)), batch);
    }

    private static double[] sum(
            Node community, Centroid centroid, Function<Node, Optional<double[]>> ofChild, Batch batch) {
        double[] sum = new double[centroid.width() + 1];
        try (ResourceIterable<Relationship> incoming = community.getRelationships(Direction.INCOMING)) {
            for (Relationship link : incoming) {
                batch.pulse();
                Node start = link.getStartNode();
                if (CommunityNodes.isParentLink(link)) {
                    if (community.equals(CommunityNodes.parent(start))) {
                        ofChild.apply(start).ifPresent(part -> Arrays.setAll(sum, i -> sum[i] + part[i]));
                    }
                } else if (CommunityNodes.isMarked(link)) {
                    float[] vector = centroid.vectorOf(start);
                    add(vector, 1, sum);
                    if (!Centroid.isMarkedWith(link, vector)) {
                        Centroid.mark(link, vector);
                    }
                }
            }
        }
        return sum;
    }

    /** Takes a member out of a leaf and its ancestors. A vector that is no longer known is left to {@link #repair}. */
    void leave(Relationship membership) {
        Node member = membership.getStartNode();
        Node leaf = membership.getEndNode();
        Centroid.on(leaf).ifPresent(centroid -> {
            float[] vector = centroid.vectorOf(member);
            if (Centroid.isMarkedWith(membership, vector)) {
                count(leaf, centroid, vector, -1);
            } else {
                outdated.add(Entities.id(leaf));
            }
        });
    }

    void join(Node member, Node leaf) {
        Centroid.on(leaf).ifPresent(centroid -> count(leaf, centroid, centroid.vectorOf(member), 1));
    }

    private void count(Node leaf, Centroid centroid, float[] vector, int sign) {
        for (Node node = leaf; node != null && vector.length > 0; node = CommunityNodes.parent(node)) {
            Optional<double[]> sum = centroid.sumOn(node);
            if (sum.isPresent()) {
                add(vector, sign, sum.get());
                store(node, centroid, sum.get());
            }
        }
    }

    /** Reads the members of each outdated leaf once, however many of them were edited. Children come first. */
    WriteStage repair(Transaction transaction) {
        long[] ids = LockOrder.withAncestors(transaction, outdated.longStream());
        Long2IntMap depths = new Long2IntOpenHashMap();
        for (long id : ids) {
            Node node = Entities.find(transaction, id);
            depths.put(id, node == null ? 0 : CommunityNodes.path(node).length);
        }
        LongArrays.stableSort(ids, (first, second) -> Integer.compare(depths.get(second), depths.get(first)));
        return WriteStage.whole(ids.length, (batch, position) -> {
                    Node node = batch.lock(ids[position]);
                    if (node != null) {
                        recount(node, batch);
                    }
                })
                .locking((batch, from, to) -> LockOrder.communities(batch, Arrays.stream(ids, from, to)));
    }

    private static void add(float[] vector, int sign, double[] sum) {
        for (int i = 0; i < vector.length; i++) {
            sum[i] += sign * (double) vector[i];
        }
        sum[sum.length - 1] += vector.length > 0 ? sign : 0;
    }

    /** A mean without a direction is not stored, because a vector index refuses it. */
    private void store(Node community, Centroid centroid, double[] sum) {
        double count = sum[centroid.width()];
        float[] mean = new float[centroid.width()];
        float squaredLength = 0;
        for (int i = 0; i < mean.length && count > 0; i++) {
            mean[i] = (float) (sum[i] / count);
            squaredLength += mean[i] * mean[i];
        }
        Centroid.storeSum(community, sum);
        optional.store(community, centroid.name(), squaredLength > 0 && Float.isFinite(squaredLength) ? mean : null);
    }
}
