package org.attributedcommunities.store.read;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.PartialAttribute;
import org.attributedcommunities.core.graph.Proportions;
import org.attributedcommunities.core.names.KeyNames;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.result.CommunityNodes;
import org.attributedcommunities.store.values.StoredValue;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;

/** Finds the properties that repeat the key of a neighbour, as a relational import leaves them. It reads a sample. */
public final class ForeignKeys {
    /** The nodes that are looked at for one property. A limit on time. */
    private static final int NODES = 30;
    /** The neighbours that are looked at for each, along each type. A limit on time. */
    private static final int NEIGHBOURS = 12;
    /** No key is longer. */
    private static final int LETTERS = 64;

    /** A property of the nodes with these labels. */
    private record Column(List<String> labels, String property) {}

    /** What the sample shows of a column. */
    private static final class Sighting {
        final Map<String, Long> nodeByValue = new HashMap<>();
        final Set<Integer> referrers = new HashSet<>();
        final Set<String> referred = new HashSet<>();
        boolean repeats;
    }

    private final Scope scope;
    private final Job job;

    public ForeignKeys(Scope scope, Job job) {
        this.scope = scope;
        this.job = job;
    }

    /**
     * The key that the attribute refers to, as in "Supplier.id". A string may repeat the name of a neighbour and still
     * be worth reading, so unless the values are {@code whole} numbers, that key must be called an id.
     */
    public Optional<String> targetOf(PartialAttribute partial, boolean whole) {
        Attribute attribute = partial.values();
        int[] holders = IntStream.range(0, partial.nodes().length)
                .filter(position -> !attribute.isMissing(position))
                .map(position -> partial.nodes()[position])
                .toArray();
        int[] sample = Scope.spread(NODES, holders.length);
        Map<Column, Sighting> columns = new HashMap<>();
        for (int position : sample) {
            look(holders[position], attribute.name(), whole, columns);
        }
        return columns.entrySet().stream()
                .filter(column -> !column.getValue().repeats
                        && column.getValue().referred.size() > 1
                        && Proportions.isNearlyAll(column.getValue().referrers.size(), sample.length))
                .map(column -> String.join(":", column.getKey().labels()) + "."
                        + column.getKey().property())
                .sorted()
                .findFirst();
    }

    private void look(int index, String property, boolean whole, Map<Column, Sighting> columns) {
        Node node = scope.node(index);
        Optional<String> own = key(node, property);
        List<String> ownLabels = Entities.labels(node);
        Consumer<Relationship> visit = relationship -> {
            job.check();
            Node other = relationship.getOtherNode(node);
            List<String> labels = Entities.labels(other);
            for (String name : CommunityNodes.isOne(other) ? List.<String>of() : Entities.propertyNames(other)) {
                if ((whole || KeyNames.isId(name) || name.endsWith("id"))
                        && !(name.equals(property) && labels.equals(ownLabels))) {
                    key(other, name).ifPresent(value -> {
                        Sighting seen = columns.computeIfAbsent(new Column(labels, name), first -> new Sighting());
                        seen.repeats |= seen.nodeByValue.computeIfAbsent(value, first -> Entities.id(other))
                                != Entities.id(other);
                        if (own.equals(Optional.of(value))) {
                            seen.referrers.add(index);
                            seen.referred.add(value);
                        }
                    });
                }
            }
        };
        for (RelationshipType type : Entities.relationshipTypes(node)) {
            Entities.forSome(() -> node.getRelationships(type), NEIGHBOURS, visit);
        }
    }

    private static Optional<String> key(Node node, String property) {
        return Optional.ofNullable(Entities.property(node, property))
                .filter(value -> value instanceof Number || (value instanceof String text && text.length() <= LETTERS))
                .map(StoredValue::text);
    }
}
