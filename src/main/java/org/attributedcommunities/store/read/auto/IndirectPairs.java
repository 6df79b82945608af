package org.attributedcommunities.store.read.auto;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.PartialAttribute;
import org.attributedcommunities.core.graph.SharedNeighbours;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.stats.LinkSample;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.read.Projection;

/**
 * Pairs of nodes that belong together although no edge joins them. In a graph of several labels, those with a property
 * may never be linked to each other.
 */
final class IndirectPairs {
    /** The kinds of node that are judged on their own, the commonest first. A limit on time and memory. */
    private static final int MOST_KINDS = 8;

    private final Source source;
    private final Projection projection;
    private final CallContext context;
    private final Map<Integer, Graph> pairsByKind = new HashMap<>();
    private List<int[]> kinds = List.of();
    private SparseRows kindOfEach = SparseRows.of(List.of(), 0);

    IndirectPairs(Source source, Projection projection, CallContext context) {
        this.source = source;
        this.projection = projection;
        this.context = context;
    }

    /** A row for each node, with the number of its set of labels. The commonest has the lowest. */
    SparseRows kindOfEach() {
        if (kinds.isEmpty()) {
            Scope scope = projection.scope();
            context.memory().claim(24L * scope.size());
            Map<List<String>, Integer> numbers = new HashMap<>();
            int[] labels = new int[scope.size()];
            for (int node : scope.inStoredOrder()) {
                context.job().checkAt(node);
                labels[node] = numbers.computeIfAbsent(source.labelsOf(scope.id(node)), first -> numbers.size());
            }
            kinds = new Partition(labels)
                    .groups(1, context.job()).stream()
                            .sorted(Comparator.<int[]>comparingInt(nodes -> -nodes.length)
                                    .thenComparingInt(nodes -> nodes[0]))
                            .toList();
            kindOfEach = SparseRows.of(kinds, scope.size()).transpose(context.job());
        }
        return kindOfEach;
    }

    /** For each kind of node that has the attribute, those that share a neighbour of another kind. */
    List<Graph> pairsFor(PartialAttribute attribute) {
        SparseRows kindOf = kindOfEach();
        return IntStream.range(0, kinds.size() > 1 ? attribute.nodes().length : 0)
                .filter(position -> !attribute.values().isMissing(position))
                .map(position -> kindOf.column(kindOf.start(attribute.nodes()[position])))
                .filter(kind -> kind < MOST_KINDS)
                .distinct()
                .sorted()
                .mapToObj(kind -> pairsByKind.computeIfAbsent(kind, first -> sharingNeighbours(kinds.get(kind))))
                .toList();
    }

    private Graph sharingNeighbours(int[] nodes) {
        Graph graph = projection.graph();
        BitSet side = new BitSet();
        Arrays.stream(nodes).forEach(side::set);
        long bytes = 8 * (graph.slotCount() - graph.degreeSum(nodes)) + 8L * (graph.nodeCount() - nodes.length);
        context.memory().claim(bytes);
        Graph pairs = within(SharedNeighbours.sharers(graph, side::get, context.job()));
        context.memory().release(bytes);
        return pairs;
    }

    /** Enough pairs to judge by, among the nodes of each row. */
    Graph within(SparseRows groups) {
        int circles = LinkSample.circlesFor(groups);
        context.memory().claim(32 * SharedNeighbours.pairCount(groups, circles) + 12L * groups.columnCount());
        return SharedNeighbours.graph(groups, circles, context.job());
    }
}
