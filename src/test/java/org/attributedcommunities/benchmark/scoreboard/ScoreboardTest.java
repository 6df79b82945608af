package org.attributedcommunities.benchmark.scoreboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.benchmark.Nested;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.testing.RandomData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScoreboardTest {
    private static final ScoredSet NESTED = new ScoredSet(
            "nested",
            "planted",
            count -> LongStream.range(0, count)
                    .mapToObj(i -> Task.ofClasses(Nested.of(i).byTopic(), Task.FIRST_SEED + i)));

    @TempDir
    Path folder;

    private static Score score(String set, double figure, long dataPrint, long resultPrint) {
        return new Score(
                new Score.Cell(set, "lict", Variant.CHOSEN),
                3,
                "NMI",
                List.of(figure),
                7,
                6,
                0.25,
                1.5,
                dataPrint,
                resultPrint);
    }

    private static Community community(int[] members, double... scores) {
        return new Community(members, scores, List.of());
    }

    @Test
    void nmiTakesTheStrongestCommunityDropsTinyOnesAndSkipsUnlabelledNodes() {
        Dataset data = new Dataset(
                "toy", RandomData.edges(10), List.of(), List.of(new int[] {0, 1, 2}, new int[] {3, 4, 5}, new int[] {
                    6, 7, 8
                }));
        Found found = Found.of(
                List.of(
                        community(new int[] {0, 1, 2, 3, 9}, 1, 1, 1, 0.2, 1),
                        community(new int[] {2, 3, 4, 5}, 0.2, 1, 1, 1),
                        community(new int[] {6, 7}, 1, 1)),
                10);
        assertThat(Yardstick.ofClasses(data).figures().apply(found).get(0)).isCloseTo(1, within(1e-12));
        assertThat(found.unassignedShare()).isEqualTo(0.3);
        assertThat(Yardstick.ofOneClass(new int[] {3, 4, 5}).figures().apply(found))
                .containsExactly(6 / 7.0);
    }

    @Test
    void aFingerprintSeesAChangeOfOneScore() {
        assertThat(Found.of(List.of(community(new int[] {0, 1, 2}, 1, 1, 0.5)), 3)
                        .fingerprint())
                .isNotEqualTo(Found.of(List.of(community(new int[] {0, 1, 2}, 1, 1, 0.5001)), 3)
                        .fingerprint());
    }

    @Test
    void aRerunMatchesItsSavedRunAndFewerSeedsDoNotCount() {
        List<String> methods = List.of("lict", "focusco", "acm");
        List<Score> first = Scoreboard.score(NESTED, methods, 2);
        assertThat(first)
                .extracting(score -> score.cell().method())
                .containsExactly("lict", "lict", "lict", "lict", "focusco", "acm");
        assertThat(first.get(0).figures().get(0)).isGreaterThan(0.95);
        ScoreFile.write(folder.resolve("run.csv"), first);
        SavedRun saved = SavedRun.of(ScoreFile.read(folder.resolve("run.csv")));
        assertThat(saved.summary(Scoreboard.score(NESTED, methods, 2)))
                .contains("6 results are identical, 0 differ, and 0 were");
        assertThat(saved.summary(Scoreboard.score(NESTED, methods, 1)))
                .contains("0 results are identical, 0 differ, and 6 were");
    }

    @Test
    void nightsAreScoredBesideAFreshRunAndCanBeSaved() {
        ScoredSet rings = NightSets.generated().findFirst().orElseThrow();
        List<Score> scores = Scoreboard.score(rings, List.of("cesna"), 12);
        assertThat(scores).hasSize(2).allSatisfy(score -> {
            assertThat(score.figures().get(1)).isGreaterThanOrEqualTo(3);
            assertThat(score.figures().get(0))
                    .isGreaterThanOrEqualTo(0.9 * score.figures().get(1));
        });
        ScoreFile.write(folder.resolve("run.csv"), scores);
        assertThat(SavedRun.of(ScoreFile.read(folder.resolve("run.csv"))).summary(scores))
                .contains("2 results are identical");
    }

    @Test
    void theTableShowsMeansAndOnlyRealChanges() {
        List<ScoredSet> sets = Stream.of("a", "b")
                .map(name -> new ScoredSet(name, "both", count -> Stream.empty()))
                .toList();
        List<Score> now = List.of(score("a", 0.5, 1, 10), score("b", 0.7, 2, 20));
        assertThat(ScoreTable.of(sets, now, SavedRun.of(List.of(score("a", 0.5, 1, 10), score("b", 0.6, 2, 21))))
                        .markdown())
                .contains("0.700 (+0.100)", "both: mean of 2", "0.600 (+0.050)", "7 of 6")
                .doesNotContain("0.500 (");
        assertThat(ScoreTable.of(sets, now, SavedRun.of(List.of(score("a", 0.5, 1, 10), score("b", 0.6, 3, 21))))
                        .markdown())
                .doesNotContain("(");
    }

    @Test
    void aFileSavedAgainByASpreadsheetReadsTheSameOrNamesItsFault() throws IOException {
        Path file = folder.resolve("run.csv");
        List<Score> scores = List.of(score("a", 0.5, -1, 10));
        ScoreFile.write(file, scores);
        String text = Files.readString(file);
        Files.writeString(file, text.replace(',', ';').replace("\n", "\r\n"), StandardCharsets.UTF_16);
        assertThat(ScoreFile.read(file)).isEqualTo(scores);
        Files.writeString(file, text.replace("0.5000", "n/a"));
        assertThatThrownBy(() -> ScoreFile.read(file)).hasMessageContainingAll("Line 2", "run.csv", "n/a");
        Files.writeString(file, "name,age\n");
        assertThatThrownBy(() -> ScoreFile.read(file)).hasMessageContaining("-Dsave");
    }
}
