package org.attributedcommunities.store.read;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Filters;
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
    private final CallContext context;
    private final Job job;
    private final Filters filters;
    private final List<Label> labels;
    private final RelationshipType[] types;

    public StoreSource(Selection selection, CallContext context) {
        this.selection = selection;
        transaction = context.transaction();
        this.context = context;
        job = context.job();
        labels = selection.labels().stream().distinct().map(Label::label).toList();
        types = selection.types().stream()
                .distinct()
                .map(RelationshipType::withName)
                .toArray(RelationshipType[]::new);
        selection.requireKnown(Entities.labelNames(transaction), Entities.typeNames(transaction), "the database");
        Selection.requireKnown(
                "relationshipWeightProperty",
                selection.weightProperty().stream().toList(),
                Entities.propertyKeys(transaction),
                "the database");
        filters = new Filters(selection.filters(), context);
        filters.all().forEach(filter -> FilterCheck.require(filter, context));
    }

    @Override
    public Filters filters() {
        return filters;
    }

    @Override
    public void forEachNode(List<String> wanted, Consumer<Node> sink) {
        Consumer<Node> passing = filters.all().isEmpty()
                ? sink
                : node -> {
                    job.check();
                    if (filters.admit(node)) {
                        sink.accept(node);
                    }
                };
        if (wanted.isEmpty()) {
            try (ResourceIterable<Node> all = transaction.getAllNodes()) {
                all.forEach(passing);
            }
        }
        for (String label : new LinkedHashSet<>(wanted)) {
            try (ResourceIterator<Node> labelled = transaction.findNodes(Label.label(label))) {
                labelled.forEachRemaining(passing);
            }
        }
    }

    @Override
    public boolean admits(Node node) {
        return (labels.isEmpty() || labels.stream().anyMatch(label -> Entities.hasLabel(node, label)))
                && filters.admit(node);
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
            forSome(node, most, relationship -> {
                Node other = relationship.getOtherNode(node);
                if ((!nodes.contains(other) || other.equals(relationship.getEndNode()))
                        && wanted.test(Entities.id(other))) {
                    sink.accept(
                            Entities.id(node),
                            Entities.id(other),
                            new RelationshipReading(relationship, selection).weight(),
                            relationship.getType().name());
                }
            });
        }
    }

    /** The first few that pass the filters, as their other end does. */
    private void forSome(Node node, int most, Consumer<Relationship> sink) {
        Entities.forSome(
                () -> relationships(node, Direction.BOTH),
                relationship -> {
                    job.check();
                    return filters.admit(relationship) && filters.admit(relationship.getOtherNode(node));
                },
                most,
                sink);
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
                forSome(
                        node,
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
        boolean readsProperties =
                selection.weightProperty().isPresent() || !filters.all().isEmpty();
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
                    if (!readsProperties) {
                        sink.accept(source, target, 1, type);
                    } else if (scope.indexOf(source) >= 0 && scope.indexOf(target) >= 0) {
                        RelationshipReading reading = new RelationshipReading(relationship, selection);
                        if (filters.admit(relationship, reading)) {
                            sink.accept(source, target, reading.weight(), type);
                        }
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
        return storedPropertyNames(scope, context);
    }

    /** The properties that the nodes in scope have in the database. */
    public static Set<String> storedPropertyNames(Scope scope, CallContext context) {
        Set<String> names = ConcurrentHashMap.newKeySet();
        NodePass.Visitor collector = (index, node) -> {
            Entities.propertyNames(node).stream()
                    .filter(name -> !names.contains(name))
                    .forEach(names::add);
            return 0;
        };
        new NodePass<>(scope, () -> collector, context).run(() -> {});
        return new TreeSet<>(names);
    }
}
