package org.attributedcommunities.store.read;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.values.ValueHash;
import org.jspecify.annotations.Nullable;

/**
 * The terms of the communities' digests. They come from values and weights as they are stored, since bins, vocabularies
 * and the unit of weight all shift with nodes elsewhere.
 */
public final class Digests {
    /**
     * The digests of a result.
     *
     * @param sources what they have read of each member
     * @param sums aligned with its communities
     */
    public record OfResult(List<ValueSource> sources, long[] sums) {
        public static final OfResult NONE = new OfResult(List.of(), new long[0]);
    }

    private final Scope scope;
    private final Graph links;
    private final boolean weighted;
    private final long[] ofNodes;

    /** It reads the first {@code count} nodes of the projection. */
    public Digests(
            Projection projection,
            int count,
            List<ValueSource> sources,
            Source source,
            Selection selection,
            CallContext context) {
        scope = projection.scope();
        links = projection.asStored();
        // The weight of a link through a shared neighbour depends on who else shares that.
        weighted = selection.via().isEmpty();
        context.memory().claim(64L * count);
        ofNodes = new long[count];
        Arrays.setAll(ofNodes, node -> Hashing.mix(0, scope.id(node)));
        Scope read = count == scope.size() ? scope : scope.select(Scope.spread(count, count));
        UnaryOperator<Object> hashing = value -> hash(value, context.job());
        ReadAhead ahead = new ReadAhead(source, context);
        sources.stream()
                .filter(from -> from.relationshipType().isEmpty())
                .forEach(from -> ahead.expect(from.property(), hashing));
        for (ValueSource from : sources) {
            HeldValues hashes = (from.relationshipType().isEmpty()
                            ? ahead.take(read, from.property())
                            : Optional.<HeldValues>empty())
                    .orElseGet(() -> HeldValues.read(read, hashes(from, read, source, context), context.job()));
            long name = ValueHash.of(ValueSource.stored(List.of(from)), context.job());
            context.job().forEach(hashes.nodes().length, i -> {
                int node = hashes.nodes()[i];
                long hash = (Long) Objects.requireNonNull(hashes.values()[i]);
                // The sum is the same in any order of the attributes, and without one that the node lacks.
                ofNodes[node] += hash == 0 ? 0 : Hashing.mix(Hashing.mix(name, scope.id(node)), hash);
            });
        }
    }

    /** 0 for a node without a value. */
    private static IntFunction<@Nullable Object> hashes(
            ValueSource from, Scope scope, Source source, CallContext context) {
        if (from.relationshipType().isEmpty()) {
            IntFunction<@Nullable Object> values = source.property(scope, from.property());
            return node -> hash(values.apply(node), context.job());
        }
        Neighbourhood neighbours = new Neighbourhood(from, source, context);
        return node -> {
            long[] sum = {0};
            neighbours.forEach(
                    scope.node(node),
                    neighbour -> sum[0] += hash(Entities.property(neighbour, from.property()), context.job()));
            return sum[0];
        };
    }

    private static long hash(@Nullable Object value, Job job) {
        return value == null ? 0 : ValueHash.of(Entities.withoutNeo4jTypes(value), job);
    }

    /** Whose slots {@link #ofLink} takes. */
    public Graph links() {
        return links;
    }

    public long ofNode(int node) {
        return ofNodes[node];
    }

    /** The same from both ends. */
    public long ofLink(int node, int slot) {
        long one = scope.id(node);
        long other = scope.id(links.target(slot));
        return Hashing.mix(
                Hashing.mix(Hashing.mix(1, Math.min(one, other)), Math.max(one, other)),
                Float.floatToIntBits(weighted ? links.weight(slot) : 1));
    }

    /** Those of whole communities. */
    public static OfResult of(
            List<int[]> communities,
            Projection projection,
            List<ValueSource> sources,
            Source source,
            Selection selection,
            CallContext context) {
        if (communities.isEmpty()) {
            return OfResult.NONE;
        }
        Job job = context.job();
        int nodeCount = projection.scope().size();
        Digests terms = new Digests(projection, nodeCount, sources, source, selection, context);
        // With the last bit set, clearing another never looks for the new end.
        List<BitSet> marks = job.perWorker(BitSet::new);
        marks.forEach(marked -> marked.set(nodeCount));
        List<Long> sums = job.map(
                communities.size(), (worker, index) -> terms.sum(communities.get(index), marks.get(worker), job));
        return new OfResult(sources, sums.stream().mapToLong(Long::longValue).toArray());
    }

    private long sum(int[] members, BitSet earlier, Job job) {
        long sum = 0;
        for (int node : members) {
            job.checkAt(node);
            sum += ofNodes[node];
            for (int slot = links.start(node); slot < links.end(node) && links.target(slot) < node; slot++) {
                sum += earlier.get(links.target(slot)) ? ofLink(node, slot) : 0;
            }
            earlier.set(node);
        }
        Arrays.stream(members).forEach(earlier::clear);
        return sum;
    }
}
