package org.attributedcommunities.demo;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.PrintStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletionException;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.attributedcommunities.config.Key;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.core.names.Names;
import org.attributedcommunities.demo.csv.BadInput;
import org.attributedcommunities.demo.csv.CsvGraph;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.result.WrittenProperty;
import org.attributedcommunities.store.values.StoredValue;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.QueryExecutionException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/** Stores a user's graph, runs a method on it and prints the communities. */
record OwnGraph(Cypher cypher, PrintStream out) {
    private static final int BATCH = 10_000;
    private static final int PRINTED = 30;
    private static final Set<String> NODE_KEYS = Set.of("exemplars", "counterexamples", "nodes");

    /** Returns the page, if there is any community. The {@code config} is a Cypher map. */
    Optional<String> run(CsvGraph graph, String method, String config) {
        Map<String, Object> keys = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        keys.putAll(Map.of("writeProperty", freeName(graph), "communityLabel", "Community", "batchSize", BATCH));
        graph.weight().ifPresent(name -> keys.put("relationshipWeightProperty", name));
        store(graph);
        try {
            keys.putAll(parse(config, method));
            printProperties(only(Keys.PROFILE, keys));
            Map<String, Object> written = ProgressBar.during(cypher, out, () -> cypher.call(method + ".write", keys));

            printCommunities(method, written);
            Cypher.listOf(String.class, written.get("warnings")).forEach(warning -> out.println("Warning: " + warning));
            Map<String, Object> shared = only(
                    Keys.join(Keys.PROFILE, List.of(Keys.TOP_ATTRIBUTES)), (Map<?, ?>) written.get("configuration"));
            return (Long) written.get("communityCount") == 0
                    ? Optional.empty()
                    : Optional.of(
                            Demo.page(cypher, Cypher.with(shared, "communityProperty", keys.get("writeProperty"))));
        } catch (CompletionException | QueryExecutionException refusal) {
            throw new BadInput(ExceptionUtils.getRootCause(refusal).getMessage() + "\nKeys go in -Dconfig, as in "
                    + example(method) + ".");
        }
    }

    private static String example(String method) {
        return switch (method) {
            case "focusco" -> "-Dconfig=\"{exemplars: ['ID', 'ID', 'ID']}\", with ids from your file";
            case "acm" -> "-Dconfig=\"{concernedAttributes: 'COLUMN'}\"";
            default -> "-Dconfig=\"{communityCount: 8}\"";
        };
    }

    /** The user knows nodes by the ids in the file. */
    private List<Object> elementIds(String key, Object ids) {
        List<?> listed = ids instanceof List<?> list ? list : List.of(ids);
        return listed.stream()
                .flatMap(id -> {
                    List<Map<String, Object>> found = cypher.rows(
                            "MATCH (n:Node {id: $id}) RETURN elementId(n) AS node", Map.of("id", String.valueOf(id)));
                    if (found.isEmpty()) {
                        throw new BadInput(key + " has " + StoredValue.show(id)
                                + ", which is the id of no node. Pass ids from your file.");
                    }
                    return found.stream().map(row -> row.get("node"));
                })
                .toList();
    }

    private Map<String, Object> parse(String config, String method) {
        if (!(cypher.value("RETURN " + config) instanceof Map<?, ?> map)) {
            throw new BadInput("-Dconfig is " + config + ". Pass a Cypher map, as in " + example(method) + ".");
        }
        Map<String, Object> keys = new HashMap<>();
        map.forEach((key, value) -> keys.put(
                (String) key,
                value != null && NODE_KEYS.contains(Names.fold((String) key))
                        ? elementIds((String) key, value)
                        : value));
        return keys;
    }

    /** The user's own columns are never written over. */
    private static String freeName(CsvGraph graph) {
        Set<String> taken = graph.nodes().stream()
                .flatMap(node -> node.properties().keySet().stream())
                .collect(Collectors.toSet());
        return Stream.iterate("community", name -> "found" + StringUtils.capitalize(name))
                .filter(name -> Collections.disjoint(WrittenProperty.namesUnder(name), taken))
                .findFirst()
                .orElseThrow();
    }

    /** Through the core API, so that no text of the user's is ever part of a query. */
    private void store(CsvGraph graph) {
        LongArrayList ids = new LongArrayList();
        inBatches(graph.nodes(), (transaction, read) -> {
            Node node = transaction.createNode(Label.label("Node"));
            read.labels().forEach(label -> node.addLabel(Label.label(label)));
            new TreeMap<>(read.properties()).forEach(node::setProperty);
            ids.add(Entities.id(node));
        });
        inBatches(graph.relationships(), (transaction, read) -> {
            Relationship relationship = Entities.byId(transaction, ids.getLong(read.source()))
                    .createRelationshipTo(
                            Entities.byId(transaction, ids.getLong(read.target())),
                            RelationshipType.withName(read.type()));
            read.properties().forEach(relationship::setProperty);
        });
    }

    private <T> void inBatches(List<T> things, BiConsumer<Transaction, T> store) {
        for (int first = 0; first < things.size(); first += BATCH) {
            try (Transaction transaction = cypher.database().beginTx()) {
                things.subList(first, Math.min(things.size(), first + BATCH))
                        .forEach(thing -> store.accept(transaction, thing));
                transaction.commit();
            }
        }
    }

    private static Map<String, Object> only(List<Key<?>> wanted, Map<?, ?> keys) {
        return wanted.stream()
                .map(Key::name)
                .filter(name -> keys.get(name) != null)
                .collect(Collectors.toMap(name -> name, keys::get));
    }

    private void printProperties(Map<String, Object> scope) {
        out.println(cypher.table(
                "CALL communities.profile($config) YIELD attribute, type, advice WHERE attribute <> 'id' RETURN attribute AS property, coalesce(type, '') AS type, advice",
                Map.of("config", scope)));
    }

    private void printCommunities(String method, Map<String, Object> written) {
        out.println(cypher.table("""
      MATCH (c:_AttributedCommunity) WHERE coalesce(c.level, 0) = 0
      RETURN c.id AS communityId, c.size AS size, c.caption AS caption ORDER BY communityId LIMIT $most""", Map.of("most", PRINTED)));
        Map<?, ?> keys = (Map<?, ?>) written.get("configuration");
        long count = (Long) written.get("communityCount");
        out.println(method + " found " + count + " communities"
                + (count > PRINTED ? ", of which these are the largest," : "") + " with the attributes "
                + keys.get("attributes") + ". Nodes in none: " + written.get("unassignedCount") + " of "
                + written.get("nodeCount") + ". The result is in the property '" + keys.get("writeProperty") + "'.");
    }
}
