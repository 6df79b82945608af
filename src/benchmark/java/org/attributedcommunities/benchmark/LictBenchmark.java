package org.attributedcommunities.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** LICT's accuracy in each of its variants, and beside kNN and Leiden in GDS. */
final class LictBenchmark {
    private static final String COUNT = "communityCount";

    private LictBenchmark() {}

    static void run() {
        Table accuracy = new Table(
                "LICT: NMI",
                "Data",
                "Defaults",
                "Count chosen",
                "Its count",
                "Paper",
                "Paper, topK 50",
                "No content",
                "Refined",
                "Paper, unrefined",
                "Paper, topK 50, unrefined");
        Table thinning =
                new Table("LICT: NMI with edges removed", "Data", "Removed", "With content", "Links only", "Lead");
        Table peer = new Table("LICT beside kNN and Leiden", "Data", "Our NMI", "Peer's NMI");

        PublicData.configured().ifPresent(folder -> {
            for (Dataset data : List.of(folder.labelled("cora"), folder.labelled("blogcatalog"))) {
                Benchmark.on(data, stored -> variants(stored, accuracy));
                Benchmark.onServer(cypher -> DoubleStream.of(0, 0.2, 0.4, 0.6).forEach(removed -> {
                    Stored stored = Stored.load(cypher, data.thinned(removed, 1));
                    double content = nmi(stored);
                    double links = nmi(stored, "attributes", List.of());
                    thinning.add(data.name(), Math.round(100 * removed) + "%", content, links, content - links);
                }));
            }
            Benchmark.on(folder.labelled("blogcatalog"), stored -> besideGds(stored, peer));
        });
        Benchmark.on(Planted.partition(100_000, 1), stored -> besideGds(stored, peer));
        List.of(accuracy, thinning, peer).forEach(Table::print);
        PublicData.configured().ifPresent(LictRobustness::run);
    }

    private static void variants(Stored stored, Table table) {
        List<int[]> chosen = stored.members("lict");
        table.add(
                stored.data().name(),
                nmi(stored),
                stored.data().nmi(chosen),
                chosen.size(),
                nmi(stored, "preset", "paper"),
                nmi(stored, "preset", "paper", "topK", 50),
                nmi(stored, "attributes", List.of()),
                nmi(stored, "refine", true),
                nmi(stored, "preset", "paper", "refine", false),
                nmi(stored, "preset", "paper", "topK", 50, "refine", false));
    }

    private static double nmi(Stored stored, Object... settings) {
        return stored.data()
                .nmi(stored.members(
                        "lict",
                        Stream.concat(Stream.of(COUNT, stored.data().truth().size()), Arrays.stream(settings))
                                .toArray()));
    }

    /** With the count chosen, because GDS is given none. It compares the same tokens as lists of integers. */
    private static void besideGds(Stored stored, Table table) {
        Dataset data = stored.data();
        table.add(
                data.name(),
                data.nmi(stored.members("lict")),
                data.nmi(new Gds(stored)
                        .nearestAndLeiden(data.attributes().get(0).name())));
    }
}
