package org.attributedcommunities.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.attributedcommunities.benchmark.scoreboard.Peers;

/** CESNA and LICT beside their peers. */
record Race(Table times) {
    void run() {
        PublicData.configured().ifPresent(data -> {
            Stream.of("amazon-photo", "coauthor-cs")
                    .forEach(name -> Benchmark.on(data.labelled(name), this::againstLeiden));
            againstFastRp(data);
        });
        Benchmark.on(Skewed.of(100_000).tagged(1), this::againstLeiden);
        Benchmark.on(Skewed.embedded(20_000, 768, 1), this::againstNearest);
        Snap.configured()
                .ifPresent(snap -> Benchmark.on(Planted.fire(300_000, 1), stored -> againstSnap(stored, snap)));
    }

    private void againstLeiden(Stored stored) {
        Gds gds = new Gds(stored).project();
        double[] seconds = Measure.allInTurn(List.of(
                () -> gds.compute(Gds.LEIDEN),
                () -> stored.call("cesna.stats"),
                () -> stored.call("lict.stats"),
                () -> stored.call("cesna.stats", "attributes", List.of()),
                () -> stored.call("lict.stats", "attributes", List.of())));
        List<String> ours = List.of("CESNA", "LICT", "CESNA on links alone", "LICT on links alone");
        for (int i = 0; i < ours.size(); i++) {
            times.compare(stored.data().name() + ": " + ours.get(i) + " over Leiden", seconds[i + 1], seconds[0]);
        }
    }

    /** The sum over the nine, with the count given. The peer gets the words already reduced. */
    private void againstFastRp(PublicData folder) {
        double[] sums = new double[1 + Speed.METHODS.size()];
        for (String name : PublicData.NINE) {
            Dataset data = folder.labelled(name);
            int count = data.truth().size();
            Dataset typed = Projected.of(data).data();
            Dataset reduced = typed.withAttributes(List.of(Peers.features(typed)));
            Benchmark.onServer(cypher -> {
                Stored stored = Stored.load(cypher, data);
                Benchmark.on(reduced, peer -> {
                    double[] seconds = Measure.allInTurn(List.of(
                            () -> new Gds(peer).quickFastRpAndKMeans(Peers.FEATURES, count),
                            () -> stored.call("cesna.stats", "communityCount", count),
                            () -> stored.call("lict.stats", "communityCount", count)));
                    Arrays.setAll(sums, side -> sums[side] + seconds[side]);
                    new Gds(peer).drop();
                });
            });
        }
        times.compare("The nine, count given: CESNA over FastRP with k-means", sums[1], sums[0]);
        times.compare("The nine, count given: LICT over FastRP with k-means", sums[2], sums[0]);
    }

    /** kNN takes so long that it runs once, after a warm-up. */
    private void againstNearest(Stored stored) {
        Gds gds = new Gds(stored).project("embedding");
        double[] ours = Measure.allInTurn(List.of(() -> stored.call("cesna.stats"), () -> stored.call("lict.stats")));
        gds.nearest("embedding");
        double peer = Measure.once(() -> gds.nearest("embedding"));
        times.compare(stored.data().name() + ": CESNA over kNN", ours[0], peer);
        times.compare(stored.data().name() + ": LICT over kNN", ours[1], peer);
    }

    private void againstSnap(Stored stored, Snap snap) {
        times.compare(
                stored.data().name() + ", 10 communities: CESNA over SNAP",
                Measure.seconds(() -> stored.call("cesna.stats", "communityCount", 10)),
                snap.run(stored.data(), 10).seconds());
    }
}
