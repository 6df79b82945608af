package org.attributedcommunities.cesna;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.attributedcommunities.graph.Features;
import org.attributedcommunities.testing.RandomData;

/** The sparse objective and its derivatives against a dense one written straight from the paper. */
class LikelihoodTest {
    private static final int COMMUNITIES = 4;

    private record Case(Problem problem, Model model, double[][] strengths, double[][] weights) {
        static Case of(long seed, int nodes, boolean weighted) {
            return of(seed, nodes, weighted, 1);
        }

        static Case of(long seed, int nodes, boolean weighted, double lambda) {
            SplittableRandom random = new SplittableRandom(seed);
            Features features = new Features(nodes, RandomData.attributes(nodes, seed), RandomData.JOB);
            Problem problem = new Problem(
                    RandomData.graph(nodes, 0.3, weighted, seed),
                    features,
                    CesnaParameters.DEFAULTS.withWeights(0.3, lambda),
                    seed,
                    RandomData.JOB);
            double[][] strengths = new double[COMMUNITIES][nodes];
            double[][] weights = new double[COMMUNITIES][features.count()];
            List<Column> columns = new ArrayList<>();
            for (int c = 0; c < COMMUNITIES; c++) {
                int[] members =
                        random.ints(nodes / 2, 0, nodes).distinct().sorted().toArray();
                int[] favoured = random.ints(3, 0, features.count()).distinct().toArray();
                columns.add(new Column(
                        members,
                        draw(members, strengths[c], 0.1, random),
                        new Column.FeatureWeights(favoured, draw(favoured, weights[c], -1.5, random))));
            }
            return new Case(problem, new Model(problem, columns), strengths, weights);
        }

        private static float[] draw(int[] indices, double[] dense, double least, SplittableRandom random) {
            float[] values = new float[indices.length];
            for (int i = 0; i < values.length; i++) {
                values[i] = (float) random.nextDouble(least, 1.5);
                dense[indices[i]] = values[i];
            }
            return values;
        }

        double dense() {
            double[][] links = RandomData.dense(problem.graph());
            double sum = 0;
            for (int node = 0; node < links.length; node++) {
                for (int other = 0; other < node; other++) {
                    double rate = problem.background() + dot(strengths, node, strengths, other);
                    sum += links[node][other] > 0 ? links[node][other] * Math.log(1 - Math.exp(-rate)) : -rate;
                }
                for (int feature = 0; feature < problem.features().count(); feature++) {
                    double chance =
                            1 / (1 + Math.exp(-model.intercepts[feature] - dot(strengths, node, weights, feature)));
                    double term = Math.log(problem.features().rows().contains(node, feature) ? chance : 1 - chance);
                    sum += problem.features().isObserved(node, feature) ? 0.3 / 0.7 * term : 0;
                }
            }
            return sum;
        }

        private static double dot(double[][] left, int first, double[][] right, int second) {
            return IntStream.range(0, COMMUNITIES)
                    .mapToDouble(c -> left[c][first] * right[c][second])
                    .sum();
        }

        double denseAt(double[] row, int index, double value) {
            double before = row[index];
            row[index] = value;
            double result = dense();
            row[index] = before;
            return result;
        }
    }

    @Property(tries = 60, seed = "1")
    void theSparseLikelihoodMatchesTheDenseOne(
            @ForAll long seed, @ForAll @IntRange(min = 5, max = 33) int nodes, @ForAll boolean weighted) {
        Case sample = Case.of(seed, nodes, weighted);
        Likelihood sparse = Likelihood.of(sample.problem(), sample.model());
        assertThat(sparse.links() + sparse.attributes()).isCloseTo(sample.dense(), within(1e-3));
    }

    @Property(tries = 60, seed = "2")
    void gradientsMatchFiniteDifferencesAndGainsARecomputation(
            @ForAll long seed, @ForAll @IntRange(min = 5, max = 23) int nodes, @ForAll boolean weighted) {
        Case sample = Case.of(seed, nodes, weighted);
        NodeView view = new NodeView(sample.problem(), sample.model());
        for (int node = 0; node < 3; node++) {
            view.load(node);
            for (int c = 0; c < COMMUNITIES; c++) {
                double above = sample.denseAt(sample.strengths()[c], node, 0.7001);
                double at = sample.denseAt(sample.strengths()[c], node, 0.7);
                double below = sample.denseAt(sample.strengths()[c], node, 0.6999);
                view.differentiate(c, 0.7);
                assertThat(view.gradient).isCloseTo((above - below) / 2e-4, within(1e-3));
                assertThat(view.curvature).isCloseTo((2 * at - above - below) / 1e-8, within(1e-2));
                assertThat(view.gain(c, 0.7)).isCloseTo(at - sample.dense(), within(1e-3));
            }
        }
    }

    @Property(tries = 40, seed = "4")
    void seedsAreSoughtAmongExactlyTheEdgesThatChanceExplainsAsWell(
            @ForAll long seed, @ForAll @IntRange(min = 5, max = 33) int nodes, @ForAll boolean weighted) {
        Case sample = Case.of(seed, nodes, weighted);
        double[][] expected = RandomData.dense(sample.problem().graph());
        for (int node = 0; node < nodes; node++) {
            for (int other = 0; other < nodes; other++) {
                if (Case.dot(sample.strengths(), node, sample.strengths(), other)
                        > sample.problem().density()) {
                    expected[node][other] = 0;
                }
            }
        }
        Proposals proposals =
                new Proposals(sample.problem(), sample.model(), sample.model().columns(RandomData.JOB));
        assertThat(RandomData.dense(proposals.unexplainedEdges())).isDeepEqualTo(expected);
    }

    @Property(tries = 10, seed = "3")
    void fittedWeightsMeetTheLassoConditions(@ForAll long seed) {
        Case sample = Case.of(seed, 40, false, 0.1);
        WeightStep step = new WeightStep(sample.problem(), sample.model());
        for (int i = 0; i < 300; i++) {
            step.run(new Activity(40));
        }
        for (int c = 0; c < COMMUNITIES; c++) {
            Arrays.fill(sample.weights()[c], 0);
            PackedRows fitted = sample.model().weights;
            for (int i = 0; i < fitted.size(c); i++) {
                sample.weights()[c][fitted.key(c, i)] = fitted.value(c, i);
            }
        }
        for (double[] row : sample.weights()) {
            IntStream.range(0, row.length)
                    .filter(feature -> row[feature] != 0)
                    .forEach(feature -> assertThat((sample.denseAt(row, feature, row[feature] + 1e-4)
                                            - sample.denseAt(row, feature, row[feature] - 1e-4))
                                    / 2e-4)
                            .isCloseTo(
                                    Math.signum(row[feature]) * sample.problem().penalty(), within(0.01)));
        }
        assertThat(Arrays.stream(sample.weights())
                        .flatMapToDouble(Arrays::stream)
                        .filter(weight -> weight != 0)
                        .count())
                .isPositive();
    }
}
