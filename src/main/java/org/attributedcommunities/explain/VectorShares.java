package org.attributedcommunities.explain;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.stats.Moments;

/** The shares of a vector. A node holds it if its own is nearer to the members' mean than to that of all other nodes. */
final class VectorShares {
    /** The share outside is counted on this many other nodes, up to twice as many. A limit on the time for each community. */
    private static final int SAMPLE = 200;

    private final Attribute.Vectors vectors;
    private final Job job;
    private final Moments overall;

    VectorShares(Attribute.Vectors vectors, Job job) {
        this.vectors = vectors;
        this.job = job;
        overall =
                Moments.of(vectors, IntStream.range(0, vectors.values().length).toArray(), job);
    }

    Trait trait(int[] members, double relevance) {
        IntPredicate holds = holders(members);
        int nodeCount = vectors.values().length;
        int step = Math.max(1, (nodeCount - members.length) / SAMPLE);
        IntStream others = IntStream.iterate(0, node -> node < nodeCount, node -> node + step)
                .filter(node -> Arrays.binarySearch(members, node) < 0);
        return new Trait(
                vectors.name(),
                relevance,
                Optional.empty(),
                share(Arrays.stream(members), holds),
                share(others, holds));
    }

    private static double share(IntStream nodes, IntPredicate holds) {
        return nodes.map(node -> holds.test(node) ? 1 : 0).average().orElse(0);
    }

    IntPredicate holders(int[] members) {
        Moments within = Moments.of(vectors, members, job);
        double[] direction = new double[vectors.width()];
        double halfway = 0;
        for (int i = 0; i < direction.length; i++) {
            double inside = within.mean(i);
            double outside = (overall.sums()[i] - within.sums()[i]) / (overall.count() - within.count());
            direction[i] = inside - outside;
            halfway += direction[i] * (inside + outside) / 2;
        }
        double threshold = halfway;
        return node -> {
            job.checkAt(node);
            float[] vector = vectors.values()[node];
            double along = 0;
            for (int i = 0; i < vector.length; i++) {
                along += vector[i] * direction[i];
            }
            return vector.length > 0 && along > threshold;
        };
    }
}
