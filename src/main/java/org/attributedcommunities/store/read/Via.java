package org.attributedcommunities.store.read;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.attributedcommunities.config.ViaPath;
import org.attributedcommunities.core.graph.SharedNeighbours;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;

/** The scope, and the nodes through which the key via links it. Without that key, there are none. */
final class Via {
    final Scope scope;
    /** The scope, and after it the nodes of via that lie outside it. */
    final Scope joint;

    final Source source;
    final Selection selection;
    private final CallContext context;
    /** For each label of via, the numbers of its nodes in the joint scope. */
    private final Map<String, BitSet> labelled = new HashMap<>();

    /** {@code byLabel} has the nodes of via. */
    Via(Scope scope, Map<String, Scope> byLabel, Source source, Selection selection, CallContext context) {
        this.scope = scope;
        this.source = source;
        this.selection = selection;
        this.context = context;
        joint = byLabel.isEmpty() ? scope : scope.followedBy(union(byLabel).without(scope));
        byLabel.forEach((label, nodes) -> {
            BitSet numbers = new BitSet();
            IntStream.range(0, nodes.size()).forEach(node -> numbers.set(joint.indexOf(nodes.id(node))));
            labelled.put(label, numbers);
        });
    }

    /** All that the selection names. */
    static Via read(Source source, Selection selection, CallContext context) {
        Scope selected = ScopeReader.read(source, selection, context);
        Map<String, Scope> byLabel = new TreeMap<>();
        selection.viaLabels().forEach(label -> byLabel.put(label, ScopeReader.read(source, List.of(label), context)));
        if (!byLabel.isEmpty()) {
            context.memory().claim((long) Scope.BYTES_PER_NODE * selected.size());
        }
        boolean takesAll = selection.labels().isEmpty() && selection.nodes().isEmpty();
        return new Via(
                takesAll && !byLabel.isEmpty() ? selected.without(union(byLabel)) : selected,
                byLabel,
                source,
                selection,
                context);
    }

    private static Scope union(Map<String, Scope> byLabel) {
        return byLabel.values().stream()
                .reduce((first, next) -> first.followedBy(next.without(first)))
                .orElseThrow();
    }

    /** The numbers of the nodes with any of these labels of via. */
    BitSet withAny(Collection<String> labels) {
        BitSet nodes = new BitSet();
        labels.forEach(label -> nodes.or(Objects.requireNonNull(labelled.get(label))));
        return nodes;
    }

    /** At least the edges within the joint scope. Listed links stand for those within the scope, and for those of each label of via that they lead to. */
    void forEachEdge(Source.EdgeSink sink) {
        if (selection.links().isEmpty()) {
            source.forEachEdge(joint, sink);
            return;
        }
        if (selection.links().get().isEmpty() && !labelled.isEmpty()) {
            context.warnings().add("links is empty, so all links come from the stored relationships of via.");
        }
        BitSet listed = new BitSet();
        LongPredicate isSelected = id -> joint.indexOf(id) >= 0;
        ListedLinks.forEach(source, selection, context, isSelected, (from, to, weight, type) -> {
            listed.set(joint.indexOf(from));
            listed.set(joint.indexOf(to));
            sink.accept(from, to, weight, type);
        });
        listed.clear(0, scope.size());
        BitSet taken = new BitSet();
        labelled.values().stream().filter(listed::intersects).forEach(taken::or);
        int[] others = IntStream.range(scope.size(), joint.size())
                .filter(node -> !taken.get(node))
                .toArray();
        source.forEachEdgeAt(joint.select(others), Integer.MAX_VALUE, isSelected, sink);
    }

    /** At least the edges of the projection, and those that are read to find them. It makes a pass for each step of a path. */
    long countEdges() {
        long edges = 0;
        long stored = selection.via().isEmpty() ? topology().forEachEdge((from, to, weight, type) -> {}) : 0;
        for (ViaPath path : selection.via()) {
            long[] ways = new long[joint.size()];
            Arrays.fill(ways, 0, scope.size(), 1);
            for (List<String> step : path.steps()) {
                long[] behind = ways;
                long[] ahead = new long[joint.size()];
                BitSet next = withAny(step);
                stored = topology().forEachEdge((from, to, weight, type) -> {
                    ahead[(int) from] += next.get((int) from) ? behind[(int) to] : 0;
                    ahead[(int) to] += next.get((int) to) ? behind[(int) from] : 0;
                });
                Arrays.setAll(ahead, node -> Math.min(scope.size(), ahead[node]));
                ways = ahead;
            }
            edges += Arrays.stream(ways)
                    .map(sharers -> SharedNeighbours.pairCount(
                            (int) Math.min(sharers, path.maxDegree()), SharedNeighbours.CIRCLES))
                    .sum();
        }
        return stored + edges;
    }

    Topology topology() {
        return new Topology(this, this::forEachEdge, context);
    }
}
