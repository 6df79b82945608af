package org.attributedcommunities.benchmark;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.attributedcommunities.demo.Cypher;

/** LICT's tree: its accuracy beside Leiden's levels, and its time against one level. */
final class LevelsBenchmark {
    /** More levels than any of these graphs supports. */
    private static final int DEEP = 20;

    private static final int CAP = 10;

    private final Table accuracy =
            new Table("Levels", "Data", "Method", "Communities", "NMI with the topics", "F1 with the groups");
    private final Table times = new Table(
            "The tree over one level",
            "Data",
            "One level, s",
            "Levels",
            "Leaves",
            "Ratio",
            "Levels with the cap",
            "Leaves",
            "Largest leaf",
            "Nodes lost",
            "Ratio");

    private LevelsBenchmark() {}

    static void run() {
        LevelsBenchmark benchmark = new LevelsBenchmark();
        Nested nested = Nested.of(1);
        Benchmark.on(nested.byGroup(), stored -> benchmark.compare(stored, Optional.of(nested.byTopic())));
        Benchmark.on(Skewed.disjoint(100_000).tagged(1), stored -> benchmark.compare(stored, Optional.empty()));
        PublicData.configured()
                .ifPresent(data -> Benchmark.onServer(cypher ->
                        PublicData.NINE.forEach(name -> benchmark.time(Stored.load(cypher, data.labelled(name))))));
        benchmark.accuracy.print();
        benchmark.times.print();
    }

    private void compare(Stored stored, Optional<Dataset> topics) {
        BiConsumer<String, List<int[]>> score = (method, found) -> accuracy.add(
                stored.data().name(),
                method,
                found.size(),
                topics.map(truth -> Table.show(truth.nmi(found))).orElse(""),
                stored.data().score(found).f1());
        score.accept("Our level 0", groups(stored, 0));
        score.accept("Our leaves", groups(stored, -1));
        List<List<int[]>> levels = new Gds(stored).project().levels();
        for (int level = 0; level < levels.size(); level++) {
            score.accept("Leiden's level " + level, levels.get(level));
        }
        time(stored);
    }

    /** By the id at this position of their path. */
    private static List<int[]> groups(Stored stored, int position) {
        return stored
                .cypher()
                .rows(
                        "CALL lict.stream($config) YIELD node, communityPath WHERE communityPath <> [] RETURN communityPath[$position] AS id, collect(node.n) AS members",
                        Map.of("config", stored.config("maxLevels", DEEP), "position", position))
                .stream()
                .map(row -> Stored.numbers(row.get("members")))
                .toList();
    }

    private void time(Stored stored) {
        Runnable flat = () -> stored.call("lict.stats");
        Measure.Pair free = Measure.inTurn(() -> stored.call("lict.stats", "maxLevels", DEEP), flat);
        Measure.Pair capped = Measure.inTurn(() -> stored.call("lict.stats", "maxCommunitySize", CAP), flat);
        Map<String, Object> tree = stored.call("lict.stats", "maxLevels", DEEP);
        Map<String, Object> cut = stored.call("lict.stats", "maxCommunitySize", CAP);
        long lost = (Long) cut.get("unassignedCount")
                - (Long) stored.call("lict.stats").get("unassignedCount");
        times.add(
                stored.data().name(),
                free.second(),
                metric(tree, "levelCount"),
                metric(tree, "leafCount"),
                free.first() / free.second(),
                metric(cut, "levelCount"),
                metric(cut, "leafCount"),
                metric(cut, "largestLeaf"),
                lost,
                capped.first() / capped.second());
    }

    private static long metric(Map<String, Object> stats, String name) {
        return Math.round(Cypher.number(((Map<?, ?>) stats.get("metrics")).get(name)));
    }
}
