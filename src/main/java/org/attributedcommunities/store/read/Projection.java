package org.attributedcommunities.store.read;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.compute.Phase;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Boundaries;
import org.attributedcommunities.core.graph.CanonicalOrder;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.InputSize;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;

/**
 * The scope as arrays. Nodes are numbered by their place in the graph, not by their ids.
 *
 * @param asStored the graph before its weights were scaled
 * @param parts those of partitionProperty. The graph has no edge between two
 * @param outflow the warning, if most relationships leave the scope
 */
public record Projection(
        Scope scope, Graph graph, Graph asStored, Boundaries parts, SharedNodes shared, Optional<String> outflow) {
    /** The nodes whose attributes an estimate reads. A limit on time. */
    private static final int SAMPLED_NODES = 5000;

    /** For the surroundings of some nodes, which need no more. */
    static Projection ofEdges(Scope scope, Graph asStored, Job job) {
        return ofEdges(scope, CanonicalOrder.scaled(asStored, job), asStored);
    }

    static Projection ofEdges(Scope scope, Graph graph, Graph asStored) {
        return new Projection(scope, graph, asStored, Boundaries.NONE, SharedNodes.NONE, Optional.empty());
    }

    public static Projection of(Source source, Selection selection, CallContext context) {
        return of(source, selection, context, scope -> {}, new ReadAhead(source, context));
    }

    /** {@code check} may refuse the scope before anything else is read. The calling thread reads {@code ahead} while the others sort the edges. */
    public static Projection of(
            Source source, Selection selection, CallContext context, Consumer<Scope> check, ReadAhead ahead) {
        context.job().progress().enter(Phase.READING_NODES);
        Via via = Via.read(source, selection, context);
        check.accept(via.scope);
        Boundaries parts = Parts.require(selection.partitionProperty(), source, via.scope, context);
        context.job().progress().enter(Phase.READING_RELATIONSHIPS);
        Edges edges = Edges.read(via, parts, context);
        source.filters().review();
        if (via.scope.size() > 0 && selection.followedTypes().isEmpty()) {
            source.filters().reviewIdle();
        }
        Optional<String> outflow = Outflow.warning(via, context.job());
        outflow.ifPresent(context.warnings()::add);
        Function<Job, Projection> sorting = job -> {
            Graph graph = parts.within(edges.graph().apply(job), job);
            int[] order = CanonicalOrder.of(graph, job);
            Graph asStored = CanonicalOrder.renumbered(graph, order, job);
            return new Projection(
                    via.scope.select(order),
                    CanonicalOrder.scaled(asStored, job),
                    asStored,
                    parts.among(order),
                    edges.shared(),
                    outflow);
        };
        if (ahead.expectsAny()) {
            context.job().progress().enter(Phase.READING_ATTRIBUTES);
        }
        Projection projection = ahead.expectsAny()
                ? context.job().beside(() -> ahead.read(via.scope), sorting)
                : sorting.apply(context.job());
        if (parts.hasParts() && projection.graph().edgeCount() == 0) {
            context.warnings().add("No link joins two nodes with the same value of partitionProperty.");
        }
        return projection;
    }

    /** The edges within the scope, with those of via. Any thread may finish their graph, once. */
    private record Edges(Function<Job, Graph> graph, SharedNodes shared) {
        static Edges read(Via via, Boundaries parts, CallContext context) {
            Function<Job, Graph> stored = via.topology().read();
            if (via.selection.via().isEmpty()) {
                return new Edges(stored, SharedNodes.NONE);
            }
            ViaLinks links = new ViaLinks(via, stored.apply(context.job()), true, context);
            Graph linked = links.graph(parts);
            return new Edges(job -> linked, links.sharedNodes());
        }
    }

    /** The heap that it holds, without attributes. */
    public long heldBytes(Job job) {
        return heldBytes(size(List.of(), job)) + 4L * parts.parts().length + shared.bytes();
    }

    public InputSize size(List<Attribute> attributes, Job job) {
        return size(scope.size(), graph.edgeCount(), graph.isWeighted(), attributes, 1, job);
    }

    /**
     * The size without building anything large: edges are counted, and attributes are read on a sample of nodes.
     * {@code attributes} reads them on that sample, and is told whether it is the whole scope.
     */
    public static InputSize survey(
            Source source,
            Selection selection,
            BiFunction<Scope, Boolean, List<Attribute>> attributes,
            CallContext context) {
        Via via = Via.read(source, selection, context);
        int nodes = via.scope.size();
        Scope sample = via.scope.select(via.scope.spread(SAMPLED_NODES));
        return size(
                nodes,
                via.countEdges(),
                selection.isWeighted()
                        || !selection.typeWeights().isEmpty()
                        || !selection.via().isEmpty(),
                attributes.apply(sample, sample.size() == nodes),
                nodes / Math.max(1.0, sample.size()),
                context.job());
    }

    private static InputSize size(
            long nodes, long edges, boolean weighted, List<Attribute> attributes, double scale, Job job) {
        long entries = (long)
                (scale * attributes.stream().mapToLong(Attribute::entryCount).sum());
        // A vocabulary keeps growing at about the rate at which the sample shows tokens only once.
        double unseen = (scale - 1)
                * attributes.stream()
                        .mapToLong(attribute -> attribute instanceof Attribute.Tokens tokens
                                ? Arrays.stream(tokens.rows().columnSizes())
                                        .filter(holders -> holders == 1)
                                        .count()
                                : 0)
                        .sum();
        return new InputSize(
                nodes,
                edges,
                weighted,
                attributes.size(),
                (int) attributes.stream().filter(Attribute::isWhole).count(),
                entries,
                (long) (scale
                        * attributes.stream()
                                .mapToLong(InputSize::coordinatesOf)
                                .sum()),
                attributes.stream().mapToLong(Attribute::width).sum() + (long) unseen,
                job.workers());
    }

    /** The heap that a finished projection holds. */
    public static long heldBytes(InputSize size) {
        return 48 * size.nodes() + size.graphBytes() + (size.weighted() ? 8 * size.edges() : 0) + size.attributeBytes();
    }

    /** The most heap that building one takes. */
    public static long peakBytes(InputSize size) {
        long topology = Scope.BYTES_PER_NODE * size.nodes() + Topology.bytesPerEdge(size.weighted()) * size.edges();
        // Attributes are read while the graph is built.
        return Math.max(
                topology + 12 * size.entries() + 68 * size.nodes() * Math.min(1, size.attributes()),
                heldBytes(size) + (size.width() > 0 ? 112 * size.nodes() + 8 * size.entries() : 0));
    }
}
