package org.attributedcommunities.benchmark.scoreboard;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.attributedcommunities.benchmark.Benchmark;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.benchmark.FocusGraph;
import org.attributedcommunities.benchmark.Nested;
import org.attributedcommunities.benchmark.Planted;
import org.attributedcommunities.benchmark.Projected;
import org.attributedcommunities.benchmark.PublicData;
import org.attributedcommunities.benchmark.Skewed;
import org.attributedcommunities.benchmark.SubspaceGraph;

/** Every data set of the scoreboard, in the order of its table. */
final class ScoredSets {
    /** These take over half as long as all the others, so they only run when named. */
    private static final String LARGE = "large";

    private static final String KINDS = "kinds";

    private interface TaskMaker {
        Task of(Dataset projected, long seed);
    }

    private ScoredSets() {}

    /** Those that -Dsets names, or else all but the large ones. */
    static List<ScoredSet> chosen() {
        Optional<PublicData> data = PublicData.configured();
        List<ScoredSet> all = Stream.of(
                        data.stream().flatMap(ScoredSets::published),
                        skewed(),
                        generated(),
                        NightSets.generated(),
                        data.stream().flatMap(NightSets::published))
                .flatMap(sets -> sets)
                .toList();
        List<String> names = all.stream().flatMap(ScoredSet::names).distinct().toList();
        Optional<List<String>> chosen = Benchmark.choice("sets", names);
        return all.stream()
                .filter(set -> chosen.map(named -> set.names().anyMatch(named::contains))
                        .orElse(!set.group().equals(LARGE)))
                .toList();
    }

    private static Stream<ScoredSet> published(PublicData data) {
        List<ScoredSet> sets = new ArrayList<>();
        for (String name : present(data, PublicData.NINE)) {
            sets.add(classes(name, "nine", () -> data.labelled(name)));
        }
        for (String name : present(data, List.of("polblogs", "texas"))) {
            sets.add(classes(name, "classes", () -> data.labelled(name)));
        }
        if (!present(data, List.of("facebook100")).isEmpty()) {
            sets.add(classes(
                    "caltech", "classes", () -> data.college("Caltech36").without("dorm")));
            sets.add(classes("rice", KINDS, () -> data.college("Rice31").without("dorm")));
            sets.add(classes("harvard", LARGE, () -> data.college("Harvard1").without("dorm"))
                    .withOneSeed());
        }
        for (String name : present(data, List.of("email"))) {
            sets.add(classes(name, KINDS, () -> data.labelled(name)));
        }
        for (String name : present(data, List.of("query"))) {
            sets.add(classes(name, KINDS, () -> data.labelled(name)));
            sets.add(classes("query-via", KINDS, () -> data.labelled(name).viaUnlabelled()));
        }
        for (String name : present(data, List.of("cora-text"))) {
            sets.add(classes(name, KINDS, () -> data.labelled(name)));
            sets.add(classes("cora-embedding", KINDS, () -> data.embedded(name).without("title")));
        }
        for (String name : present(data, List.of("air-routes"))) {
            sets.add(classes(name, KINDS, data::airRoutes));
        }
        for (String name : present(data, List.of("ego-facebook", "ego-twitter"))) {
            sets.add(fixed(name, "egos", () -> data.egos(name), Task::ofCover));
        }
        for (String name : present(data, List.of("disney", "books"))) {
            Supplier<List<Dataset>> graph =
                    () -> List.of(name.equals("disney") ? data.disney().data() : data.labelled(name));
            sets.add(
                    fixed(name, "outliers", graph, ScoredSets::labelledOutliers).withOneSeed());
        }
        return sets.stream();
    }

    private static Stream<ScoredSet> skewed() {
        return Skewed.five().entrySet().stream()
                .map(named -> planted(named.getKey(), "skewed", named.getValue()::tagged, Task::ofCover));
    }

