package org.attributedcommunities.benchmark.scoreboard;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.attributedcommunities.benchmark.Benchmark;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.benchmark.Gds;
import org.attributedcommunities.benchmark.Nested;
import org.attributedcommunities.benchmark.Stored;
import org.attributedcommunities.benchmark.nights.LouvainJob;
import org.attributedcommunities.core.attributes.Content;
import org.attributedcommunities.core.attributes.Reduction;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.linear.DenseRows;
import org.attributedcommunities.demo.Cypher;

/**
 * Measures GDS on the scoreboard's sets, through Cypher. That is slow and depends on none of our methods, so its scores
 * are kept in a file.
 */
public final class Peers {
    private static final Path RECORDED = Path.of("src", "benchmark", "peers.csv");
    private static final String CONTENT = "content";
    public static final String FEATURES = "features";

    private Peers() {}

    public static void run() {
        List<ScoredSet> sets = ScoredSets.chosen();
        Benchmark.onServer(cypher -> {
            score("warm-up", Task.ofClasses(Nested.of(1).byTopic(), Task.FIRST_SEED), cypher);
            ScoreTable.of(sets, Scoreboard.measure(sets, set -> score(set, cypher)), SavedRun.NONE)
                    .print();
        });
    }

    /** The recorded scores that were measured on the same graphs as some of ours. */
    static List<Score> recordedFor(List<Score> ours) {
        Map<String, Long> prints = new HashMap<>();
        ours.forEach(score -> prints.putIfAbsent(score.cell().set(), score.dataPrint()));
        Map<Boolean, List<Score>> byFit = ScoreFile.read(RECORDED).stream()
                .filter(score -> prints.containsKey(score.cell().set()))
                .collect(Collectors.partitioningBy(
                        score -> prints.get(score.cell().set()) == score.dataPrint()));
        if (!byFit.get(false).isEmpty()) {
            System.out.println("The peers were measured on other graphs, and are left out for "
                    + byFit.get(false).stream()
                            .map(score -> score.cell().set())
                            .distinct()
                            .toList() + ". -Dparts=peers measures them.");
        }
        return byFit.get(true);
    }

    /** Once for each graph. */
    private static List<Score> score(ScoredSet set, Cypher cypher) {
        Set<List<Object>> seen = new HashSet<>();
        Stream<Score> once = set.tasks()
                .apply(Scoreboard.seedCount())
                .filter(task -> task.forPeers().isPresent()
                        && seen.add(List.of(task.data().name(), task.fingerprint())))
                .flatMap(task -> score(set.name(), task, cypher).stream());
        Stream<Score> nightly = set.nights()
                .apply(Scoreboard.seedCount())
                .filter(series -> series.variant() == Variant.CHOSEN && !series.growsATree())
                .map(series -> series.score(
                        new Score.Cell(set.name(), "Louvain", Variant.LINKS_CHOSEN), new LouvainJob(cypher)));
        return Score.byCell(Stream.concat(once, nightly).toList());
    }

    /** Without attributes, kNN has no edges to add and k-means finds nothing. */
    private static List<Score> score(String set, Task task, Cypher cypher) {
        Dataset data = task.data();
        boolean bare = data.attributes().isEmpty();
        Gds gds = new Gds(Stored.load(
                cypher, bare ? data : data.withAttributes(List.of(content(CONTENT, data, 32), features(data)))));
        int count = data.truth().size();
        Supplier<List<int[]>> leiden = () -> gds.project().communities(Gds.LEIDEN);
        List<Score> scores = List.of(
                score(new Score.Cell(set, "Leiden", Variant.LINKS_CHOSEN), task, leiden),
                score(
                        new Score.Cell(set, "kNN + Leiden", Variant.CHOSEN),
                        task,
                        bare ? leiden : () -> gds.nearestAndLeiden(CONTENT)),
                score(
                        new Score.Cell(set, "k-means", Variant.GIVEN),
                        task,
                        bare ? List::of : () -> gds.kMeans(CONTENT, count)),
                score(
                        new Score.Cell(set, "FastRP + k-means", Variant.GIVEN),
                        task,
                        () -> bare ? gds.fastRpAndKMeans(count) : gds.fastRpAndKMeans(FEATURES, count)));
        gds.drop();
        return scores;
    }

    private static Score score(Score.Cell cell, Task task, Supplier<List<int[]>> run) {
        return Score.of(
                cell,
                task,
                task.forPeers().orElseThrow(),
                () -> Found.ofMembers(run.get(), task.data().nodeCount()));
    }

    /** What FastRP starts from. */
    public static Attribute features(Dataset data) {
        return content(FEATURES, data, 64);
    }

    /** GDS reads neither strings nor sparse tokens, so it gets the vectors that LICT starts from. */
    private static Attribute content(String name, Dataset data, int dimensions) {
        Job job = Job.unattended(2);
        DenseRows reduced =
                Reduction.of(Content.of(data.nodeCount(), data.attributes(), job), dimensions, Task.FIRST_SEED, job);
        float[][] vectors = new float[reduced.count()][Math.max(1, reduced.width())];
        for (int node = 0; node < vectors.length; node++) {
            reduced.addTo(vectors[node], node, 1);
        }
        return Dataset.vectors(name, vectors);
    }
}
