package org.attributedcommunities.benchmark;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.attributedcommunities.stats.Agreement;

/** CESNA's accuracy beside its peers'. */
final class CesnaAccuracy {
    private final Table table = new Table("CESNA: accuracy", "Data and method", "F1", "ONMI", "Communities");
    private final Plot plot = new Plot();

    private CesnaAccuracy() {}

    static void run() {
        CesnaAccuracy accuracy = new CesnaAccuracy();
        PublicData.configured().ifPresent(data -> {
            accuracy.compare("ego-facebook", data.egos("ego-facebook"), false, true);
            accuracy.compare("ego-twitter", data.egos("ego-twitter"), false, true);
            accuracy.compare("Cora, count given", List.of(data.labelled("cora")), true, true);
            accuracy.compare("BlogCatalog, count given", List.of(data.labelled("blogcatalog")), true, false);
        });
        accuracy.compare(
                "skewed five, count given",
                Skewed.five().values().stream().map(recipe -> recipe.tagged(42)).toList(),
                true,
                true);
        accuracy.compare("overlap(10k), count given", List.of(Planted.overlap(10_000, 1)), true, true);
        accuracy.compare("overlap(10k)", List.of(Planted.overlap(10_000, 1)), false, false);
        accuracy.compare("overlap(100k)", List.of(Planted.overlap(100_000, 1)), false, false);
        Benchmark.on(Planted.overlap(10_000, 1).thinned(0.6, 1), stored -> {
            accuracy.score("overlap(10k) less 60% of edges: our model", List.of(stored), one -> one.members("cesna"));
            accuracy.score(
                    "overlap(10k) less 60% of edges: links only",
                    List.of(stored), one -> one.members("cesna", "attributes", List.of()));
        });
        accuracy.table.print();
        accuracy.plot.write("cesna-f1.svg", "F1 against the true communities");
    }

    private void compare(String name, List<Dataset> graphs, boolean countGiven, boolean withSnap) {
        Benchmark.onServer(cypher -> {
            List<Stored> stored =
                    graphs.stream().map(data -> Stored.load(cypher, data)).toList();
            Map<String, Function<Stored, List<int[]>>> methods = new LinkedHashMap<>();
            Function<Stored, Integer> count =
                    one -> countGiven ? one.data().truth().size() : null;
            methods.put("our model", one -> one.members("cesna", "communityCount", count.apply(one)));
            if (withSnap) {
                methods.put(
                        "preset: 'paper'",
                        one -> one.members("cesna", "communityCount", count.apply(one), "preset", "paper"));
            }

            Snap.configured()
                    .filter(snap -> withSnap)
                    .ifPresent(snap -> methods.put(
                            "SNAP",
                            one -> snap.run(
                                            one.data(),
                                            countGiven ? one.data().truth().size() : -1)
                                    .communities()));
            methods.put("Leiden", one -> new Gds(one).project().communities(Gds.LEIDEN));
            methods.put("SLLPA", one -> new Gds(one).communities(Gds.SLLPA));
            Map<String, Double> scores = new LinkedHashMap<>();
            methods.forEach((method, finder) -> scores.put(method, score(name + ": " + method, stored, finder)));
            plot.add(name, scores);
        });
    }

    private double score(String label, List<Stored> graphs, Function<Stored, List<int[]>> finder) {
        List<double[]> runs = graphs.stream()
                .map(stored -> {
                    List<int[]> found = finder.apply(stored);
                    Agreement agreement = stored.data().score(found);
                    return new double[] {
                        agreement.f1(),
                        agreement.overlappingNmi(),
                        (double) found.stream()
                                .filter(members -> members.length >= 3)
                                .count()
                    };
                })
                .toList();
        table.addMeans(label, runs);
        return runs.stream().mapToDouble(run -> run[0]).average().orElseThrow();
    }
}
