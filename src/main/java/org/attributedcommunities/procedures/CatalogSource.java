package org.attributedcommunities.procedures;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.LongToIntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.attributedcommunities.gds.CatalogGraph;
import org.attributedcommunities.graph.Cover;
import org.attributedcommunities.projection.Scope;
import org.attributedcommunities.projection.Selection;
import org.attributedcommunities.projection.Source;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;

/** A graph in the GDS catalog as scope and topology. Properties that it lacks come from the database. */
final class CatalogSource implements Source {
    /** A mutation has an entry for every node of the catalog graph, in scope or not. */
    private static final int BYTES_PER_CATALOG_NODE = 32;

    private final Call call;
    private final Selection selection;
    private final CatalogGraph graph;

    CatalogSource(Call call) {
        this.call = call;
        selection = call.selection;
        graph = linked(() -> new CatalogGraph(
                call.host.user(), call.host.database.databaseName(), call.config.get(Keys.GRAPH_NAME)));
        String owner = "the graph '" + call.config.get(Keys.GRAPH_NAME) + "'";
        Selection.requireKnown("nodeLabels", selection.labels(), linked(graph::labels), owner);
        Selection.requireKnown("relationshipTypes", selection.types(), linked(graph::types), owner);
        Selection.requireKnown(
                "relationshipWeightProperty",
                selection.weightProperty().stream().toList(),
                linked(graph::relationshipProperties),
                owner);
    }

    /** Turns a GDS that is absent, or whose classes differ from those compiled against, into an ordinary error. */
    static <T> T linked(Supplier<T> use) {
        try {
            return use.get();
        } catch (LinkageError error) {
            throw new IllegalStateException(
                    "graphName needs the Graph Data Science library, and GDS is not installed or is a version that this plugin cannot link to ("
                            + error
                            + "). Install GDS 2.13, or pass nodeLabels and relationshipTypes in place of graphName.");
        }
    }

    private static void link(Runnable use) {
        linked(() -> {
            use.run();
            return true;
        });
    }

    @Override
    public void forEachNode(Consumer<Node> sink) {
        link(() -> graph.nodeIds()
                .filter(id -> {
                    call.job().checkAt(id);
                    return graph.contains(id, selection.labels());
                })
                .mapToObj(this::stored)
                .forEach(sink));
    }

    private Node stored(long id) {
        try {
            return Scope.byId(call.host.transaction, id);
        } catch (NotFoundException deleted) {
            throw new IllegalArgumentException("The graph that graphName names has the node " + id
                    + ", which the database no longer has. Project the graph again.");
        }
    }

    @Override
    public boolean admits(Node node) {
        return linked(() -> graph.contains(Scope.id(node), selection.labels()));
    }

    @Override
    public void forEachEdge(Scope scope, EdgeSink sink) {
        link(() -> (selection.types().isEmpty() ? graph.types() : selection.types())
                .stream()
                        .distinct()
                        .forEach(type ->
                                graph.forEachRelationship(type, selection.weightProperty(), sink::accept, call.job())));
    }

    @Override
    public Function<Node, @Nullable Object> property(String name) {
        List<String> labels = linked(() -> graph.labelsWith(name));
        if (labels.isEmpty()) {
            return node -> Scope.property(node, name);
        }
        LongFunction<@Nullable Object> values = linked(() -> graph.property(name));
        return node ->
                graph.contains(Scope.id(node), labels) ? values.apply(Scope.id(node)) : Scope.property(node, name);
    }

    void requireUnused(String property) {
        Stream.of("", "Ids", "Scores", "OutlierScore")
                .map(suffix -> property + suffix)
                .filter(linked(graph::nodeProperties)::contains)
                .findFirst()
                .ifPresent(taken -> {
                    throw new IllegalArgumentException(
                            "mutateProperty would add '" + taken
                                    + "', which the graph already has. Choose another name, or drop it with gds.graph.nodeProperties.drop.");
                });
    }

    /** Adds the result to the graph, and returns how many values that is. GDS has no null, so no community is -1. */
    long mutate(String property, Scope scope, Cover cover, boolean withOutliers) {
        call.reading.memory().claim(BYTES_PER_CATALOG_NODE * linked(graph::nodeCount));
        LongToIntFunction index = id -> {
            call.job().checkAt(id);
            return scope.indexOf(id);
        };
        LongFunction<long[]> ids =
                id -> index.applyAsInt(id) < 0 ? LongArrays.EMPTY_ARRAY : cover.idsOf(scope.indexOf(id));
        List<String> labels = selection.labels();
        link(() -> {
            // Every array is filled before any is added, so that a stop leaves the graph as it was.
            List<Runnable> additions = new ArrayList<>(List.of(
                    graph.longs(
                            property,
                            labels,
                            id -> Arrays.stream(ids.apply(id)).findFirst().orElse(-1)),
                    graph.arrays(property + "Ids", labels, long[].class, ids),
                    graph.arrays(
                            property + "Scores",
                            labels,
                            double[].class,
                            id -> index.applyAsInt(id) < 0
                                    ? DoubleArrays.EMPTY_ARRAY
                                    : cover.scoresOf(scope.indexOf(id)))));
            if (withOutliers) {
                additions.add(graph.doubles(
                        property + "OutlierScore",
                        labels,
                        id -> cover.deviationsOf(index.applyAsInt(id)).stream()
                                .mapToDouble(deviation -> deviation.outlier().score())
                                .max()
                                .orElse(0)));
            }
            additions.forEach(Runnable::run);
        });
        return (withOutliers ? 4L : 3L) * scope.size();
    }
}
