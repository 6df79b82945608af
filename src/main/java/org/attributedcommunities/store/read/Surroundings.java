package org.attributedcommunities.store.read;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectRBTreeMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.compute.Phase;
import org.attributedcommunities.core.graph.CanonicalOrder;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.result.CommunityNodes;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/**
 * The nodes to place with their neighbours, read at the cost of their own relationships.
 *
 * @param projection has the new nodes first, and only the edges at those
 */
public record Surroundings(Projection projection, int newCount) {
    /** The relationships that are read at a node of via. A limit on time; those of a more popular one count for next to nothing. */
    private static final int SHARERS = 200;

    /** A relationship as it was read, and its place in the list. */
    private static final int BYTES_PER_EDGE = 56;

    private record Edge(long from, long to, double weight, String type) {}

    /** The new nodes are those that the selection lists, or else those in scope that are {@code lacking} a community. */
    public static Surroundings read(
            Source source, Selection selection, Function<Scope, IntPredicate> lacking, CallContext context) {
        context.job().progress().enter(Phase.READING_NODES);
        Reader reader = new Reader(source, selection, context);
        Scope newcomers = reader.newcomers(lacking);
        context.job().progress().enter(Phase.READING_RELATIONSHIPS);
        return new Surroundings(reader.around(newcomers), newcomers.size());
    }

    public Scope scope() {
        return projection.scope();
    }

    /** The same, where these are not new after all. They come right after those that are. */
    public Surroundings except(BitSet settled, Job job) {
        if (settled.isEmpty()) {
            return this;
        }
        int[] order = Stream.of(
                        IntStream.range(0, newCount).filter(node -> !settled.get(node)),
                        settled.stream(),
                        IntStream.range(newCount, scope().size()))
                .flatMapToInt(nodes -> nodes)
                .toArray();
        return new Surroundings(
                Projection.of(
                        scope().select(order),
                        CanonicalOrder.renumbered(projection.asStored(), order, job),
                        Optional.empty(),
                        job),
                newCount - settled.cardinality());
    }

    /** The same with further nodes, which have no edges. */
    public Surroundings with(Collection<Node> others) {
        Scope all = scope().followedBy(Scope.ofNodes(List.copyOf(others)).without(scope()));
        Graph graph = projection.graph();
        int[] offsets = Arrays.copyOf(graph.offsets(), all.size() + 1);
        Arrays.fill(offsets, graph.nodeCount(), offsets.length, graph.slotCount());
        return new Surroundings(
                new Projection(
                        all,
                        new Graph(offsets, graph.columns(), graph.values()),
                        new Graph(
                                offsets, graph.columns(), projection.asStored().values()),
                        Optional.empty()),
                newCount);
    }

    private static final class Reader {
        private final Source source;
        private final Selection selection;
        private final CallContext context;
        private final List<Edge> edges = new ArrayList<>();
        private final Long2ObjectMap<Node> inScope = new Long2ObjectRBTreeMap<>();
        private final Long2ObjectMap<Node> middles = new Long2ObjectRBTreeMap<>();
        private final LongSet seen = new LongOpenHashSet();

        Reader(Source source, Selection selection, CallContext context) {
            this.source = source;
            this.selection = selection;
            this.context = context;
        }

        Scope newcomers(Function<Scope, IntPredicate> lackingIn) {
            long held = context.memory().needed();
            Scope scope = ScopeReader.read(source, selection, context);
            if (selection.nodes().isPresent()) {
                return scope;
            }
            IntPredicate lacks = lackingIn.apply(scope);
            Scope lacking = scope.select(IntStream.range(0, scope.size())
                    .filter(node -> {
                        context.job().checkAt(node);
                        return lacks.test(node) && !isOnlyMiddle(scope.id(node));
                    })
                    .toArray());
            context.memory().shrinkTo(held + (long) Scope.BYTES_PER_NODE * lacking.size());
            return lacking;
        }

        Projection around(Scope newcomers) {
            if (selection.links().isPresent()) {
                selection.links().get().forEach(this::meetEnds);
            } else {
                source.forEachEdgeAt(
                        newcomers, Integer.MAX_VALUE, id -> meet(id) || middles.containsKey(id), this::keep);
                // A shared neighbour that is new itself has been read already.
                Scope shared = scopeOf(middles).without(newcomers);
                if (shared.size() > 0) {
                    source.forEachEdgeAt(shared, SHARERS, id -> newcomers.indexOf(id) < 0 && meet(id), this::keep);
                }
            }
            Scope scope = newcomers.followedBy(scopeOf(inScope).without(newcomers));
            Scope joint = scope.followedBy(scopeOf(middles).without(scope));
            Job job = context.job();
            Graph stored = new Topology(
                            (within, sink) ->
                                    edges.forEach(edge -> sink.accept(edge.from, edge.to, edge.weight, edge.type)),
                            selection,
                            context)
                    .graph(joint);
            Graph linked = middles.isEmpty()
                    ? stored
                    : Via.linked(
                            stored,
                            stored.edgesFrom(
                                    middles.keySet()
                                            .longStream()
                                            .mapToInt(joint::indexOf)
                                            .toArray(),
                                    node -> node < scope.size(),
                                    job),
                            scope.size(),
                            context);
            Graph graph = linked.filter((node, slot) -> Math.min(node, linked.target(slot)) < newcomers.size(), job);
            return Projection.of(scope, graph, Optional.empty(), job);
        }

        /** A malformed link is refused when the edges are built. */
        private void meetEnds(@Nullable Object link) {
            context.job().check();
            if (link instanceof List<?> parts) {
                parts.stream()
                        .limit(2)
                        .forEach(end -> Entities.resolve(end, "links", context.transaction())
                                .ifPresent(node -> meet(Entities.id(node))));
            }
        }

        /** Sorts a node into the scope, the nodes of via or neither, and tells whether it is in scope. */
        private boolean meet(long id) {
            if (seen.add(id)) {
                context.memory().claim(Scope.BYTES_PER_NODE + 2L * Neighbourhood.BYTES_PER_ENTRY);
                Node node = Entities.find(context.transaction(), id);
                if (node != null && !CommunityNodes.isOne(node)) {
                    if (isMiddle(id)) {
                        middles.put(id, node);
                    }
                    if (source.admits(node) && !isOnlyMiddle(id)) {
                        inScope.put(id, node);
                    }
                }
            }
            return inScope.containsKey(id);
        }

        private boolean isMiddle(long id) {
            return !selection.via().isEmpty() && !Collections.disjoint(selection.via(), source.labelsOf(id));
        }

        private boolean isOnlyMiddle(long id) {
            return !selection.via().isEmpty() && selection.isOnlyVia(source.labelsOf(id));
        }

        private void keep(long from, long to, double weight, String type) {
            context.memory().claim(BYTES_PER_EDGE);
            edges.add(new Edge(from, to, weight, type));
        }

        private static Scope scopeOf(Long2ObjectMap<Node> nodes) {
            return Scope.ofNodes(List.copyOf(nodes.values()));
        }
    }
}
