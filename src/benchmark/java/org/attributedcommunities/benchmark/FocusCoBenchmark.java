package org.attributedcommunities.benchmark;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.attributedcommunities.core.graph.Attribute;

/** FocusCO on generated graphs, beside its authors' extractor, and on two real graphs. */
final class FocusCoBenchmark {
    private static final Object[] PAPER = {"preset", "paper"};

    /** The draws of exemplars on each data set. */
    private static final int TRIALS = 20;

    private FocusCoBenchmark() {}

    static void run() {
        planted("FocusCO: means over 10 seeds", recipe -> recipe);
        planted("FocusCO with preset: 'paper'", recipe -> recipe, PAPER);
        planted("The same where σ is a standard deviation", FocusGraph.Recipe::tight, PAPER);
        speed();
        topics();
        PublicData.configured().ifPresent(data -> {
            deviations(data);
            disney(data.disney());
            caltech(data.college("Caltech36"));
        });
    }

    private static void planted(String title, UnaryOperator<FocusGraph.Recipe> reading, Object... more) {
        Table table = new Table(title, "Setting", "Cluster F1", "Outlier F1", "Weight on the planted focus");
        Map<String, LongFunction<FocusGraph>> settings = new LinkedHashMap<>();
        FocusGraph.Recipe.ALL.forEach(
                recipe -> settings.put(recipe.name(), seed -> FocusGraph.of(reading.apply(recipe), seed)));
        settings.put(
                "skewed degrees", seed -> FocusGraph.skewed(5000, reading.apply(FocusGraph.Recipe.STANDARD), seed));
        Benchmark.onServer(cypher -> settings.forEach((name, draw) -> table.addMeans(
                name,
                LongStream.range(100, 110)
                        .mapToObj(draw)
                        .map(graph -> scores(graph, Stored.load(cypher, graph.data()), more))
                        .toList())));
        table.print();
    }

    private static void topics() {
        Table table = new Table(
                "FocusCO: F1 with the class of ten exemplars, over " + TRIALS + " draws",
                "Data",
                "FocusCO",
                "PageRank",
                "PageRank over degree",
                "Nearest by content",
                "Both, by the sum of ranks");
        Stream<Dataset> real = PublicData.configured().stream()
                .flatMap(data -> PublicData.NINE.stream()
                        .map(name -> Projected.of(data.labelled(name)).data()));
        Stream.concat(real, Stream.of(Skewed.disjoint(5000).tagged(100), Skewed.embedded(5000, 64, 100)))
                .forEach(data -> table.addMeans(
                        data.name(),
                        IntStream.range(0, TRIALS)
                                .mapToObj(
                                        turn -> TopicTrial.of(data, turn).run().all())
                                .toList()));
        table.print();
    }

    private static void deviations(PublicData data) {
        Table table = new Table("FocusCO: AUC of deviation", "Data", "FocusCO", "Distance from the neighbours' mean");
        Function<DeviationTrial, double[]> aucs = trial -> new double[] {trial.focusCoAuc(), trial.plainAuc()};
        Stream.of(data.disney().data(), data.labelled("books"))
                .forEach(set -> table.addMeans(set.name(), List.of(aucs.apply(DeviationTrial.labelled(set)))));
        Dataset cora = data.labelled("cora");
        table.addMeans(
                "cora, swapped words",
                LongStream.range(100, 110)
                        .mapToObj(seed -> DeviationTrial.swapped(cora, seed))
                        .map(aucs)
                        .toList());
        table.print();
    }

    private static Object[] settings(Stored stored, int[] exemplars, Object... more) {
        return Stream.concat(Stream.of("exemplars", stored.elementIds(exemplars)), Arrays.stream(more))
                .toArray();
    }

    private static double[] scores(FocusGraph graph, Stored stored, Object... more) {
        Object[] settings = settings(stored, graph.exemplars(), more);
        List<Stored.Found> found = stored.communities("focusco", settings);
        Map<?, ?> focus = (Map<?, ?>) stored.call("focusco.stats", settings).get("attributeRelevance");
        return new double[] {
            graph.data()
                    .score(found.stream().map(Stored.Found::members).toList())
                    .f1(),
            graph.outlierF1(found.stream()
                    .flatMapToInt(cluster -> Arrays.stream(cluster.outliers()))
                    .toArray()),
            FocusGraph.PLANTED.stream()
                    .filter(focus::containsKey)
                    .mapToDouble(name -> ((Number) focus.get(name)).doubleValue())
                    .sum()
        };
    }

