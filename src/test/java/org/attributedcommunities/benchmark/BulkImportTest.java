package org.attributedcommunities.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.demo.Embedded;
import org.attributedcommunities.testing.RandomData;
import org.junit.jupiter.api.Test;

class BulkImportTest {
    @Test
    void theImporterStoresWhatTransactionsDo() throws IOException {
        List<IntArrayList> tags = Dataset.emptyLists(30);
        IntStream.range(0, 40).forEach(i -> tags.get(i % 25).add(i % 7));
        List<Attribute> attributes = new ArrayList<>(RandomData.attributes(30, 1));
        attributes.add(Dataset.tags("tags", tags, 7));
        Dataset data = new Dataset("random", RandomData.graph(30, 0.2, false, 1), attributes, List.of());
        try (Embedded server = new Embedded(Map.of(), home -> BulkImport.into(home, data))) {
            Cypher cypher = server.cypher();
            String loaded = contents(cypher, Stored.load(cypher, data).label());
            assertThat(loaded.lines()).hasSize(32);
            assertThat(contents(cypher, BulkImport.finish(cypher, data).label()))
                    .isEqualTo(loaded);
        }
    }

    private static String contents(Cypher cypher, String label) {
        return cypher.table(
                "MATCH (p:" + label + ") RETURN p.n, p.kind, p.flag, toString(p.size), [tag IN p.tags | tag],"
                        + " COLLECT { MATCH (p)-[:LINK]->(q) RETURN q.n ORDER BY q.n } AS links ORDER BY p.n");
    }
}
