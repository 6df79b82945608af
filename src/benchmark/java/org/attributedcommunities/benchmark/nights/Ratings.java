package org.attributedcommunities.benchmark.nights;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.benchmark.PublicData;
import org.attributedcommunities.benchmark.TextFile;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.GraphBuilder;

/** The ratings of bitcoin-otc in time order. A trader's one attribute is the time of its first rating. */
public final class Ratings {
    private record Rating(int source, int target, int value, long second) {}

    private final List<Rating> ratings = new ArrayList<>();
    private final DoubleArrayList arrivals = new DoubleArrayList();

    private final Map<String, Integer> numbers = new HashMap<>();
    private final PublicData data;

    public Ratings(PublicData data) {
        this.data = data;
        new TextFile(data.folder().resolve("bitcoin-otc/ratings.csv"))
                .rows(',').stream()
                        .skip(1)
                        .sorted(Comparator.comparingLong(row -> Long.parseLong(row.get(3))))
                        .forEach(row -> {
                            long second = Long.parseLong(row.get(3));
                            for (String trader : row.subList(0, 2)) {
                                if (numbers.putIfAbsent(trader, numbers.size()) == null) {
                                    arrivals.add((double) second);
                                }
                            }
                            ratings.add(new Rating(
                                    numbers.get(row.get(0)),
                                    numbers.get(row.get(1)),
                                    Integer.parseInt(row.get(2)),
                                    second));
                        });
    }

    /** All traders who came before the {@code end}, and the ratings from the {@code start} until then. */
    public Dataset between(LocalDate start, LocalDate end) {
        double[] known =
                arrivals.doubleStream().filter(time -> time < second(end)).toArray();
        GraphBuilder edges = new GraphBuilder(known.length, false);
        during(start, end).forEach(rating -> edges.add(rating.source, rating.target, 1));
        return new Dataset(
                "bitcoin-otc", edges.build(Job.unattended(1)), List.of(Dataset.numbers("since", known)), List.of());
    }

    public Dataset until(LocalDate end) {
        return between(LocalDate.EPOCH, end);
    }

    /** All traders, with those that are labelled as fraud as the truth. */
    public Dataset withFraud() {
        Dataset all = until(LocalDate.MAX);
        int[] fraud = new TextFile(data.folder().resolve("bitcoin-otc/labels.csv"))
                .rows(',').stream()
                        .filter(row -> row.get(1).equals("true"))
                        .mapToInt(row -> numbers.get(row.get(0)))
                        .sorted()
                        .toArray();
        return new Dataset(all.name(), all.graph(), all.attributes(), List.of(fraud));
    }

    /** Each trader's mean of the ratings that it got, that it gave, or both. NaN without any. */
    public double[] means(boolean got, boolean gave) {
        List<IntArrayList> values = Dataset.emptyLists(arrivals.size());
        for (Rating rating : ratings) {
            if (got) {
                values.get(rating.target).add(rating.value);
            }
            if (gave) {
                values.get(rating.source).add(rating.value);
            }
        }
        return values.stream()
                .mapToDouble(own -> own.intStream().average().orElse(Double.NaN))
                .toArray();
    }

    private Stream<Rating> during(LocalDate start, LocalDate end) {
        return ratings.stream().filter(rating -> second(start) <= rating.second && rating.second < second(end));
    }

    private static long second(LocalDate day) {
        return day.atStartOfDay().toEpochSecond(ZoneOffset.UTC);
    }
}
