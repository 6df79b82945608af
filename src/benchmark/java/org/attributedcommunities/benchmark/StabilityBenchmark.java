package org.attributedcommunities.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.attributedcommunities.config.MethodKeys;
import org.attributedcommunities.config.Methods;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Cover;
import org.attributedcommunities.core.graph.Detection;
import org.attributedcommunities.core.graph.Earlier;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.graph.Tree;
import org.attributedcommunities.stats.Agreement;
import org.attributedcommunities.stats.Stability;
import org.hipparchus.linear.ArrayRealVector;

/** Whether stability foretells what runs with other seeds find, and tells planted groups from those of a random graph. */
final class StabilityBenchmark {
    private static final int STABILITY_RUNS = 5;
    private static final int PLAIN_RUNS = 10;
    private static final int GRAPHS = 100;
    private static final Job JOB = Job.unattended(2);

    /** A method with its keys, on projected data. */
    private record Trial(MethodKeys method, Map<String, Object> keys, Dataset data) {
        Detection run(Input input, Job job) {
            return method.plan(method.configure(keys)).algorithm().run(input, key -> new int[0], job);
        }

        List<int[]> communities(long seed) {
            Input input = new Input(data.graph(), data.attributes(), Earlier.NONE, 3, seed);
            return Tree.of(Cover.largestFirst(run(input, JOB).communities(), 3)).members();
        }

        double[] stabilities(List<int[]> communities) {
            return Stability.of(communities, data.input(), STABILITY_RUNS, this::run, JOB);
        }
    }

    private StabilityBenchmark() {}

    static void run() {
        generated();
        PublicData.configured().ifPresent(StabilityBenchmark::againstOtherSeeds);
    }

    private static void generated() {
        Table table = new Table(
                "Stability on " + GRAPHS + " generated graphs of each kind",
                "Graphs",
                "Method",
                "Communities",
                "Mean",
                "Share above 0.9",
                "Share below 0.4");
        Map<String, LongFunction<Dataset>> kinds = new LinkedHashMap<>();
        kinds.put("planted", seed -> Planted.partition(1000, seed));
        kinds.put("random", seed -> Planted.random(1000, seed));
        kinds.forEach((kind, graphs) -> Methods.ALL.forEach(method -> {
            double[] all = LongStream.rangeClosed(201, 200 + GRAPHS)
                    .mapToObj(seed ->
                            onTags(method, Projected.of(graphs.apply(seed)).data()))
                    .flatMapToDouble(trial -> Arrays.stream(trial.stabilities(trial.communities(42))))
                    .toArray();
            table.add(
                    kind,
                    method.name(),
                    all.length,
                    mean(all, value -> value),
                    mean(all, value -> value > 0.9 ? 1 : 0),
                    mean(all, value -> value < 0.4 ? 1 : 0));
        }));
        table.print();
    }

    /** FocusCO goes by all the tags, and ACM by the commonest. */
    private static Trial onTags(MethodKeys method, Dataset data) {
        Attribute.Tokens tags = (Attribute.Tokens) data.attributes().get(0);
        int[] holders = tags.rows().columnSizes();
        int commonest =
                IntStream.range(0, holders.length).reduce(0, (best, tag) -> holders[tag] > holders[best] ? tag : best);
        Map<String, Object> keys =
                switch (method.name()) {
                    case "focusco" -> Map.of("focusWeights", Map.of(tags.name(), 1));
                    case "acm" -> Map.of("concernedAttributes", tags.labels().get(commonest));
                    default -> Map.of();
                };
        return new Trial(method, keys, data);
    }

    private static Object mean(double[] values, DoubleUnaryOperator term) {
        return values.length == 0 ? "" : Arrays.stream(values).map(term).sum() / values.length;
    }

    private static void againstOtherSeeds(PublicData folder) {
        Table table = new Table(
                "Rank correlation of stability with the best Jaccard index in " + PLAIN_RUNS + " runs with other seeds",
                "Data",
                "LICT",
                "Communities",
                "CESNA",
                "Communities");
        for (String name : Benchmark.choice("sets", PublicData.NINE).orElse(PublicData.NINE)) {
            if (folder.has(name)) {
                Dataset data = Projected.of(folder.labelled(name)).data();
                List<Object> cells = new ArrayList<>(List.of(name));
                for (MethodKeys method : List.of(Methods.LICT, Methods.CESNA)) {
                    Trial trial = new Trial(method, Map.of(), data);
                    List<int[]> communities = trial.communities(42);
                    cells.add(rankCorrelation(trial.stabilities(communities), foundAgain(trial, communities)));
                    cells.add(communities.size());
                }
                table.add(cells.toArray());
            }
        }
        table.print();
    }

    /** Each community's best Jaccard index, summed over runs on the whole data. */
    private static double[] foundAgain(Trial trial, List<int[]> communities) {
        double[] sums = new double[communities.size()];
        for (int run = 0; run < PLAIN_RUNS; run++) {
            List<int[]> found = trial.communities(100 + run);
            for (int index = 0; index < sums.length; index++) {
                double f1 = Agreement.of(List.of(communities.get(index)), found, trial.data.nodeCount(), JOB)
                        .recall();
                sums[index] += f1 / (2 - f1);
            }
        }
        return sums;
    }

    /** Spearman's. */
    private static double rankCorrelation(double[] first, double[] second) {
        return centredRanks(first).cosine(centredRanks(second));
    }

    /** Ties share their mean rank. */
    private static ArrayRealVector centredRanks(double[] values) {
        return new ArrayRealVector(Arrays.stream(values)
                .map(value -> Arrays.stream(values)
                        .map(other -> Math.signum(value - other))
                        .sum())
                .toArray());
    }
}
