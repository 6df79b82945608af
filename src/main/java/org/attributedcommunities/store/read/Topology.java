package org.attributedcommunities.store.read;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.GraphBuilder;
import org.attributedcommunities.core.names.Names;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.values.Literals;
import org.attributedcommunities.store.values.StoredValue;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** Finds the edges between the nodes of a scope. */
public final class Topology {
    /** Sums of weights are kept as floats. */
    private static final double MAX_WEIGHT = 1e30;

    /** Memory is claimed for this many edges at once. Empirical. */
    private static final int CLAIM_STEP = 4096;

    private final BiConsumer<Scope, Source.EdgeSink> source;
    private final Selection selection;
    private final CallContext context;
    private boolean weighted;
    private long edges;
    private long missingWeights;
    private long strayLinks;

    Topology(Source source, Selection selection, CallContext context) {
        this(source::forEachEdge, selection, context);
    }

    /** {@code source} hands over at least the edges within a scope. */
    Topology(BiConsumer<Scope, Source.EdgeSink> source, Selection selection, CallContext context) {
        this.source = source;
        this.selection = selection;
        this.context = context;
        weighted = selection.weightProperty().isPresent()
                || selection.links().orElse(List.of()).stream()
                        .anyMatch(link -> link instanceof List<?> parts && parts.size() == 3);
    }

    /** A stored weight as a number, or NaN if it is missing. */
    static double weight(@Nullable Object value, Supplier<String> owner) {
        if (value == null || (value instanceof String text && text.isBlank())) {
            return Double.NaN;
        }
        Object parsed = value instanceof String text && text.length() <= Literals.MAX_LENGTH
                ? Literals.number(Names.clean(text)).orElse(value)
                : value;
        if (!(parsed instanceof Number number) || number.doubleValue() < 0 || number.doubleValue() > MAX_WEIGHT) {
            throw new IllegalArgumentException(owner.get() + " is " + StoredValue.show(value)
                    + ", but a weight must be a number from 0 to 1e30. Correct it, or leave weights out.");
        }
        return number.doubleValue();
    }

    Graph graph(Scope scope) {
        return read(scope).apply(context.job());
    }

    /**
     * Reads the edges, and leaves their sorting to any thread. Without stored weights, parallel relationships count once. So each type in typeWeights is first merged in a layer
     * of its own, and the others in one more.
     */
    Function<Job, Graph> read(Scope scope) {
        Map<String, Double> factors = selection.typeWeights();
        Map<String, GraphBuilder> layers = new TreeMap<>();
        GraphBuilder builder = new GraphBuilder(scope.size(), weighted);
        forEachEdge(scope, (from, to, weight, type) -> {
            if (edges % CLAIM_STEP == 0) {
                context.memory().claim(CLAIM_STEP * bytesPerEdge(isWeighted()));
            }
            Double factor = factors.get(type);
            if (factor == null || weighted) {
                builder.add((int) from, (int) to, factor == null ? weight : Math.min(MAX_WEIGHT, factor * weight));
            } else {
                layers.computeIfAbsent(type, first -> newLayer(scope)).add((int) from, (int) to, 1);
            }
        });
        if (missingWeights > 0) {
            context.warnings().add(missingWeights + " relationships have no weight, and count as 1.");
        }
        if (strayLinks > 0) {
            context.warnings()
                    .add(strayLinks + " links have an end that is out of scope or deleted, and were left out.");
        }
        return job -> {
            Graph graph = builder.build(job);
            if (layers.isEmpty()) {
                return graph;
            }
            GraphBuilder sum = new GraphBuilder(scope.size(), true);
            sum.addAll(graph, scope.size(), 1, job);
            layers.forEach(
                    (type, layer) -> sum.addAll(layer.build(job), scope.size(), factors.getOrDefault(type, 1.0), job));
            return sum.build(job);
        };
    }

    private GraphBuilder newLayer(Scope scope) {
        context.memory().claim(8L * scope.size() + CLAIM_STEP * bytesPerEdge(false));
        return new GraphBuilder(scope.size(), false);
    }

    /** Two copies of an edge are alive at once while the graph is built. */
    static long bytesPerEdge(boolean weighted) {
        return weighted ? 32 : 16;
    }

    boolean isWeighted() {
        return weighted || !selection.typeWeights().isEmpty();
    }

    /** Counts the relationships as stored, before parallel ones merge. */
    long count(Scope scope) {
        forEachEdge(scope, (from, to, weight, type) -> {});
        return edges;
    }

    /** Hands over each edge within the scope by its nodes' numbers. */
    void forEachEdge(Scope scope, Source.EdgeSink numbered) {
        boolean listed = selection.links().isPresent();
        Source.EdgeSink sink = (fromId, toId, weight, type) -> {
            int from = scope.indexOf(fromId);
            int to = scope.indexOf(toId);
            if (from < 0 || to < 0) {
                strayLinks += listed ? 1 : 0;
                return;
            }
            if (weight < 0 || weight > MAX_WEIGHT) {
                weight(weight, () -> "The weight of a relationship from node " + scope.cite(from));
            }
            context.job().checkAt(edges);
            missingWeights += Double.isNaN(weight) ? 1 : 0;
            numbered.accept(from, to, Double.isNaN(weight) ? 1 : weight, type);
            edges++;
        };
        selection
                .links()
                .ifPresentOrElse(
                        links -> links.forEach(link -> emitLink(link, scope, sink)), () -> source.accept(scope, sink));
    }

    /** Null if it has been deleted. A node in scope was found a moment ago, so it is not looked up again. */
    private @Nullable Node end(@Nullable Object reference, Scope scope) {
        return reference instanceof Node node && scope.contains(node)
                ? node
                : Entities.resolve(reference, "links", context.transaction()).orElse(null);
    }

    private void emitLink(@Nullable Object link, Scope scope, Source.EdgeSink sink) {
        if (!(link instanceof List<?> parts) || parts.size() < 2 || parts.size() > 3) {
            throw new IllegalArgumentException("links has the entry " + StoredValue.show(link)
                    + ". Each must be [node, node] or [node, node, weight].");
        }
        Node from = end(parts.get(0), scope);
        Node to = end(parts.get(1), scope);
        if (from == null || to == null) {
            strayLinks++;
            return;
        }
        double weight = weighted
                ? weight(
                        parts.size() == 3 ? parts.get(2) : null,
                        () -> "The weight in links from node " + from.getElementId())
                : 1;
        sink.accept(Entities.id(from), Entities.id(to), weight, "");
    }
}