    private static Stream<ScoredSet> generated() {
        return Stream.of(
                planted("overlap-10k", "overlaps", seed -> Planted.overlap(10_000, seed), Task::ofCover),
                planted("overlap-100k", LARGE, seed -> Planted.overlap(100_000, seed), Task::ofCover)
                        .withOneSeed(),
                planted("skewed-100k", LARGE, Skewed.of(100_000)::tagged, Task::ofCover)
                        .withOneSeed(),
                planted("partition-10k", "partitions", seed -> Planted.partition(10_000, seed), Task::ofClasses),
                planted("nested-topics", "partitions", seed -> Nested.of(seed).byTopic(), Task::ofClasses),
                planted("nested-groups", "partitions", seed -> Nested.of(seed).byGroup(), Task::ofClasses),
                planted("embedded-5k", "partitions", seed -> Skewed.embedded(5000, 128, seed), Task::ofClasses),
                planted("embedded-20k", LARGE, seed -> Skewed.embedded(20_000, 768, seed), Task::ofClasses)
                        .withOneSeed(),
                eachSeed("focus", "focused", seed -> focus(seed, false)),
                eachSeed("focus-outliers", "focused", seed -> focus(seed, true)),
                eachSeed("subspace-numeric", "focused", seed -> subspace(SubspaceGraph.Form.NUMERIC, seed)),
                eachSeed("subspace-binary", "focused", seed -> subspace(SubspaceGraph.Form.BINARY, seed)),
                eachSeed("subspace-categorical", "focused", seed -> subspace(SubspaceGraph.Form.CATEGORICAL, seed)));
    }

    private static List<String> present(PublicData data, List<String> folders) {
        folders.stream()
                .filter(name -> !data.has(name))
                .forEach(name ->
                        System.out.println("There is no " + name + " in " + data.folder() + ", so it is left out."));
        return folders.stream().filter(data::has).toList();
    }

    private static ScoredSet classes(String name, String group, Supplier<Dataset> graph) {
        return fixed(name, group, () -> List.of(graph.get()), Task::ofClasses);
    }

    /** The seed changes only the methods' own choices. */
    private static ScoredSet fixed(String name, String group, Supplier<List<Dataset>> graphs, TaskMaker maker) {
        return new ScoredSet(
                name,
                group,
                count -> graphs.get().stream()
                        .map(data -> Projected.of(data).data())
                        .flatMap(data -> ScoredSet.seeds(count).mapToObj(seed -> maker.of(data, seed))));
    }

    /** Each seed also draws another graph. */
    private static ScoredSet planted(String name, String group, LongFunction<Dataset> graph, TaskMaker maker) {
        return eachSeed(
                name, group, seed -> maker.of(Projected.of(graph.apply(seed)).data(), seed));
    }

    private static ScoredSet eachSeed(String name, String group, LongFunction<Task> task) {
        return new ScoredSet(name, group, count -> ScoredSet.seeds(count).mapToObj(task));
    }

    /** The outliers are the last true set. */
    private static Task labelledOutliers(Dataset data, long seed) {
        return Task.of(
                data,
                seed,
                Entry.focusCoOnAllAttributes(
                        data, Yardstick.ofOutliers(data.truth().get(data.truth().size() - 1))));
    }

    private static Task focus(long seed, boolean outliers) {
        FocusGraph graph = FocusGraph.of(FocusGraph.Recipe.STANDARD, seed);
        Projected projected = Projected.of(graph.data());
        Yardstick yardstick = outliers
                ? Yardstick.ofOutliers(projected.renumbered(graph.outliers()))
                : Yardstick.ofCover(projected.data());
        return Task.of(projected.data(), seed, Entry.focusCo(projected.renumbered(graph.exemplars()), yardstick));
    }

    private static Task subspace(SubspaceGraph.Form form, long seed) {
        SubspaceGraph graph = SubspaceGraph.of(form, 5000, 0.6, seed);
        Dataset data = Projected.of(graph.data()).data();
        return Task.of(data, seed, Entry.acm(graph.concerned(), Yardstick.ofCover(data)));
    }
}
