package org.attributedcommunities.focusco;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.attributedcommunities.core.attributes.Background;
import org.attributedcommunities.core.attributes.Dimensions;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Proportions;
import org.attributedcommunities.focusco.topic.Topic;
import org.attributedcommunities.stats.Evidence;
import org.hipparchus.special.Gamma;

/**
 * Our step: it weighs each dimension by how much tighter the exemplars are on it than random nodes, if that is beyond
 * chance.
 */
record ContrastLearning(Graph graph, Dimensions dimensions, Background background, FocusParameters parameters)
        implements FocusLearning {
    /** How tight the exemplars are beside random nodes, and the evidence for it in nats. */
    private record Tightness(double ratio, double evidence) {}

    /** If nothing is beyond chance, the best-supported dimensions are used. */
    @Override
    public Lesson learn(int[] candidates) {
        List<Tightness> measured =
                Arrays.stream(candidates).mapToObj(this::measure).toList();
        double best = measured.stream().mapToDouble(Tightness::evidence).max().orElse(0);
        double needed = Topic.price(candidates.length) / parameters.gamma();
        double bar = best < needed ? best * Math.min(1, 1 / parameters.gamma()) : needed;
        // A dimension that is significant with as much to spare needs no confirmation.
        IntPredicate sure = i -> measured.get(i).evidence() >= Math.min(best, needed + Evidence.SIGNIFICANT);
        Confirmation confirmation = new Confirmation(
                graph,
                dimensions,
                background,
                parameters.exemplars(),
                IntStream.range(0, candidates.length)
                        .filter(sure)
                        .map(i -> candidates[i])
                        .toArray());
        double[] weights = IntStream.range(0, candidates.length)
                .mapToDouble(i -> {
                    Tightness tightness = measured.get(i);
                    boolean admitted = tightness.evidence() >= bar
                            && tightness.evidence() > 0
                            && (sure.test(i) || confirmation.confirms(candidates[i]));
                    return admitted ? Math.max(0, -Math.log(Math.max(Reweighting.TIGHTEST, tightness.ratio()))) : 0;
                })
                .toArray();
        int[] used =
                IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
        double[] portions =
                dimensions.portions(Arrays.stream(used).map(i -> candidates[i]).toArray());
        for (int i = 0; i < used.length; i++) {
            weights[used[i]] *= portions[i];
        }
        return new Lesson(
                weights, measured.stream().mapToDouble(Tightness::evidence).toArray(), best < needed);
    }

    private Tightness measure(int dimension) {
        float[] values = dimensions.sortedValues(dimension, parameters.exemplars());
        if (values.length < 2 || background.meanSquare(dimension) == 0) {
            return new Tightness(1, 0);
        }
        Tightness tightness = dimensions.kind(dimension) == Dimensions.Kind.NUMERIC
                ? ofNumbers(dimension, values)
                : ofTokens(dimension, values);
        // A dimension on which the counter-examples resemble the exemplars cannot be what sets them apart.
        float centre = dimensions.centre(dimension, parameters.exemplars());
        double apart = Arrays.stream(parameters.counterExamples())
                .mapToDouble(node -> dimensions.difference(dimension, dimensions.value(dimension, node), centre))
                .filter(difference -> !Double.isNaN(difference))
                .map(difference -> difference * difference / background.meanSquare(dimension))
                .average()
                .orElse(Double.POSITIVE_INFINITY);
        return Proportions.dwarfs(apart, tightness.ratio()) ? tightness : new Tightness(1, 0);
    }

    /**
     * It also tries leaving out the lowest or the highest value, at the price of naming which exemplar is the stray.
     */
    private Tightness ofNumbers(int dimension, float[] values) {
        Tightness best = ofAll(dimension, values);
        for (int skipped = 0; skipped < 2 && values.length > 2; skipped++) {
            Tightness rest = ofAll(dimension, Arrays.copyOfRange(values, skipped, values.length - 1 + skipped));
            double evidence = rest.evidence() - Math.log(values.length) - 1;
            best = evidence > best.evidence() ? new Tightness(rest.ratio(), evidence) : best;
        }
        return best;
    }

    /**
     * The mean of two tests, in nats. One asks how unlikely so small a variance is among normal values; the other, how
     * unlikely it is that all the values fall within so small a share of the nodes. The first is sharper, but skewed
     * data misleads it, so it may be at most three times the second, and at least the second less two nats.
     */
    private Tightness ofAll(int dimension, float[] values) {
        int count = values.length;
        double ratio = Background.meanSquare(Dimensions.Kind.NUMERIC, values) / background.meanSquare(dimension);
        double byVariance =
                -Math.log(Math.max(1e-300, Gamma.regularizedGammaP((count - 1) / 2.0, ratio * (count - 1) / 2)));
        double span = background.share(dimension, values[0], values[count - 1]);
        double byRank = -(count - 1) * Math.log(span) - Math.log(count - (count - 1) * span);
        return new Tightness(
                Math.min(ratio, 2 * span * span),
                (Math.max(byRank - 2, Math.min(byVariance, 3 * byRank)) + byRank) / 2);
    }

    private Tightness ofTokens(int dimension, float[] values) {
        float centre = dimensions.centre(dimension, parameters.exemplars());
        long holders = IntStream.range(0, values.length)
                .filter(i -> values[i] == centre)
                .count();
        double chance = background.share(dimension, centre, centre);
        double ratio = Background.meanSquare(dimensions.kind(dimension), values) / background.meanSquare(dimension);
        // The first holder only says which value to look for.
        double evidence = Evidence.ofExcess(holders - 1.0, values.length - 1, chance);
        return new Tightness(ratio, 2 * holders > values.length ? evidence : 0);
    }
}
