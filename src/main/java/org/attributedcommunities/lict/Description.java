package org.attributedcommunities.lict;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.compute.Accumulator;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.Attribute;
import org.attributedcommunities.graph.Community;
import org.attributedcommunities.graph.Features;
import org.attributedcommunities.graph.Graph;
import org.attributedcommunities.graph.Input;
import org.attributedcommunities.graph.Relevance;
import org.attributedcommunities.partition.Labels;

/** Turns a partition into communities with scores and distinguishing attributes. */
final class Description {
    private static final int MOST_ATTRIBUTES = 200;

    private Description() {}

    /** {@code positions} gives each node of the input its number in {@code fused} and {@code labels}. */
    static List<Community> of(Graph fused, int[] labels, int[] positions, Input input, Job job) {
        List<Attribute> tokens = input.attributes().stream()
                .filter(attribute -> attribute.type() != Attribute.Type.VECTOR)
                .toList();
        Features features = new Features(fused.nodeCount(), tokens, job);
        List<Attribute.Vectors> vectors = input.attributes().stream()
                .filter(Attribute.Vectors.class::isInstance)
                .map(Attribute.Vectors.class::cast)
                .toList();
        int[] everyone = IntStream.range(0, labels.length).toArray();
        List<Moments> overall = vectors.stream()
                .map(attribute -> Moments.of(attribute, everyone, job))
                .toList();
        Accumulator tally = new Accumulator(features.count());
        return Labels.groups(
                        Arrays.stream(positions)
                                .map(position -> labels[position])
                                .toArray(),
                        input.minCommunitySize(),
                        job)
                .stream()
                .map(members -> {
                    job.check();
                    Stream<Relevance> coordinates = IntStream.range(0, vectors.size())
                            .boxed()
                            .flatMap(i ->
                                    shifts(vectors.get(i), Moments.of(vectors.get(i), members, job), overall.get(i)));
                    List<Relevance> relevance = Stream.concat(contrasts(features, members, tally), coordinates)
                            .filter(entry -> entry.value() > 0)
                            .sorted(Relevance.ORDER)
                            .limit(MOST_ATTRIBUTES)
                            .toList();
                    return new Community(
                            members,
                            Arrays.stream(members)
                                    .mapToDouble(node -> firmness(fused, labels, positions[node]))
                                    .toArray(),
                            relevance);
                })
                .toList();
    }

    /** The share of the node's weight that stays in its community. */
    private static double firmness(Graph fused, int[] labels, int node) {
        double inner = 0;
        for (int slot = fused.start(node); slot < fused.end(node); slot++) {
            inner += labels[fused.target(slot)] == labels[node] ? fused.weight(slot) : 0;
        }
        return Math.max(1e-6, inner / fused.strength(node));
    }

    /** The share of members that hold a feature, times the log of how much commoner it is inside than outside. */
    private static Stream<Relevance> contrasts(Features features, int[] members, Accumulator tally) {
        tally.clear();
        features.rows().tally(members, tally);
        IntToDoubleFunction observersOf = features.observersAmong(members, i -> 1);
        return IntStream.range(0, tally.size())
                .map(tally::key)
                .filter(feature -> tally.get(feature) >= 2 && features.holders(feature) < features.observers(feature))
                .mapToObj(feature -> {
                    double observers = observersOf.applyAsDouble(feature);
                    double inside = tally.get(feature) / observers;
                    double outside = (features.holders(feature) - tally.get(feature) + 0.5)
                            / (features.observers(feature) - observers + 1);
                    return new Relevance(features.name(feature), inside * Math.log(inside / outside));
                });
    }

    /** Half the squared shift of each coordinate's mean, in standard deviations: the same divergence, for a Gaussian. */
    private static Stream<Relevance> shifts(Attribute.Vectors vectors, Moments inside, Moments overall) {
        return IntStream.range(0, vectors.width())
                .filter(i -> overall.variance(i) > 1e-12)
                .mapToObj(i -> new Relevance(
                        vectors.name() + "[" + i + "]",
                        Math.pow(inside.mean(i) - overall.mean(i), 2) / (2 * overall.variance(i))));
    }

    private record Moments(double[] sums, double[] squares, double count) {
        static Moments of(Attribute.Vectors vectors, int[] nodes, Job job) {
            double[] sums = new double[vectors.width()];
            double[] squares = new double[vectors.width()];
            int count = 0;
            for (int node : nodes) {
                job.checkAt(node);
                float[] vector = vectors.values()[node];
                count += vector.length > 0 ? 1 : 0;
                for (int i = 0; i < vector.length; i++) {
                    sums[i] += vector[i];
                    squares[i] += (double) vector[i] * vector[i];
                }
            }
            return new Moments(sums, squares, count);
        }

        double mean(int index) {
            return sums[index] / count;
        }

        double variance(int index) {
            return squares[index] / count - mean(index) * mean(index);
        }
    }
}
