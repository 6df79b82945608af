package org.attributedcommunities.store.gds;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.core.names.Names;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Filter;
import org.attributedcommunities.store.Filters;
import org.attributedcommunities.store.read.FilterCheck;
import org.attributedcommunities.store.read.Selection;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;

/** The key filters on a catalog graph. Its own labels and properties come first, and the database has those that it lacks. */
final class CatalogFilters {
    /** What GDS calls both the type and the label where a projection has none. A filter on it means the type. */
    private static final String UNTYPED = "__ALL__";

    final Filters given;
    private final CatalogGraph graph;
    private final CallContext context;
    private final List<String> labels;
    private final List<Filter> onNodes;
    /** By property, for those that the graph has for some label. */
    private final Map<String, Projected> projected = new HashMap<>();

    private record Projected(List<String> labels, LongFunction<@Nullable Object> values) {}

    /** Refuses a filter that cannot be applied. {@code types} are those that the call reads from the graph. */
    CatalogFilters(CatalogGraph graph, String owner, Selection selection, List<String> types, CallContext context) {
        this.graph = graph;
        this.context = context;
        given = new Filters(selection.filters(), context);
        labels = graph.labels();
        List<String> storedLabels = graph.hasStoredNodes() ? Entities.labelNames(context.transaction()) : List.of();
        onNodes = given.all().stream()
                .filter(filter -> labels.contains(filter.name()) || storedLabels.contains(filter.name()))
                .filter(filter -> !filter.name().equals(UNTYPED))
                .toList();
        onNodes.stream()
                .flatMap(filter -> filter.properties().stream())
                .filter(property -> !graph.labelsWith(property).isEmpty())
                .forEach(property ->
                        projected.put(property, new Projected(graph.labelsWith(property), graph.property(property))));
        given.all()
                .forEach(filter ->
                        check(filter, owner, types, selection.followedTypes().contains(filter.name())));
    }

    /** A type that attributes have {@code followed} is read in the database, so the filter must apply there too. */
    private void check(Filter filter, String owner, List<String> types, boolean followed) {
        if (followed || (onNodes.contains(filter) && !labels.contains(filter.name()))) {
            FilterCheck.require(filter, context);
        } else {
            Selection.requireKnown(
                    Keys.FILTERS.name(),
                    List.of(filter.name()),
                    Stream.concat(labels.stream(), graph.types().stream()).toList(),
                    owner);
        }
        if (types.contains(filter.name())) {
            // All properties of a graph's relationships are floats, so one stands for them.
            Filter.Candidate any = property -> graph.hasRelationshipProperty(filter.name(), property) ? 0.0 : null;
            filter.requireComparable(
                    List.of(any).iterator(),
                    property -> " The relationships of " + owner + " have only what was projected: add it to that.",
                    context.job());
        } else if (labels.contains(filter.name())) {
            filter.requireComparable(
                    graph.nodeIds()
                            .filter(id -> graph.contains(id, List.of(filter.name())))
                            .mapToObj(this::candidate)
                            .iterator(),
                    property -> Names.suggestion(property, graph.nodeProperties()) + " Check its spelling and case.",
                    context.job());
        }
    }

    /** For a node of the graph, or of the database. */
    boolean passes(long id) {
        for (Filter filter : onNodes) {
            if (hasLabel(id, filter.name()) && !filter.passes(candidate(id))) {
                return false;
            }
        }
        return true;
    }

    private boolean hasLabel(long id, String label) {
        if (labels.contains(label) && graph.contains(id, List.of())) {
            return graph.contains(id, List.of(label));
        }
        Node node = stored(id);
        return node != null && Entities.hasLabel(node, Label.label(label));
    }

    private Filter.Candidate candidate(long id) {
        return property -> {
            Projected own = projected.get(property);
            if (own != null && graph.contains(id, own.labels())) {
                Object value = own.values().apply(id);
                return value instanceof Double number && number.isNaN() ? null : value;
            }
            Node node = stored(id);
            return node == null ? null : Entities.property(node, property);
        };
    }

    private @Nullable Node stored(long id) {
        return graph.hasStoredNodes() ? Entities.find(context.transaction(), id) : null;
    }
}
