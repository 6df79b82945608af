package org.attributedcommunities.store.read;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.GraphBuilder;
import org.attributedcommunities.core.names.Names;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.values.Literals;
import org.attributedcommunities.store.values.StoredValue;
import org.jspecify.annotations.Nullable;

/** Finds the edges between the nodes of a joint scope. */
public final class Topology {
    /** Sums of weights are kept as floats. */
    static final double MAX_WEIGHT = 1e30;

    private final Via via;
    private final Scope scope;
    private final Consumer<Source.EdgeSink> source;
    private final Selection selection;
    private final CallContext context;
    private final boolean weighted;
    private long edges;
    private long missingWeights;

    /** {@code source} hands over at least the edges within the joint scope. */
    Topology(Via via, Consumer<Source.EdgeSink> source, CallContext context) {
        this.via = via;
        this.source = source;
        this.context = context;
        scope = via.joint;
        selection = via.selection;
        weighted = selection.isWeighted();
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
                    + ", but a weight must be a number from 0 to 1e30. Correct it, or leave weights out."
                    + (parsed instanceof Number signed && signed.doubleValue() < 0
                            ? " filters can leave out the negative ones, and an attribute's relationshipProperty can read them."
                            : ""));
        }
        return number.doubleValue();
    }

    /**
     * Reads the edges, and leaves their sorting to any thread. Without stored weights, parallel relationships count once. So each type in typeWeights is first merged in a layer
     * of its own, and the others in one more.
     */
    Function<Job, Graph> read() {
        Map<String, Double> factors = selection.typeWeights();
        Map<String, GraphBuilder> layers = new TreeMap<>();
        GraphBuilder builder = new GraphBuilder(scope.size(), weighted);
        long bytesPerEdge = bytesPerEdge(isWeighted());
        forEachEdge((from, to, weight, type) -> {
            context.memory().claim(bytesPerEdge);
            Double factor = factors.get(type);
            if (factor == null || weighted) {
                builder.add((int) from, (int) to, factor == null ? weight : Math.min(MAX_WEIGHT, factor * weight));
            } else {
                layers.computeIfAbsent(type, first -> newLayer()).add((int) from, (int) to, 1);
            }
        });
        if (missingWeights > 0) {
            context.warnings().add(missingWeights + " relationships have no weight, and count as 1." + weightAdvice());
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

    /** Where no relationship has the property, something else may. */
    private String weightAdvice() {
        return selection
                .weightProperty()
                .filter(property -> missingWeights == edges)
                .map(property -> Whereabouts.of(property, via.source, scope, context)
                        .forRelationshipWeight(selection.viaLabels()))
                .orElse("");
    }

    private GraphBuilder newLayer() {
        context.memory().claim(8L * scope.size());
        return new GraphBuilder(scope.size(), false);
    }

    /** Two copies of an edge are alive at once while the graph is built. */
    static long bytesPerEdge(boolean weighted) {
        return weighted ? 32 : 16;
    }

    private boolean isWeighted() {
        return weighted || !selection.typeWeights().isEmpty();
    }

    /** Hands over each edge by its nodes' numbers, and counts them as stored, before parallel ones merge. */
    long forEachEdge(Source.EdgeSink numbered) {
        source.accept((fromId, toId, weight, type) -> {
            int from = scope.indexOf(fromId);
            int to = scope.indexOf(toId);
            if (from < 0 || to < 0) {
                return;
            }
            if (weight < 0 || weight > MAX_WEIGHT) {
                weight(weight, () -> "The weight of a relationship from node " + scope.cite(from));
            }
            context.job().checkAt(edges);
            missingWeights += weighted && Double.isNaN(weight) ? 1 : 0;
            numbered.accept(from, to, Double.isNaN(weight) ? 1 : weight, type);
            edges++;
        });
        return edges;
    }
}
