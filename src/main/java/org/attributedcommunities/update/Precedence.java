package org.attributedcommunities.update;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Cover;
import org.attributedcommunities.core.graph.Tree;

/** Keeps a node's strongest community in front. Where two score about alike, any change elsewhere could swap them. */
public final class Precedence {
    /** At the usual inertia, a community must score this much more to come first. Empirical: 0.03 to 0.1 work. */
    public static final double LEAD = 0.05;

    private Precedence() {}

    /**
     * Where a node's {@code earlier} strongest community trails by no more than the node's margin, it swaps scores with the
     * leader. So the node has the same scores as without this, and the next run gives it the same again.
     */
    public static Cover keep(
            Cover cover, int nodeCount, IntToLongFunction earlier, IntToDoubleFunction margins, Job job) {
        int[] overlapping =
                IntStream.range(0, nodeCount).filter(cover::hasSeveral).toArray();
        if (overlapping.length == 0) {
            return cover;
        }
        Tree tree = cover.tree();
        List<Community> copies = tree.communities().stream()
                .map(community -> community.withScores(community.scores().clone()))
                .toList();
        for (int node : overlapping) {
            job.checkAt(node);
            int[] indices = cover.indicesOf(node);
            double[] scores = cover.scoresOf(node);
            for (int rank = 1; rank < indices.length; rank++) {
                if (cover.id(indices[rank]) == earlier.applyAsLong(node)
                        && scores[0] - scores[rank] <= margins.applyAsDouble(node)) {
                    promote(rank, scores);
                    for (int i = 0; i < indices.length; i++) {
                        Community copy = copies.get(indices[i]);
                        copy.scores()[Arrays.binarySearch(copy.members(), node)] = scores[i];
                    }
                }
            }
        }
        long[] ids = IntStream.range(0, tree.size()).mapToLong(cover::id).toArray();
        return new Cover(new Tree(copies, tree.parents(), tree.rootCount()), ids, nodeCount, job);
    }

    /** Any score that equals the leading one falls just behind it, because a tie goes to the larger community. */
    private static void promote(int rank, double[] scores) {
        double leading = scores[0];
        scores[0] = scores[rank];
        Arrays.setAll(scores, i -> i == rank ? leading : Math.min(scores[i], Math.nextDown((float) leading)));
    }
}
