package org.attributedcommunities.store.gds;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Filters;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.read.Selection;
import org.attributedcommunities.store.read.StoreSource;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** A graph in the GDS catalog as scope and topology. Properties that it lacks come from the database. */
public final class CatalogSource implements Source {
    private final String graphName;
    private final CallContext context;
    private final Selection selection;
    private final CatalogGraph graph;
    /** Null if the graph's ids do not refer to the database. */
    private final @Nullable CatalogNodes nodes;

    private final CatalogFilters filters;
    private long skipped;

    /** The catalog trusts the name of the {@code user}, so it must be the real caller's. */
    public CatalogSource(String user, String database, String name, Selection selection, CallContext context) {
        graphName = name;
        this.selection = selection;
        this.context = context;
        graph = Linkage.linked(() -> new CatalogGraph(user, database, name));
        String owner = "the graph '" + name + "'";
        selection.requireKnown(Linkage.linked(graph::labels), Linkage.linked(graph::types), owner);
        Selection.requireKnown(
                "relationshipWeightProperty",
                selection.weightProperty().stream().toList(),
                Linkage.linked(graph::relationshipProperties),
                owner);
        nodes = Linkage.linked(graph::hasStoredNodes) ? Linkage.linked(() -> new CatalogNodes(graph, context)) : null;
        filters = Linkage.linked(() -> new CatalogFilters(graph, owner, selection, List.copyOf(types()), context));
    }

    @Override
    public Filters filters() {
        return filters.given;
    }

    @Override
    public boolean passesFilters(Node node) {
        return passes(Entities.id(node));
    }

    private boolean passes(long id) {
        return filters.given.all().isEmpty() || Linkage.linked(() -> filters.passes(id));
    }

    public CatalogMutation mutation(String property, boolean levels) {
        return new CatalogMutation(graph, selection.labels(), property, levels, context);
    }

    @Override
    public Optional<LongStream> keys(List<String> labels) {
        return nodes == null ? Optional.of(Linkage.linked(() -> idsWith(labels))) : Optional.empty();
    }

    private LongStream idsWith(List<String> labels) {
        return graph.nodeIds().filter(id -> {
            context.job().checkAt(id);
            return graph.contains(id, labels) && passes(id);
        });
    }

    @Override
    public boolean hasStoredNodes() {
        return nodes != null;
    }

    @Override
    public void requireStoredNodes(String use) {
        if (nodes == null) {
            throw new IllegalArgumentException("The graph '" + graphName
                    + "' was generated or projected from integers, so its ids do not refer to nodes of the database, but "
                    + use + ". Project it from nodes, as in gds.graph.project('g', a, b), or use the modes stats and"
                    + " mutate with the graph's own properties.");
        }
    }

    @Override
    public void forEachNode(List<String> labels, Consumer<Node> sink) {
        skipped = 0;
        CatalogNodes stored = Objects.requireNonNull(nodes);
        Linkage.link(() -> idsWith(labels).forEach(id -> {
            Node node = stored.find(id);
            if (node == null) {
                skipped++;
            } else {
                sink.accept(node);
            }
        }));
        if (skipped > 0) {
            context.warnings()
                    .add(skipped + " nodes of the graph '" + graphName
                            + "' have been deleted or have lost their label since it was projected, and were skipped."
                            + " Project it again.");
        }
    }

    @Override
    public boolean admits(Node node) {
        CatalogNodes stored = Objects.requireNonNull(nodes);
        return Linkage.linked(() -> graph.contains(Entities.id(node), selection.labels()) && stored.isProjected(node))
                && passesFilters(node);
    }

    @Override
    public void forEachEdge(Scope scope, EdgeSink sink) {
        for (String type : types()) {
            LongStream ids = IntStream.range(0, scope.size()).mapToLong(node -> {
                context.job().checkAt(node);
                return scope.id(node);
            });
            Linkage.link(() -> graph.forEachRelationship(
                    ids,
                    type,
                    selection.weightProperty(),
                    filters.given.on(type),
                    (from, to, weight) -> sink.accept(from, to, weight, type)));
        }
    }

    /** A directed projection does not know the relationships that end at a node, so this passes over all that it holds. */
    @Override
    public void forEachEdgeAt(Scope at, int most, LongPredicate wanted, EdgeSink sink) {
        for (String type : types()) {
            Linkage.link(() -> graph.forEachRelationship(
                    idsWith(List.of()),
                    type,
                    selection.weightProperty(),
                    filters.given.on(type),
                    (from, to, weight) -> {
                        if (at.indexOf(from) >= 0 ? wanted.test(to) : at.indexOf(to) >= 0 && wanted.test(from)) {
                            sink.accept(from, to, weight, type);
                        }
                    }));
        }
    }

    private Collection<String> types() {
        return selection.types().isEmpty() ? Linkage.linked(graph::types) : new LinkedHashSet<>(selection.types());
    }

    @Override
    public void forEachNeighbour(long[] ids, int most, NeighbourSink sink) {
        for (String type : types()) {
            context.job().check();
            Linkage.link(() -> graph.forEachNeighbour(ids, type, filters.given.on(type), most, neighbour -> {
                if (passes(neighbour)) {
                    sink.accept(type, neighbour);
                }
            }));
        }
    }

    @Override
    public List<String> labelsOf(long id) {
        return Linkage.linked(() -> graph.labelsOf(id)).stream().sorted().toList();
    }

    @Override
    public IntFunction<@Nullable Object> property(Scope scope, String name) {
        IntFunction<@Nullable Object> stored = node -> nodes == null ? null : Entities.property(scope.node(node), name);
        List<String> labels = Linkage.linked(() -> graph.labelsWith(name));
        if (labels.isEmpty()) {
            requireStoredNodes("it lacks the property '" + name + "', which would be read from the database");
            return stored;
        }
        LongFunction<@Nullable Object> values = Linkage.linked(() -> graph.property(name));
        return node -> graph.contains(scope.id(node), labels) ? values.apply(scope.id(node)) : stored.apply(node);
    }

    @Override
    public boolean isStored(String name) {
        return nodes != null && Linkage.linked(() -> graph.labelsWith(name)).isEmpty();
    }

    @Override
    public boolean canRead(String name) {
        return nodes != null || Linkage.linked(graph::nodeProperties).contains(name);
    }

    @Override
    public Set<String> propertyNames(Scope scope) {
        return nodes == null
                ? new TreeSet<>(Linkage.linked(graph::nodeProperties))
                : StoreSource.storedPropertyNames(scope, context);
    }
}
