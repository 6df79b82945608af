package org.attributedcommunities.benchmark.nights;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.stats.Agreement;
import org.attributedcommunities.stats.LinkQuality;

/** Runs a job over a series of nights, each seeded with the one before. docs/scoreboard.md has the recipes. */
public record Trials(NightlyJob job, Map<String, Object> keys, long seed) {
    private static final LocalDate START = LocalDate.of(2013, 8, 1);
    private static final int QUIET_NIGHTS = 7;
    private static final int RINGS = 20;
    private static final double FOUND_F1 = 0.7;
    private static final int WINDOW_DAYS = 90;
    private static final int STEP_DAYS = 30;
    private static final int STEPS = 6;
    private static final int NIGHTS = 10;
    private static final int NOISY_NIGHTS = 3;
    private static final double NOISE = 0.01;

    /** Two figures, with the last night's data and result. */
    public record Verdict(String measure, double first, double second, Dataset data, Standing last) {}

    public Verdict quietNights(Ratings ratings) {
        List<Dataset> nights = quiet(ratings);
        List<Standing> results = over(nights);
        double touched = IntStream.range(1, nights.size())
                .mapToLong(night -> withOtherLinks(nights.get(night - 1), nights.get(night)))
                .sum();
        return new Verdict(
                "Moved for each node touched / in all",
                moved(results) / touched,
                moved(results),
                last(nights),
                last(results));
    }

    private static List<Dataset> quiet(Ratings ratings) {
        return IntStream.rangeClosed(0, QUIET_NIGHTS)
                .mapToObj(night -> ratings.until(START.plusDays(night)))
                .toList();
    }

    /** Links are only added, so a degree tells. */
    private static long withOtherLinks(Dataset before, Dataset after) {
        Graph earlier = before.graph();
        return IntStream.range(0, after.nodeCount())
                .filter(node -> node >= earlier.nodeCount()
                        || earlier.degree(node) != after.graph().degree(node))
                .count();
    }

    public Verdict newRings(Ratings ratings, int size) {
        return newRings(quiet(ratings), size);
    }

    public Verdict newRings(List<Dataset> before, int size) {
        List<Dataset> nights = new ArrayList<>(before);
        Dataset ringed = Arrivals.withRings(last(nights), RINGS, size, seed);
        nights.add(ringed);
        return besideFresh(
                "Rings found",
                nights,
                result -> ringed.truth().stream()
                        .filter(ring -> bestF1(ring, result) >= FOUND_F1)
                        .count());
    }

    public Verdict newTopic(Dataset documents) {
        Dataset grown = Arrivals.withTopic(documents, seed);
        return besideFresh(
                "F1", List.of(documents, grown), result -> bestF1(grown.truth().get(0), result));
    }

    private static double bestF1(int[] wanted, Standing result) {
        return Agreement.of(List.of(wanted), result.communities(), result.homes().length, Job.unattended(1))
                .recall();
    }

    public Verdict window(Ratings ratings) {
        List<Dataset> nights = IntStream.rangeClosed(0, STEPS)
                .mapToObj(step -> START.plusDays((long) STEP_DAYS * step))
                .map(end -> ratings.between(end.minusDays(WINDOW_DAYS), end))
                .toList();
        Job single = Job.unattended(1);
        return besideFresh(
                "Modularity",
                nights,
                result -> LinkQuality.modularity(
                        last(nights).graph(), homes(result).groups(1, single), single));
    }

    public Verdict fourfold(Dataset data) {
        List<Dataset> nights = IntStream.rangeClosed(0, NIGHTS)
                .mapToObj(night -> Arrivals.first(data.nodeCount() * (NIGHTS + 3 * night) / (4 * NIGHTS), data, seed))
                .toList();
        Partition truth = Partition.ofGroups(last(nights).truth(), data.nodeCount());
        int[] labelled =
                IntStream.range(0, data.nodeCount()).filter(truth::isLabelled).toArray();
        return besideFresh(
                "NMI",
                nights,
                result -> Agreement.nmi(truth.among(labelled), homes(result).among(labelled)));
    }

    /** A hundredth of the links changes each night. Any community that comes or goes does so by chance. */
    public Verdict noise(Dataset data) {
        List<Dataset> nights = new ArrayList<>(List.of(data));
        while (nights.size() <= NOISY_NIGHTS) {
            nights.add(Arrivals.rewired(last(nights), NOISE, seed + nights.size()));
        }
        List<Standing> results = over(nights);
        return new Verdict(
                "Moved each night, % / communities gained",
                100 * moved(results) / NOISY_NIGHTS / data.nodeCount(),
                last(results).communities().size()
                        - results.get(0).communities().size(),
                last(nights),
                last(results));
    }

    /** From nine tenths of the nodes, with {@code step} more each night. */
    public Verdict growth(Dataset data, int step) {
        List<Dataset> nights = IntStream.rangeClosed(0, NIGHTS)
                .mapToObj(night -> Arrivals.first(data.nodeCount() * 9 / 10 + step * night, data, seed))
                .toList();
        List<Standing> results = over(nights);
        double touched = IntStream.range(1, results.size())
                .mapToLong(night -> results.get(night).touchedSince(results.get(night - 1)))
                .sum();
        double added = NIGHTS * step;
        return new Verdict(
                "Communities touched / nodes moved, for each new node",
                touched / added,
                moved(results) / added,
                last(nights),
                last(results));
    }

    private Verdict besideFresh(String measure, List<Dataset> nights, ToDoubleFunction<Standing> figure) {
        Standing seeded = last(over(nights));
        return new Verdict(
                measure + " / afresh",
                figure.applyAsDouble(seeded),
                figure.applyAsDouble(job.afresh(last(nights), keys)),
                last(nights),
                seeded);
    }

    private List<Standing> over(List<Dataset> nights) {
        List<Standing> results = new ArrayList<>();
        nights.forEach(night -> results.add(job.run(night, keys, results.isEmpty() ? Standing.NONE : last(results))));
        return results;
    }

    private static double moved(List<Standing> results) {
        return IntStream.range(1, results.size())
                .mapToLong(night -> results.get(night).movedSince(results.get(night - 1)))
                .sum();
    }

    private static Partition homes(Standing result) {
        return new Partition(result.homes()).compact();
    }

    private static <T> T last(List<T> list) {
        return list.get(list.size() - 1);
    }
}
