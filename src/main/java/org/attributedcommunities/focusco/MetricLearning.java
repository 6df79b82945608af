package org.attributedcommunities.focusco;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.attributedcommunities.core.attributes.Background;
import org.attributedcommunities.core.attributes.Dimensions;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.compute.Job;

/**
 * The paper's equation 1 for a diagonal metric: small distances between exemplars, against gamma times the log of the
 * summed distances between dissimilar pairs. It is convex, and is solved by multiplicative steps.
 */
record MetricLearning(Dimensions dimensions, Background background, FocusParameters parameters, long seed, Job job)
        implements FocusLearning {
    /** The multiplicative steps taken. Empirical: 150 to 600 work. */
    private static final int STEPS = 300;

    /** The dissimilar pairs that are drawn. A limit on time. */
    private static final int MAX_PAIRS = 1000;

    /** Multiplying never reaches 0, so a weight under this share of the sum counts as 0. Empirical: 0.0003 to 0.003 work. */
    private static final double NEGLIGIBLE_SHARE = 1e-3;

    @Override
    public Lesson learn(int[] candidates) {
        double[] similar = new double[candidates.length];
        float[][] dissimilar = new float[candidates.length][];
        int[] ends = dissimilarPairs();
        for (int i = 0; i < candidates.length; i++) {
            job.check();
            int dimension = candidates[i];
            double chance = Math.max(Double.MIN_NORMAL, background.meanSquare(dimension));
            float[] values = dimensions.sortedValues(dimension, parameters.exemplars());
            similar[i] = values.length < 2
                    ? 1
                    : Math.max(1e-9, Background.meanSquare(dimensions.kind(dimension), values) / chance);
            dissimilar[i] = new float[ends.length / 2];
            for (int pair = 0; pair < dissimilar[i].length; pair++) {
                double difference = dimensions.between(dimension, ends[2 * pair], ends[2 * pair + 1]);
                dissimilar[i][pair] =
                        (float) (Double.isNaN(difference) ? 1 : Math.min(1e6, difference * difference / chance));
            }
        }
        // Procedure P1 oversamples the similar pairs by the count of dimensions, and equation 1 sums over them.
        double pairs = dimensions.count() * (parameters.exemplars().length * (parameters.exemplars().length - 1.0) / 2);
        return new Lesson(
                solve(Arrays.stream(similar).map(mean -> pairs * mean).toArray(), dissimilar, parameters.gamma(), job),
                new double[candidates.length],
                false);
    }

    /** Exemplars against counter-examples if there are any, and otherwise random pairs of other nodes. */
    private int[] dissimilarPairs() {
        int[] exemplars = parameters.exemplars();
        int[] others = IntStream.range(0, dimensions.nodeCount())
                .filter(node -> !parameters.isExemplar(node))
                .toArray();
        boolean countered = parameters.counterExamples().length > 0;
        int[][] sides = {
            countered || others.length == 0 ? exemplars : others,
            countered ? parameters.counterExamples() : others.length == 0 ? exemplars : others
        };
        return IntStream.range(0, 2 * MAX_PAIRS)
                .map(end -> sides[end % 2][Hashing.below(seed, end, sides[end % 2].length)])
                .toArray();
    }

    /** {@code similar} holds each dimension's summed squared difference, and {@code dissimilar} each pair's. */
    static double[] solve(double[] similar, float[][] dissimilar, double gamma, Job job) {
        double[] weights = new double[similar.length];
        Arrays.fill(weights, 1);
        double[] distances = new double[similar.length == 0 ? 0 : dissimilar[0].length];
        for (int step = 0; step < STEPS; step++) {
            job.check();
            Arrays.fill(distances, 1e-18);
            for (int i = 0; i < weights.length; i++) {
                for (int pair = 0; pair < distances.length; pair++) {
                    distances[pair] += weights[i] * dissimilar[i][pair];
                }
            }
            Arrays.setAll(distances, pair -> Math.sqrt(distances[pair]));
            double total = Arrays.stream(distances).sum();
            for (int i = 0; i < weights.length; i++) {
                double pull = 0;
                for (int pair = 0; pair < distances.length; pair++) {
                    pull += dissimilar[i][pair] / (2 * distances[pair]);
                }
                weights[i] *= gamma * pull / (total * similar[i]);
            }
        }
        double least = NEGLIGIBLE_SHARE * Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight < least ? 0 : weight).toArray();
    }
}
