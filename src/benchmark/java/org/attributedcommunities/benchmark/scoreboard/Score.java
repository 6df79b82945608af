package org.attributedcommunities.benchmark.scoreboard;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Hashing;

/**
 * How a method did on a set, as the mean over its graphs and seeds.
 *
 * @param figures one for each part of the {@code measure}
 * @param dataPrint a fingerprint of the graphs and their truth
 * @param resultPrint a fingerprint of all the communities found
 */
record Score(
        Cell cell,
        int runs,
        String measure,
        List<Double> figures,
        double count,
        double trueCount,
        double unassigned,
        double seconds,
        long dataPrint,
        long resultPrint) {
    /** Its place in the table. */
    record Cell(String set, String method, Variant variant) {}

    /** Times one run, and scores it. */
    static Score of(Cell cell, Task task, Yardstick yardstick, Supplier<Found> run) {
        long start = System.nanoTime();
        Found found = run.get();
        double seconds = (System.nanoTime() - start) / 1e9;
        return new Score(
                cell,
                1,
                yardstick.name(),
                yardstick.figures().apply(found),
                found.members().size(),
                task.data().truth().size(),
                found.unassignedShare(),
                seconds,
                task.fingerprint(),
                found.fingerprint());
    }

    /** One score for each cell, in the order of their first runs. */
    static List<Score> byCell(List<Score> runs) {
        return ScoreTable.grouped(runs, Score::cell).stream().map(Score::mean).toList();
    }

    /** The scores must share their measure. The cell is the first one's. */
    static Score mean(List<Score> scores) {
        Score first = scores.get(0);
        return new Score(
                first.cell,
                scores.stream().mapToInt(Score::runs).sum(),
                first.measure,
                IntStream.range(0, first.figures.size())
                        .mapToObj(i -> mean(scores, score -> score.figures.get(i)))
                        .toList(),
                mean(scores, Score::count),
                mean(scores, Score::trueCount),
                mean(scores, Score::unassigned),
                mean(scores, Score::seconds),
                scores.stream().mapToLong(Score::dataPrint).distinct().reduce(0, Hashing::mix),
                scores.stream().mapToLong(Score::resultPrint).reduce(0, Hashing::mix));
    }

    private static double mean(List<Score> scores, ToDoubleFunction<Score> value) {
        return scores.stream().mapToDouble(value).average().orElseThrow();
    }
}
