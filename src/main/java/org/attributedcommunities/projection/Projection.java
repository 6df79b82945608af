package org.attributedcommunities.projection;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.compute.Phase;
import org.attributedcommunities.graph.Attribute;
import org.attributedcommunities.graph.CanonicalOrder;
import org.attributedcommunities.graph.Graph;
import org.attributedcommunities.graph.InputSize;
import org.attributedcommunities.values.AttributeSpec;

/** The scope as arrays. Nodes are numbered by their place in the graph, not by their ids. */
public record Projection(Scope scope, Graph graph) {
    /** The nodes whose attributes an estimate reads. A limit on time. */
    private static final int SAMPLED_NODES = 5000;

    public static Projection of(Source source, Selection selection, CallContext context) {
        return of(source, selection, context, scope -> {});
    }

    /** {@code check} may refuse the scope before anything else is read. */
    public static Projection of(Source source, Selection selection, CallContext context, Consumer<Scope> check) {
        Topology topology = new Topology(source, selection, context);
        context.job().progress().enter(Phase.READING_NODES);
        Scope stored = ScopeReader.read(source, selection, context);
        check.accept(stored);
        context.job().progress().enter(Phase.READING_RELATIONSHIPS);
        Graph graph = topology.graph(stored);
        int[] order = CanonicalOrder.of(graph, context.job());
        return new Projection(stored.select(order), CanonicalOrder.apply(graph, order, context.job()));
    }

    public InputSize size(List<Attribute> attributes, Job job) {
        return size(scope.size(), graph.edgeCount(), graph.isWeighted(), attributes, 1, job);
    }

    /** The size without building anything large: edges are counted, and attributes are read on a sample of nodes. */
    public static InputSize survey(Source source, Selection selection, List<AttributeSpec> specs, CallContext context) {
        Topology topology = new Topology(source, selection, context);
        Scope scope = ScopeReader.read(source, selection, context);
        int sampled = Math.min(SAMPLED_NODES, scope.size());
        Scope sample = scope.select(IntStream.range(0, sampled)
                .map(i -> (int) ((long) i * scope.size() / sampled))
                .toArray());
        AttributeReader reader = new AttributeReader(source, sample, context);
        List<Attribute> attributes = sampled == scope.size()
                ? reader.readAll(specs)
                : specs.stream()
                        .flatMap(spec -> reader.readIfPresent(spec).stream())
                        .toList();
        return size(
                scope.size(),
                topology.count(scope),
                topology.isWeighted(),
                attributes,
                scope.size() / Math.max(1.0, sampled),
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
                entries,
                attributes.stream().mapToLong(Attribute::width).sum() + (long) unseen,
                job.workers());
    }

    /** The heap that a finished projection holds. */
    public static long heldBytes(InputSize size) {
        return 40 * size.nodes() + size.graphBytes() + size.attributeBytes();
    }

    /** The most heap that building one takes. */
    public static long peakBytes(InputSize size) {
        long topology = Scope.BYTES_PER_NODE * size.nodes() + Topology.bytesPerEdge(size.weighted()) * size.edges();
        return Math.max(topology, heldBytes(size) + (size.width() > 0 ? 32 * size.nodes() + 8 * size.entries() : 0));
    }
}