    private static void speed() {
        Table table = Table.ofRatios("FocusCO: speed");
        FocusGraph graph = FocusGraph.of(new FocusGraph.Recipe("425k edges", 15, 3, 300, 300, 0.02, 20, 3), 1);
        Extractor.configured()
                .ifPresent(extractor -> Benchmark.on(graph.data(), stored -> {
                    double ours = Measure.seconds(call(stored, graph));
                    Extractor.Run run = extractor.run(graph);
                    table.compare("425k edges: our whole call against the authors' extractor", ours, run.seconds());
                    List<int[]> found = stored.members("focusco", settings(stored, graph.exemplars()));
                    System.out.println("Each planted cluster's best F1 there: ours "
                            + Table.show(graph.data().score(found).recall()) + ", the extractor "
                            + Table.show(graph.data().score(run.clusters()).recall()));
                }));
        FocusGraph larger = FocusGraph.of(new FocusGraph.Recipe("4.25M edges", 150, 30, 300, 300, 0.00188, 20, 3), 1);
        table.compare(
                larger.data().graph().edgeCount() + " edges against "
                        + graph.data().graph().edgeCount(),
                Benchmark.with(
                        larger.data(),
                        large -> Benchmark.with(
                                graph.data(), small -> Measure.inTurn(call(large, larger), call(small, graph)))));
        table.print();
    }

    private static Runnable call(Stored stored, FocusGraph graph) {
        Object[] settings = settings(stored, graph.exemplars());
        return () -> stored.call("focusco.stats", settings);
    }

    /** The exemplars are the five films that stand highest in both review count and sales. */
    private static void disney(Disney films) {
        Dataset data = films.data();
        double[] reviews = column(data, "Number_of_reviews");
        double[] rank = column(data, "Sales_Rank");
        ToLongFunction<Integer> beatenBy = film -> Math.max(
                Arrays.stream(reviews).filter(count -> count > reviews[film]).count(),
                Arrays.stream(rank).filter(place -> place < rank[film]).count());
        int[] exemplars = IntStream.range(0, data.nodeCount())
                .boxed()
                .sorted(Comparator.comparingLong(beatenBy))
                .limit(5)
                .mapToInt(film -> film)
                .toArray();
        Function<int[], String> titles =
                nodes -> Arrays.stream(nodes).mapToObj(films.titles()::get).collect(Collectors.joining(", "));
        Benchmark.on(data, stored -> {
            Object[] settings = settings(stored, exemplars);
            System.out.println("Disney exemplars: " + titles.apply(exemplars) + "\nFocus: "
                    + stored.call("focusco.stats", settings).get("attributeRelevance"));
            stored.communities("focusco", settings)
                    .forEach(cluster -> System.out.println("Cluster: " + titles.apply(cluster.members())
                            + "\n  Outliers: " + titles.apply(cluster.outliers())));
            System.out.println("Labelled outliers: " + titles.apply(data.truth().get(0)) + "\n");
        });
    }

    private static double[] column(Dataset data, String name) {
        return data.attributes().stream()
                .filter(attribute -> attribute.name().equals(name))
                .map(attribute -> ((Attribute.Numbers) attribute).values())
                .findFirst()
                .orElseThrow();
    }

    private static void caltech(Dataset data) {
        int[] dormitory = data.truth().get(0);
        Benchmark.on(data, stored -> {
            Object[] settings = settings(
                    stored,
                    IntStream.range(0, 6)
                            .map(i -> dormitory[i * dormitory.length / 6])
                            .toArray());
            List<Stored.Found> found = stored.communities("focusco", settings);
            System.out.println("Caltech36 focus: "
                    + stored.call("focusco.stats", settings).get("attributeRelevance") + "; " + found.size()
                    + " clusters for "
                    + data.truth().size() + " dormitories, F1 "
                    + Table.show(
                            data.score(found.stream().map(Stored.Found::members).toList())
                                    .f1())
                    + ", "
                    + found.stream()
                            .mapToInt(cluster -> cluster.outliers().length)
                            .sum() + " outliers\n");
        });
    }
}
