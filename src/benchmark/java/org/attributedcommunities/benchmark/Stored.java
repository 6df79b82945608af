package org.attributedcommunities.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.store.Entities;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import org.neo4j.values.storable.CoordinateReferenceSystem;
import org.neo4j.values.storable.Values;

/** A data set in a database. Its nodes have a label of their own, and their number in the property {@code n}. */
public record Stored(Cypher cypher, Dataset data, String label) {
    private static final int BATCH = 2000;
    private static final AtomicInteger LOADED = new AtomicInteger();

    /** A community as a procedure reports it. */
    public record Found(int[] members, List<String> attributes, int[] outliers) {}

    public static Stored load(Cypher cypher, Dataset data) {
        Label label = Label.label("Graph" + LOADED.incrementAndGet());
        long[] ids = new long[data.nodeCount()];
        inBatches(cypher, ids.length, (transaction, index) -> {
            Node node = transaction.createNode(label);
            node.setProperty("n", index);
            data.attributes().stream()
                    .filter(attribute -> !attribute.isMissing(index))
                    .forEach(attribute -> node.setProperty(attribute.name(), value(attribute, index)));
            ids[index] = Entities.id(node);
        });
        Graph graph = data.graph();
        RelationshipType type = RelationshipType.withName("LINK");
        inBatches(cypher, ids.length, (transaction, index) -> {
            Node node = Entities.byId(transaction, ids[index]);
            for (int slot = graph.start(index), end = graph.endOfEarlier(index); slot < end; slot++) {
                node.createRelationshipTo(Entities.byId(transaction, ids[graph.target(slot)]), type);
            }
        });
        return new Stored(cypher, data, label.name());
    }

    static void inBatches(Cypher cypher, int count, ObjIntConsumer<Transaction> write) {
        for (int first = 0; first < count; first += BATCH) {
            try (Transaction transaction = cypher.database().beginTx()) {
                IntStream.range(first, Math.min(count, first + BATCH))
                        .forEach(index -> write.accept(transaction, index));
                transaction.commit();
            }
        }
    }

    static Object value(Attribute attribute, int node) {
        if (attribute instanceof Attribute.Numbers numbers) {
            return numbers.values()[node];
        }
        if (attribute instanceof Attribute.Vectors vectors) {
            // Cypher stores every list of floats in 64 bits.
            float[] vector = vectors.values()[node];
            return IntStream.range(0, vector.length).mapToDouble(i -> vector[i]).toArray();
        }
        if (attribute instanceof Attribute.Points places) {
            float[] degrees = places.coordinates().values()[node];
            return Values.pointValue(CoordinateReferenceSystem.WGS_84, degrees[1], degrees[0]);
        }
        int[] tokens = ((Attribute.Tokens) attribute).rows().row(node);
        return switch (attribute.type()) {
            case TEXT -> ((Attribute.Tokens) attribute).labels().get(tokens[0]);
            case BOOLEAN -> tokens.length > 0;
            case CATEGORICAL -> "c" + tokens[0];
            default -> Arrays.stream(tokens).asLongStream().toArray();
        };
    }

    /** How a call names the attribute. Only text cannot be told from the values alone. */
    static Object entry(Attribute attribute) {
        return attribute.type() == Attribute.Type.TEXT
                ? Map.of("property", attribute.name(), "type", "text")
                : attribute.name();
    }

    /** The scope, all attributes and two threads, with more keys and values given in turn. */
    public Map<String, Object> config(Object... pairs) {
        return Cypher.with(
                Map.of(
                        "nodeLabels",
                        label,
                        "attributes",
                        data.attributes().stream().map(Stored::entry).toList(),
                        "concurrency",
                        2),
                pairs);
    }

    public Map<String, Object> call(String procedure, Object... pairs) {
        return cypher.call(procedure, config(pairs));
    }

    public List<Found> communities(String method, Object... pairs) {
        String outliers = method.equals("focusco") ? "outliers" : "members[..0]";
        String query = "CALL " + method + ".communities($config) YIELD members, attributes"
                + (method.equals("focusco") ? ", outliers" : "")
                + " RETURN [m IN members | m.n] AS members, attributes, [m IN " + outliers + " | m.n] AS outliers";
        return cypher.rows(query, Map.of("config", config(pairs))).stream()
                .map(row -> new Found(
                        numbers(row.get("members")),
                        Cypher.listOf(String.class, row.get("attributes")),
                        numbers(row.get("outliers"))))
                .toList();
    }

    public List<int[]> members(String method, Object... pairs) {
        return communities(method, pairs).stream().map(Found::members).toList();
    }

    /** Stores one number on each node, or none where that is negative. */
    void set(String property, int[] values) {
        cypher.rows(
                "MATCH (p:" + label + ") SET p." + property + " = CASE WHEN $values[p.n] >= 0 THEN $values[p.n] END",
                Map.of("values", Arrays.stream(values).boxed().toList()));
    }

    public List<String> elementIds(int[] nodes) {
        return Arrays.stream(nodes)
                .mapToObj(node -> (String)
                        cypher.rows("MATCH (p:" + label + " {n: $n}) RETURN elementId(p) AS id", Map.of("n", node))
                                .get(0)
                                .get("id"))
                .toList();
    }

    static int[] numbers(Object list) {
        return Cypher.listOf(Number.class, list).stream()
                .mapToInt(Number::intValue)
                .sorted()
                .toArray();
    }
}
