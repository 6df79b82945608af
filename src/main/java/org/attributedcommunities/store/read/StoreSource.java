package org.attributedcommunities.store.read;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/** The database as the caller's transaction sees it. */
public final class StoreSource implements Source {
    private final Transaction transaction;
    private final Selection selection;
    private final Job job;
    private final List<Label> labels;
    private final RelationshipType[] types;

    public StoreSource(Selection selection, CallContext context) {
        this.selection = selection;
        transaction = context.transaction();
        job = context.job();
        labels = selection.labels().stream().distinct().map(Label::label).toList();
        types = selection.types().stream()
                .distinct()
                .map(RelationshipType::withName)
                .toArray(RelationshipType[]::new);
        selection.requireKnown(
                Entities.names(transaction.getAllLabels(), Label::name),
                Entities.names(transaction.getAllRelationshipTypes(), RelationshipType::name),
                "the database");
        Selection.requireKnown(
                "relationshipWeightProperty",
                selection.weightProperty().stream().toList(),
                Entities.names(transaction.getAllPropertyKeys(), key -> key),
                "the database");
    }

    @Override
    public void forEachNode(List<String> wanted, Consumer<Node> sink) {
        if (wanted.isEmpty()) {
            try (ResourceIterable<Node> all = transaction.getAllNodes()) {
                all.forEach(sink);
            }
        }
        for (String label : new LinkedHashSet<>(wanted)) {
            try (ResourceIterator<Node> labelled = transaction.findNodes(Label.label(label))) {
                labelled.forEachRemaining(sink);
            }
        }
    }

    @Override
    public boolean admits(Node node) {
        return labels.isEmpty() || labels.stream().anyMatch(label -> Entities.hasLabel(node, label));
    }

    /** One scan of the store is several times faster than following each node's chain, unless most of it is wasted. */
    @Override
    public void forEachEdge(Scope scope, EdgeSink sink) {
        if (scope.size() * 4L >= Entities.count(transaction, "(n)")) {
            Set<String> names = Set.copyOf(selection.types());
            emit(
                    transaction.getAllRelationships(),
                    relationship -> names.isEmpty()
                            || names.contains(relationship.getType().name()),
                    scope,
                    sink);
            return;
        }
        for (int index = 0; index < scope.size(); index++) {
            job.checkAt(index);
            Node node = scope.node(index);
            try {
                emit(relationships(node, Direction.OUTGOING), relationship -> true, scope, sink);
            } catch (NotFoundException deleted) {
                // Its relationships went with it.
            }
        }
    }

    @Override
    public void forEachEdgeAt(Scope nodes, int most, LongPredicate wanted, EdgeSink sink) {
        for (int index = 0; index < nodes.size(); index++) {
            Node node = nodes.node(index);
            Entities.forSome(() -> relationships(node, Direction.BOTH), most, relationship -> {
                job.check();
                Node other = relationship.getOtherNode(node);
                if ((!nodes.contains(other) || other.equals(relationship.getEndNode()))
                        && wanted.test(Entities.id(other))) {
                    sink.accept(
                            Entities.id(node),
                            Entities.id(other),
                            selection
                                    .weightProperty()
                                    .map(property -> weight(relationship, property))
                                    .orElse(1.0),
                            relationship.getType().name());
                }
            });
        }
    }

    private static double weight(Relationship relationship, String property) {
        return Topology.weight(
                Entities.property(relationship, property),
                () -> "The relationshipWeightProperty '" + property + "' of relationship "
                        + relationship.getElementId());
    }

    private ResourceIterable<Relationship> relationships(Node node, Direction direction) {
        return types.length == 0 ? node.getRelationships(direction) : node.getRelationships(direction, types);
    }

    @Override
    public void forEachNeighbour(long[] nodes, int most, NeighbourSink sink) {
        for (long id : nodes) {
            job.check();
            Node node = Entities.find(transaction, id);
            if (node != null) {
                Entities.forSome(
                        () -> relationships(node, Direction.BOTH),
                        most,
                        relationship -> sink.accept(
                                relationship.getType().name(), Entities.id(relationship.getOtherNode(node))));
            }
        }
    }

    @Override
    public List<String> labelsOf(long id) {
        Node node = Entities.find(transaction, id);
        return node == null ? List.of() : Entities.labels(node);
    }

    private void emit(
            ResourceIterable<Relationship> relationships, Predicate<Relationship> wanted, Scope scope, EdgeSink sink) {
        String weightProperty = selection.weightProperty().orElse(null);
        try (relationships) {
            long seen = 0;
            for (Relationship relationship : relationships) {
                job.checkAt(seen++);
                if (wanted.test(relationship)) {
                    long source = Entities.id(relationship.getStartNode());
                    long target = Entities.id(relationship.getEndNode());
                    String type = selection.typeWeights().isEmpty()
                            ? ""
                            : relationship.getType().name();
                    if (weightProperty == null) {
                        sink.accept(source, target, 1, type);
                    } else if (scope.indexOf(source) >= 0 && scope.indexOf(target) >= 0) {
                        sink.accept(source, target, weight(relationship, weightProperty), type);
                    }
                }
            }
        }
    }

    @Override
    public IntFunction<@Nullable Object> property(Scope scope, String name) {
        return node -> Entities.property(scope.node(node), name);
    }

    @Override
    public Set<String> propertyNames(Scope scope) {
        return storedPropertyNames(scope, job);
    }

    /** The properties that the nodes in scope have in the database. */
    public static Set<String> storedPropertyNames(Scope scope, Job job) {
        Set<String> names = new TreeSet<>();
        for (int node : scope.inStoredOrder()) {
            job.checkAt(node);
            names.addAll(Entities.propertyNames(scope.node(node)));
        }
        return names;
    }
}
