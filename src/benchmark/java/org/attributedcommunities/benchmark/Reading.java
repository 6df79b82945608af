package org.attributedcommunities.benchmark;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.GraphBuilder;
import org.attributedcommunities.demo.Cypher;

/** What it costs to read properties: many dense ones, on two threads, and sparse ones as the data grows. */
record Reading(Table times) {
    private static final int PROPERTIES = 30;

    void run() {
        manyProperties();
        Benchmark.on(
                Skewed.embedded(20_000, 768, 1),
                stored -> times.compare(
                        stored.data().name() + ": projecting with readConcurrency 2 over 1",
                        Measure.reportedInTurn(
                                () -> projectionSeconds(stored, 2), () -> projectionSeconds(stored, 1))));
        Benchmark.on(
                Planted.partition(30_000, 1),
                large -> Benchmark.on(Planted.partition(3000, 1), small -> sparse(large, small)));
    }

    /** The same numbers in two databases, and no edges, so that the projection is all reading of values. */
    private void manyProperties() {
        int nodes = 100_000;
        float[][] lists = new float[nodes][PROPERTIES];
        for (int at = 0; at < nodes * PROPERTIES; at++) {
            lists[at / PROPERTIES][at % PROPERTIES] = (float) Hashing.unit(1, at);
        }
        Attribute.Vectors list = (Attribute.Vectors) Dataset.vectors("list", lists);
        List<Attribute> apart = IntStream.range(0, PROPERTIES)
                .mapToObj(i -> Dataset.numbers("p" + i, list.coordinate(i).values()))
                .toList();
        Dataset together =
                new Dataset("list", new GraphBuilder(nodes, false).build(Job.unattended(1)), List.of(list), List.of());
        Benchmark.on(
                together.withAttributes(apart),
                first -> Benchmark.on(
                        together,
                        second -> times.compare(
                                "Projecting " + PROPERTIES
                                        + " numbers from each of 100,000 nodes: as properties over as one list",
                                Measure.reportedInTurn(
                                        () -> projectionSeconds(first, 1), () -> projectionSeconds(second, 1)))));
    }

    private static double projectionSeconds(Stored stored, int readers) {
        return Cypher.number(
                        stored.call("lict.stats", "readConcurrency", readers).get("preProcessingMillis"))
                / 1000;
    }

    /** Each node gets a number and a category, under keys that 50 nodes share. So the keys grow with the nodes. */
    private void sparse(Stored large, Stored small) {
        for (Stored stored : List.of(large, small)) {
            stored.cypher()
                    .rows(
                            "MATCH (p) SET p.group = p.n % 20, p['k' + p.n / 50] = p.n % 7, p['s' + p.n % $keys] = 'v' + p.n / $keys % 5",
                            Map.of("keys", stored.data().nodeCount() / 50 + 1));
        }
        for (String procedure : List.of("lict.stats", "lict.estimate", "communities.profile", "communities.explain")) {
            Object[] keys = procedure.endsWith("explain")
                    ? new Object[] {"attributes", "auto", "communityProperty", "group"}
                    : new Object[] {"attributes", "auto"};
            times.compare(
                    procedure + " with 'auto' on sparse properties: 30,000 nodes over 3,000",
                    Measure.inTurn(() -> large.call(procedure, keys), () -> small.call(procedure, keys)));
        }
    }
}
