package org.attributedcommunities.store.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.attributedcommunities.config.ViaPath;
import org.attributedcommunities.core.graph.Boundaries;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.GraphBuilder;
import org.attributedcommunities.core.graph.Proportions;
import org.attributedcommunities.core.graph.SharedNeighbours;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Scope;
import org.jspecify.annotations.Nullable;

/** Links the scope through the neighbours of via, and says what is odd about those. */
final class ViaLinks {
    private final Via via;
    private final Graph stored;
    private final boolean isWhole;
    private final CallContext context;
    private final List<Sharers> paths = new ArrayList<>();
    private final BitSet universal = new BitSet();
    private final BitSet passedOver = new BitSet();
    private boolean anyShared;

    /** {@code stored} is over the joint scope. Neighbours are only judged if that {@code isWhole}, and not just the part around some nodes. */
    ViaLinks(Via via, Graph stored, boolean isWhole, CallContext context) {
        this.via = via;
        this.stored = stored;
        this.isWhole = isWhole;
        this.context = context;
        for (ViaPath path : via.selection.via()) {
            Sharers all = Sharers.along(path, via, stored, passedOver, context);
            double[] factors = weights(all);
            Arrays.setAll(factors, row -> links(all, row) ? factors[row] : 0);
            paths.add(all.scaled(factors, context));
            if (isWhole) {
                path.lastLabels().forEach(label -> warnOfPlaceholders(label, all, factors));
            }
        }
    }

    private boolean links(Sharers sharers, int row) {
        int degree = sharers.rows().size(row);
        anyShared |= degree > 1;
        if (degree < 2 || degree > sharers.path().maxDegree()) {
            return false;
        }
        // A popular neighbour that nearly all have tells nothing about any of them.
        if (isWhole
                && !SharedNeighbours.linksAllPairs(degree, SharedNeighbours.CIRCLES)
                && Proportions.isNearlyAll(degree, via.scope.size())) {
            universal.set(sharers.neighbours()[row]);
        }
        return !universal.get(sharers.neighbours()[row]);
    }

    /** By row. Only a neighbour that the scope reaches is read. */
    private double[] weights(Sharers sharers) {
        double[] weights = new double[sharers.neighbours().length];
        Arrays.fill(weights, 1);
        sharers.path().weightProperty().ifPresent(property -> {
            int[] rows = IntStream.range(0, weights.length)
                    .filter(row -> sharers.rows().size(row) > 0)
                    .toArray();
            Scope reached = via.joint.select(
                    Arrays.stream(rows).map(row -> sharers.neighbours()[row]).toArray());
            IntFunction<@Nullable Object> values = via.source.property(reached, property);
            int missing = 0;
            for (int i = 0; i < rows.length; i++) {
                context.job().checkAt(i);
                int node = i;
                double weight = Topology.weight(
                        values.apply(node),
                        () -> "The weightProperty '" + property + "' of node " + reached.cite(node));
                missing += Double.isNaN(weight) ? 1 : 0;
                weights[rows[i]] = Double.isNaN(weight) ? 1 : weight;
            }
            reviewWeights(property, reached, missing);
        });
        return weights;
    }

    private void reviewWeights(String property, Scope reached, int missing) {
        if (isWhole && missing > 0 && missing == reached.size()) {
            throw new IllegalArgumentException("via names the weightProperty '" + property
                    + "', which no shared neighbour has."
                    + Whereabouts.of(property, via.source, reached, context).forNeighbourWeight());
        }
        if (missing > 0) {
            context.warnings().add(missing + " nodes of via have no '" + property + "', and count as 1.");
        }
    }

    /** One that a single node has is among its like too. */
    private void warnOfPlaceholders(String label, Sharers sharers, double[] factors) {
        BitSet labelled = via.withAny(List.of(label));
        int[] rows = IntStream.range(0, factors.length)
                .filter(row -> labelled.get(sharers.neighbours()[row])
                        && (factors[row] > 0 || sharers.rows().size(row) == 1))
                .toArray();
        Placeholders.warning(label, sharers, rows, via.joint).ifPresent(context.warnings()::add);
    }

    /** The stored edges within the scope, with the links through shared neighbours. */
    Graph graph(Boundaries boundaries) {
        int nodeCount = via.scope.size();
        context.memory().claim(stored.edgeCount() * Topology.bytesPerEdge(true));
        GraphBuilder edges = new GraphBuilder(nodeCount, true);
        paths.forEach(path -> path.link(edges, nodeCount, boundaries, context));
        if (isWhole) {
            warn(edges.isEmpty());
        }
        edges.addAll(stored, nodeCount, 1, context.job());
        return edges.build(context.job());
    }

    private void warn(boolean linksNone) {
        List<String> warnings = context.warnings();
        if (!passedOver.isEmpty()) {
            warnings.add(passedOver.cardinality() + " nodes on a path of via lead from very many nodes to very many"
                    + " others, whatever maxDegree is, so they link none: "
                    + Placeholders.cite(passedOver.stream(), via.joint) + ".");
        }
        if (!universal.isEmpty()) {
            warnings.add(universal.cardinality() + " nodes of via are shared by nearly the whole scope, so they link"
                    + " none: " + Placeholders.cite(universal.stream(), via.joint)
                    + ". maxDegree leaves them out without a word.");
        } else if (linksNone && anyShared) {
            warnings.add("The shared neighbours of via link no two nodes in scope. Check minShared, maxDegree,"
                    + " weightProperty and partitionProperty.");
        } else if (linksNone) {
            warnings.add("No two nodes in scope share a neighbour with a label in via " + via.selection.viaLabels()
                    + "."
                    + PathSearch.from(via, via.selection.viaLabels(), context.job())
                            .map(path -> " They do share :" + path.get(path.size() - 1) + " nodes: pass "
                                    + PathSearch.asKey(path) + ".")
                            .orElse(" Check via and relationshipTypes."));
        }
    }

    SharedNodes sharedNodes() {
        return new SharedNodes(via.joint, paths);
    }
}
