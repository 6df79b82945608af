package org.attributedcommunities.store.read;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.GraphBuilder;
import org.attributedcommunities.core.graph.SharedNeighbours;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;

/** The scope, and the nodes through which the key via links it. Without that key, there are none. */
final class Via {
    /** A popular neighbour that this share of the scope has tells nothing about any of them. Empirical. */
    private static final double UNIVERSAL = 0.9;

    final Scope scope;
    /** The scope, and after it the nodes of via that lie outside it. */
    final Scope joint;

    private final Selection selection;
    private final CallContext context;
    /** The nodes of via, by their numbers in the joint scope. */
    private final int[] middles;

    Via(Source source, Selection selection, CallContext context) {
        this.selection = selection;
        this.context = context;
        Scope selected = ScopeReader.read(source, selection, context);
        if (selection.via().isEmpty()) {
            scope = selected;
            joint = selected;
            middles = IntArrays.EMPTY_ARRAY;
            return;
        }
        Scope labelled = ScopeReader.read(source, selection.via(), context);
        context.memory().claim((long) Scope.BYTES_PER_NODE * selected.size());
        scope = selection.labels().isEmpty() && selection.nodes().isEmpty() ? selected.without(labelled) : selected;
        Scope both = scope.followedBy(labelled.without(scope));
        joint = both;
        middles = IntStream.range(0, labelled.size())
                .map(node -> both.indexOf(labelled.id(node)))
                .toArray();
    }

    /** The relationships within the scope, and the links through shared neighbours. Any thread may finish their graph, once. */
    Function<Job, Graph> edges(Topology topology) {
        if (selection.via().isEmpty()) {
            return topology.read(joint);
        }
        Graph linked = throughMiddles(topology.graph(joint));
        return job -> linked;
    }

    private Graph throughMiddles(Graph stored) {
        Job job = context.job();
        context.memory().claim(8L * stored.slotCount() + 8L * middles.length);
        int[] telling = Arrays.stream(middles)
                .filter(middle -> !isUniversal(sharersOf(stored, middle)))
                .toArray();
        SparseRows sharers = stored.edgesFrom(telling, node -> node < scope.size(), job);
        long pairs = SharedNeighbours.pairCount(sharers, SharedNeighbours.CIRCLES);
        if (telling.length < middles.length) {
            context.warnings()
                    .add((middles.length - telling.length)
                            + " nodes of via are shared by nearly the whole scope, so they link none.");
        } else if (pairs == 0) {
            context.warnings()
                    .add("No two nodes in scope share a neighbour with a label in via " + selection.via()
                            + ". Check via and relationshipTypes.");
        }
        return linked(stored, sharers, scope.size(), context);
    }

    /** The edges among the first {@code nodeCount} nodes, with those between the nodes of each row of {@code sharers}. */
    static Graph linked(Graph stored, SparseRows sharers, int nodeCount, CallContext context) {
        Job job = context.job();
        context.memory()
                .claim((SharedNeighbours.pairCount(sharers, SharedNeighbours.CIRCLES) + stored.edgeCount())
                        * Topology.bytesPerEdge(true));
        GraphBuilder edges = new GraphBuilder(nodeCount, true);
        edges.addAll(stored, nodeCount, 1, job);
        SharedNeighbours.link(sharers, SharedNeighbours.CIRCLES, edges, job);
        return edges.build(job);
    }

    /** Neighbours ascend, and those in scope have the lowest numbers. */
    private int sharersOf(Graph stored, int middle) {
        int slot = stored.slotOf(middle, scope.size());
        return (slot < 0 ? -slot - 1 : slot) - stored.start(middle);
    }

    private boolean isUniversal(int sharers) {
        return !SharedNeighbours.linksAllPairs(sharers, SharedNeighbours.CIRCLES)
                && sharers >= UNIVERSAL * scope.size();
    }

    /** At least the edges of {@link #edges}, and those that it reads to find them. */
    long count(Topology topology) {
        if (selection.via().isEmpty()) {
            return topology.count(scope);
        }
        int[] sharers = new int[joint.size()];
        long[] stored = {0};
        topology.forEachEdge(joint, (from, to, weight, type) -> {
            sharers[(int) from] += to < scope.size() ? 1 : 0;
            sharers[(int) to] += from < scope.size() ? 1 : 0;
            stored[0]++;
        });
        return stored[0]
                + Arrays.stream(middles)
                        .mapToLong(middle -> SharedNeighbours.pairCount(sharers[middle], SharedNeighbours.CIRCLES))
                        .sum();
    }
}
