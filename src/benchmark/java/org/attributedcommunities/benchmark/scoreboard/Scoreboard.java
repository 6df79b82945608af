package org.attributedcommunities.benchmark.scoreboard;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.attributedcommunities.benchmark.Benchmark;
import org.attributedcommunities.benchmark.Measure;
import org.attributedcommunities.benchmark.Nested;
import org.attributedcommunities.config.MethodKeys;
import org.attributedcommunities.config.Methods;

/**
 * Scores the methods on all labelled and planted graphs, on arrays and without a database. docs/scoreboard.md has the
 * rules.
 */
public final class Scoreboard {
    private static final int DEFAULT_SEEDS = 3;

    private Scoreboard() {}

    public static void run() {
        List<ScoredSet> sets = ScoredSets.chosen();
        List<String> known = Methods.ALL.stream().map(MethodKeys::name).toList();
        List<String> methods = Benchmark.choice("methods", known).orElse(known);
        Optional<SavedRun> saved = Benchmark.option("against").map(file -> SavedRun.of(ScoreFile.read(Path.of(file))));
        warmUp(methods);
        List<Score> scores = measure(sets, set -> score(set, methods, seedCount()));
        List<Score> peers = Peers.recordedFor(scores);
        ScoreTable.of(sets, Stream.concat(scores.stream(), peers.stream()).toList(), saved.orElse(SavedRun.NONE))
                .print();
        saved.ifPresent(run -> System.out.println(run.summary(scores)));
    }

    /** Takes the sets in turn, and saves their scores if -Dsave asks for it. */
    static List<Score> measure(List<ScoredSet> sets, Function<ScoredSet, List<Score>> scoring) {
        Optional<Path> file = Benchmark.option("save").map(name -> Path.of(name).toAbsolutePath());
        if (file.isPresent()
                && (Files.isDirectory(file.get())
                        || !Files.isDirectory(file.get().getParent()))) {
            throw new IllegalArgumentException("-Dsave names " + file.get() + ". Name a file in a folder that exists.");
        }
        List<Score> scores = new ArrayList<>();
        for (ScoredSet set : sets) {
            double seconds = Measure.once(() -> scores.addAll(scoring.apply(set)));
            System.err.println(set.name() + " took " + Math.round(seconds) + " s");
        }
        file.ifPresent(path -> ScoreFile.write(path, scores));
        return scores;
    }

    static int seedCount() {
        String given = Benchmark.option("seeds").orElse(Integer.toString(DEFAULT_SEEDS));
        if (!given.matches("[1-9]\\d{0,2}")) {
            throw new IllegalArgumentException("-Dseeds is '" + given + "'. Give a number of seeds from 1 to 999.");
        }
        return Integer.parseInt(given);
    }

    static List<Score> score(ScoredSet set, List<String> methods, int seedCount) {
        List<Score> runs = new ArrayList<>();
        set.tasks().apply(seedCount).forEach(task -> {
            for (Entry entry : task.entries()) {
                if (methods.contains(entry.method().name())) {
                    runs.add(Score.of(
                            new Score.Cell(set.name(), entry.method().name(), entry.variant()),
                            task,
                            entry.yardstick(),
                            () -> Found.of(
                                    entry.run(task.data(), task.seed()),
                                    task.data().nodeCount())));
                }
            }
        });
        set.nights()
                .apply(seedCount)
                .forEach(series -> series.methods()
                        .filter(method -> methods.contains(method.name()))
                        .forEach(method -> runs.add(series.score(set.name(), method))));
        return Score.byCell(runs);
    }

    /** Otherwise the first set would be timed while the methods are being compiled. */
    private static void warmUp(List<String> methods) {
        score(
                new ScoredSet(
                        "warm-up",
                        "",
                        count -> Stream.of(Task.ofClasses(Nested.of(1).byTopic(), Task.FIRST_SEED))),
                methods,
                1);
    }
}
