package org.attributedcommunities.store.read;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.compute.Phase;
import org.attributedcommunities.core.graph.CanonicalOrder;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.neo4j.graphdb.Node;

/**
 * The nodes to place with their neighbours, read at the cost of their own relationships.
 *
 * @param projection has the new nodes first, and only the edges at those
 */
public record Surroundings(Projection projection, int newCount) {
    /** The new nodes are those that the selection lists, or else those in scope that are {@code lacking} a community. */
    public static Surroundings read(
            Source source, Selection selection, Function<Scope, IntPredicate> lacking, CallContext context) {
        context.job().progress().enter(Phase.READING_NODES);
        Scope newcomers = newcomers(source, selection, lacking, context);
        context.job().progress().enter(Phase.READING_RELATIONSHIPS);
        return new Surroundings(new SurroundingsReader(newcomers, source, selection, context).read(), newcomers.size());
    }

    private static Scope newcomers(
            Source source, Selection selection, Function<Scope, IntPredicate> lackingIn, CallContext context) {
        long held = context.memory().needed();
        Scope scope = ScopeReader.read(source, selection, context);
        if (selection.nodes().isPresent()) {
            return scope;
        }
        IntPredicate lacks = lackingIn.apply(scope);
        Scope lacking = scope.select(IntStream.range(0, scope.size())
                .filter(node -> {
                    context.job().checkAt(node);
                    return lacks.test(node)
                            && (selection.via().isEmpty() || !selection.isOnlyVia(source.labelsOf(scope.id(node))));
                })
                .toArray());
        context.memory().shrinkTo(held + (long) Scope.BYTES_PER_NODE * lacking.size());
        return lacking;
    }

    /** Those of the same new nodes under another selection. */
    public Surroundings readAgain(Source source, Selection selection, CallContext context) {
        return new Surroundings(new SurroundingsReader(newcomers(), source, selection, context).read(), newCount);
    }

    public Scope newcomers() {
        return scope().select(IntStream.range(0, newCount).toArray());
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
                Projection.ofEdges(
                        scope().select(order), CanonicalOrder.renumbered(projection.asStored(), order, job), job),
                newCount - settled.cardinality());
    }

    /** The same with further nodes, which have no edges. */
    public Surroundings with(Collection<Node> others) {
        Scope all = scope().followedBy(Scope.ofNodes(List.copyOf(others)).without(scope()));
        Graph graph = projection.graph();
        int[] offsets = Arrays.copyOf(graph.offsets(), all.size() + 1);
        Arrays.fill(offsets, graph.nodeCount(), offsets.length, graph.slotCount());
        return new Surroundings(
                Projection.ofEdges(
                        all,
                        new Graph(offsets, graph.columns(), graph.values()),
                        new Graph(
                                offsets, graph.columns(), projection.asStored().values())),
                newCount);
    }
}
