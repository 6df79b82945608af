package org.attributedcommunities.cesna.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.attributedcommunities.cesna.CesnaParameters;
import org.attributedcommunities.core.attributes.Features;
import org.attributedcommunities.testing.RandomData;

/** A random model, with a dense copy and a likelihood written straight from the paper. */
public record DenseModel(Objective objective, Model model, double[][] strengths, double[][] weights) {
    public static final int COMMUNITIES = 4;

    public static DenseModel of(long seed, int nodes, boolean weighted) {
        return of(seed, nodes, weighted, 1, CesnaParameters.DEFAULTS.sparsity());
    }

    public static DenseModel of(long seed, int nodes, boolean weighted, double lambda, double sparsity) {
        SplittableRandom random = new SplittableRandom(seed);
        Features features = new Features(nodes, RandomData.attributes(nodes, seed), RandomData.JOB);
        Objective objective = CesnaParameters.of(draft -> draft.sparsity = sparsity)
                .withWeights(0.3, lambda)
                .objective(RandomData.graph(nodes, 0.3, weighted, seed), features, seed, RandomData.JOB);
        double[][] strengths = new double[COMMUNITIES][nodes];
        double[][] weights = new double[COMMUNITIES][features.count()];
        List<CommunityColumn> columns = new ArrayList<>();
        for (int c = 0; c < COMMUNITIES; c++) {
            int[] members = random.ints(nodes / 2, 0, nodes).distinct().sorted().toArray();
            int[] favoured = random.ints(3, 0, features.count()).distinct().toArray();
            columns.add(new CommunityColumn(
                    members,
                    draw(members, strengths[c], 0.1, random),
                    new CommunityColumn.FeatureWeights(favoured, draw(favoured, weights[c], -1.5, random))));
        }
        return new DenseModel(objective, new Model(objective, columns), strengths, weights);
    }

    private static float[] draw(int[] indices, double[] dense, double least, SplittableRandom random) {
        float[] values = new float[indices.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) random.nextDouble(least, 1.5);
            dense[indices[i]] = values[i];
        }
        return values;
    }

    public double dense() {
        double[][] links = RandomData.dense(objective.graph());
        double sum = 0;
        for (int node = 0; node < links.length; node++) {
            for (int other = 0; other < node; other++) {
                double rate = objective.background() + dot(strengths, node, strengths, other);
                sum += links[node][other] > 0 ? links[node][other] * Math.log(1 - Math.exp(-rate)) : -rate;
            }
            for (int feature = 0; feature < objective.features().count(); feature++) {
                double chance = 1 / (1 + Math.exp(-model.intercepts[feature] - dot(strengths, node, weights, feature)));
                double term = Math.log(objective.features().rows().contains(node, feature) ? chance : 1 - chance);
                sum += objective.features().isObserved(node, feature) ? 0.3 / 0.7 * term : 0;
            }
        }
        return sum;
    }

    public static double dot(double[][] left, int first, double[][] right, int second) {
        return IntStream.range(0, COMMUNITIES)
                .mapToDouble(c -> left[c][first] * right[c][second])
                .sum();
    }

    public double denseAt(double[] row, int index, double value) {
        double before = row[index];
        row[index] = value;
        double result = dense();
        row[index] = before;
        return result;
    }
}
