package org.attributedcommunities.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.demo.Cypher;

/** What connected costs, what it does to a tree, and what LICT finds in documents without links. */
final class BoundaryBenchmark {
    private static final int SEEDS = 3;

    private BoundaryBenchmark() {}

    static void run() {
        PublicData.configured()
                .ifPresent(folder -> Benchmark.onServer(cypher -> {
                    if (folder.has("carol")) {
                        tree(folder, cypher);
                    }
                    if (folder.has("cora-text")) {
                        withoutLinks(folder.embedded("cora-text"), cypher);
                    }
                    connected(folder, cypher);
                }));
    }

    private static void connected(PublicData folder, Cypher cypher) {
        Table table = new Table(
                "NMI without and with connected",
                "Data",
                "LICT",
                "connected",
                "LICT, count given",
                "connected",
                "CESNA",
                "connected",
                "CESNA, count given",
                "connected");
        List<double[]> all = new ArrayList<>();
        for (String name : Benchmark.choice("sets", PublicData.NINE).orElse(PublicData.NINE)) {
            if (folder.has(name)) {
                Stored stored = Stored.load(cypher, folder.labelled(name));
                DoubleStream.Builder scores = DoubleStream.builder();
                for (String method : List.of("lict", "cesna")) {
                    for (Integer count :
                            Arrays.asList(null, stored.data().truth().size())) {
                        Stream.of(false, true)
                                .forEach(connected -> scores.add(stored.data()
                                        .nmi(stored.members(method, "communityCount", count, "connected", connected))));
                    }
                }
                all.add(scores.build().toArray());
                table.addMeans(name, all.subList(all.size() - 1, all.size()));
            }
        }
        if (!all.isEmpty()) {
            table.addMeans("Mean", all);
            table.print();
        }
    }

    private static void tree(PublicData folder, Cypher cypher) {
        cypher.rows(
                "UNWIND range(1, size($rows) - 1) AS n CREATE (:Entity {n: n, id: $rows[n][0], type: $rows[n][1], description: $rows[n][2]})",
                Map.of("rows", folder.file("carol/entities.csv").rows(',')));
        cypher.rows(
                "UNWIND $rows[1..] AS row MATCH (a:Entity {id: row[0]}), (b:Entity {id: row[1]}) CREATE (a)-[:RELATED {weight: toFloat(row[2])}]->(b)",
                Map.of("rows", folder.file("carol/relationships.csv").rows(',')));
        Table table = new Table(
                "A tree over carol",
                "maxCommunitySize",
                "connected",
                "Leaves",
                "Disconnected",
                "Under 3 nodes",
                "Nodes left out");
        for (int cap : new int[] {10, 30}) {
            for (boolean connected : new boolean[] {false, true}) {
                Map<String, Object> config = Map.of(
                        "nodeLabels", "Entity", "maxCommunitySize", cap, "connected", connected, "writeProperty", "c");
                Object leftOut = cypher.call("lict.write", config).get("unassignedCount");
                Map<String, Object> row = cypher.rows("""
                        MATCH (e:Entity WHERE e.cPath IS NOT NULL) WITH e.cPath AS path, collect(e) AS members WITH path, members, members[0] AS first
                        WITH size(members) AS size, COUNT { MATCH ANY (first) (()--(x WHERE x.cPath = path))* (reached) RETURN DISTINCT reached } AS reached
                        RETURN count(*) AS leaves, count(CASE WHEN reached < size THEN 1 END) AS cut, count(CASE WHEN size < 3 THEN 1 END) AS small""").get(0);
                table.add(cap, connected, row.get("leaves"), row.get("cut"), row.get("small"), leftOut);
            }
        }
        table.print();
    }

    private static void withoutLinks(Dataset papers, Cypher cypher) {
        Stored stored = Stored.load(cypher, papers);
        int count = papers.truth().size();
        Table table = new Table("cora-text without its links", "Call", "NMI");
        for (Integer given : Arrays.asList(count, null)) {
            table.add(
                    "lict with 'auto', count " + (given == null ? "chosen" : "given"),
                    IntStream.range(42, 42 + SEEDS)
                            .mapToDouble(seed -> papers.nmi(stored.members(
                                    "lict",
                                    "attributes",
                                    "auto",
                                    "links",
                                    List.of(),
                                    "communityCount",
                                    given,
                                    "randomSeed",
                                    seed)))
                            .average()
                            .orElseThrow());
        }
        table.add("GDS k-means on the embedding, count given", papers.nmi(new Gds(stored).kMeans("embedding", count)));
        table.print();
    }
}
