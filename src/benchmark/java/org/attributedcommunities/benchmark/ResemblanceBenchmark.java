package org.attributedcommunities.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.attributedcommunities.benchmark.nights.Ratings;

/** How many of the hundred nodes that most resemble some exemplars share their class. */
public final class ResemblanceBenchmark {
    private static final int DRAWS = 5;
    private static final int TURNS = 10;

    private ResemblanceBenchmark() {}

    static void run() {
        PublicData.configured().ifPresent(data -> {
            fraud(new Ratings(data));
            classes(data);
        });
    }

    private static void fraud(Ratings ratings) {
        Table table = new Table(
                "Fraud among the 100 most like ten known cases",
                "Attributes",
                "Resemblance",
                "PageRank",
                "PageRank over degree",
                "Content");
        Dataset traders = ratings.withFraud();
        table.addMeans("Mean ratings got and given", precisions(withRatings(ratings), DRAWS, 10));
        table.addMeans("Only the time of the first rating", precisions(traders, DRAWS, 10));
        table.print();
        Table sorts = new Table("The same for a plain sort by mean rating", "Ratings", "Share");
        for (boolean gave : new boolean[] {false, true}) {
            double[] means = ratings.means(true, gave);
            sorts.addMeans(
                    gave ? "Got and given" : "Got",
                    IntStream.range(0, DRAWS)
                            .mapToObj(draw -> new double[] {
                                TopicTrial.of(traders, draw)
                                        .precision(node -> Double.isNaN(means[node]) ? 0 : -means[node])
                            })
                            .toList());
        }
        sorts.print();
    }

    public static Dataset withRatings(Ratings ratings) {
        return ratings.withFraud()
                .withAttributes(List.of(
                        Dataset.numbers("got", ratings.means(true, false)),
                        Dataset.numbers("gave", ratings.means(false, true))));
    }

    private static void classes(PublicData data) {
        Table table = new Table(
                "The class among the 100 most like ten of it, and like one",
                "Data",
                "Resemblance",
                "PageRank",
                "PageRank over degree",
                "Content",
                "One: resemblance",
                "PageRank",
                "PageRank over degree",
                "Content");
        List<double[]> all = new ArrayList<>();
        for (String name : PublicData.NINE) {
            Dataset set = Projected.of(data.labelled(name)).data();
            List<double[]> ofTen = precisions(set, TURNS, 10);
            List<double[]> ofOne = precisions(set, TURNS, 1);
            List<double[]> rows = IntStream.range(0, TURNS)
                    .mapToObj(
                            turn -> DoubleStream.concat(Arrays.stream(ofTen.get(turn)), Arrays.stream(ofOne.get(turn)))
                                    .toArray())
                    .toList();
            table.addMeans(name, rows);
            all.addAll(rows);
        }
        table.addMeans("Mean", all);
        table.print();
    }

    private static List<double[]> precisions(Dataset data, int turns, int exemplars) {
        return IntStream.range(0, turns)
                .mapToObj(turn -> TopicTrial.of(data, turn, exemplars).precisions())
                .toList();
    }
}
