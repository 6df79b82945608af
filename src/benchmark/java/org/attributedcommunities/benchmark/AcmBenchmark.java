package org.attributedcommunities.benchmark;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.attributedcommunities.config.Methods;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Detection;
import org.attributedcommunities.core.graph.Relevance;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.stats.Agreement;

/** ACM on generated graphs, on Harvard beside Leiden, and on Cora's words. */
final class AcmBenchmark {
    private static final String CONCERN = "concernedAttributes";

    private static final double[] MIXINGS = {0.2, 0.6, 0.8};

    private AcmBenchmark() {}

    static void run() {
        accuracy();
        paper();
        Table speed = Table.ofRatios("ACM: speed");
        speed.compare("50,000 nodes against 5,000", scaling());
        PublicData.configured().ifPresent(data -> {
            Benchmark.on(data.college("Harvard1"), stored -> {
                double leiden = new Gds(stored).project().seconds(Gds.LEIDEN);
                report("Harvard1, defaults", stored, leiden, speed, CONCERN, List.of("major", "dorm"));
                for (int seedSize : new int[] {2, 3, 7}) {
                    report(
                            "Harvard1, preset: 'paper', seeds of " + seedSize,
                            stored,
                            leiden,
                            speed,
                            CONCERN,
                            List.of("major", "dorm"),
                            "preset",
                            "paper",
                            "minSeedSize",
                            seedSize);
                }
            });
            Benchmark.on(
                    withMissingAsValue(data.college("Harvard1")),
                    stored -> System.out.println("Harvard1 with missing as a value, preset: 'paper', seeds of 7: "
                            + summary(stored, CONCERN, List.of("major", "dorm"), "preset", "paper", "minSeedSize", 7)
                            + "\n"));
            // The concern is the two words that best mark LICT's largest community.
            Benchmark.on(
                    data.labelled("cora"),
                    stored -> report(
                            "Cora, two words",
                            stored,
                            new Gds(stored).project().seconds(Gds.LEIDEN),
                            speed,
                            CONCERN,
                            stored.communities("lict").get(0).attributes().subList(0, 2)));
        });
        speed.print();
    }

    private static void accuracy() {
        Table table = scoreTable("ACM: means over 20 seeds");
        for (SubspaceGraph.Form form : SubspaceGraph.Form.values()) {
            for (double mixing : MIXINGS) {
                add(
                        table,
                        name(form) + ", " + mixing,
                        20,
                        seed -> SubspaceGraph.of(form, 5000, mixing, seed),
                        "default");
            }
            add(table, name(form) + ", skewed degrees", 20, seed -> SubspaceGraph.skewed(form, 5000, seed), "default");
        }
        table.print();
    }

    private static void paper() {
        Table table = scoreTable("ACM with preset: 'paper': means over 10 seeds");
        for (double mixing : MIXINGS) {
            for (SubspaceGraph.Form form : SubspaceGraph.Form.values()) {
                add(table, name(form) + ", " + mixing, 10, seed -> SubspaceGraph.of(form, 5000, mixing, seed), "paper");
            }
            add(
                    table,
                    "numeric with half the spread, " + mixing,
                    10,
                    seed -> SubspaceGraph.of(SubspaceGraph.Form.NUMERIC, 5000, mixing, SubspaceGraph.SPREAD / 2, seed),
                    "paper");
        }
        table.print();
    }

    private static Table scoreTable(String title) {
        return new Table(title, "Form and mixing", "Q", "Precision", "Subspace Jaccard", "Worst Q", "Worst precision");
    }

    private static String name(SubspaceGraph.Form form) {
        return form.name().toLowerCase(Locale.ROOT);
    }

    private static void add(Table table, String name, int seeds, LongFunction<SubspaceGraph> draw, String preset) {
        List<double[]> scores = LongStream.range(100, 100 + seeds)
                .mapToObj(draw)
                .map(graph -> scores(graph, preset))
                .toList();
        IntFunction<DoubleSummaryStatistics> column =
                index -> scores.stream().mapToDouble(row -> row[index]).summaryStatistics();
        table.addMeans(name, List.of(new double[] {
            column.apply(0).getAverage(),
            column.apply(1).getAverage(),
            column.apply(2).getAverage(),
            column.apply(0).getMin(),
            column.apply(1).getMin()
        }));
    }

    /** On arrays, since storing hundreds of graphs would take far longer than searching them. */
    private static double[] scores(SubspaceGraph graph, String preset) {
        Detection found = Methods.ACM
                .plan(Methods.ACM.configure(Map.of(CONCERN, graph.concerned(), "preset", preset)))
                .algorithm()
                .run(graph.data().input(), key -> new int[0], Job.unattended(2));
        List<int[]> members = Dataset.members(found);
        Agreement agreement = graph.data().score(members);
        return new double[] {
            agreement.recall(),
            agreement.precision(),
            graph.subspaceJaccard(
                    members,
                    found.communities().stream()
                            .map(community -> community.attributes().stream()
                                    .map(Relevance::name)
                                    .toList())
                            .toList())
        };
    }

    /** The publishers' files code a missing value as 0, which a program may take for a category. */
    private static Dataset withMissingAsValue(Dataset college) {
        return college.withAttributes(college.attributes().stream()
                .map(attribute -> {
                    SparseRows rows = ((Attribute.Tokens) attribute).rows();
                    return Dataset.categories(
                            attribute.name(),
                            IntStream.range(0, rows.rowCount())
                                    .map(node -> rows.size(node) == 0 ? 0 : 1 + rows.column(rows.start(node)))
                                    .toArray());
                })
                .toList());
    }

    private static Measure.Pair scaling() {
        SubspaceGraph large = SubspaceGraph.of(SubspaceGraph.Form.NUMERIC, 50_000, 0.2, 1);
        SubspaceGraph small = SubspaceGraph.of(SubspaceGraph.Form.NUMERIC, 5000, 0.2, 1);
        return Benchmark.with(
                large.data(),
                first -> Benchmark.with(
                        small.data(),
                        second -> Measure.inTurn(
                                () -> first.call("acm.stats", CONCERN, large.concerned()),
                                () -> second.call("acm.stats", CONCERN, small.concerned()))));
    }

    private static void report(String name, Stored stored, double leiden, Table speed, Object... settings) {
        speed.compare(
                name + " (" + summary(stored, settings) + ") against Leiden",
                Measure.seconds(() -> stored.call("acm.stats", settings)),
                leiden);
    }

    private static String summary(Stored stored, Object... settings) {
        Map<String, Object> stats = stored.call("acm.stats", settings);
        return stats.get("communityCount") + " communities of mean size "
                + entry(stats, "communityDistribution", "mean") + " and fitness "
                + entry(stats, "metrics", "meanFitness");
    }

    private static String entry(Map<String, Object> stats, String column, String key) {
        return Table.show(((Number) ((Map<?, ?>) stats.get(column)).get(key)).doubleValue());
    }
}
