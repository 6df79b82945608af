package org.attributedcommunities.store.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.graph.SharedNeighbours;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Scope;
import org.neo4j.graphdb.Node;

/** The nodes of via that link the scope, from which it tells those that tie a community together. */
public final class SharedNodes {
    /** Without via. */
    static final SharedNodes NONE = new SharedNodes(Scope.ofNodes(List.of()), List.of());

    /** The most that are named for one community. A limit on the size of a row. */
    private static final int MOST_NAMED = 10;

    private final Scope joint;
    private final List<Sharers> paths;

    SharedNodes(Scope joint, List<Sharers> paths) {
        this.joint = joint;
        this.paths = paths;
    }

    /** The heap that it holds. */
    public long bytes() {
        return (long) Scope.BYTES_PER_NODE * joint.size()
                + paths.stream()
                        .mapToLong(path -> 12L * path.rows().entryCount())
                        .sum();
    }

    /** For each community, by the weight of the links that they give among its members, whose numbers are in {@code scope}. */
    public List<List<Node>> tying(List<int[]> communities, Scope scope, CallContext context) {
        if (paths.isEmpty()) {
            return Collections.nCopies(communities.size(), List.of());
        }
        context.memory().claim(bytes() + 8L * MOST_NAMED * communities.size());
        List<SparseRows> ofNodes =
                paths.stream().map(path -> path.rows().transpose(context.job())).toList();
        Accumulator roots = new Accumulator(joint.size());
        Accumulator ties = new Accumulator(joint.size());
        List<List<Node>> tying = new ArrayList<>();
        for (int[] members : communities) {
            ties.clear();
            for (int path = 0; path < paths.size(); path++) {
                roots.clear();
                for (int member : members) {
                    context.job().checkAt(member);
                    addTies(paths.get(path), ofNodes.get(path), joint.indexOf(scope.id(member)), roots, ties);
                }
            }
            tying.add(IntStream.range(0, ties.size())
                    .mapToObj(ties::key)
                    .sorted(Comparator.<Integer>comparingDouble(node -> (float) -ties.get(node))
                            .thenComparingLong(joint::id))
                    .limit(MOST_NAMED)
                    .map(joint::node)
                    .toList());
        }
        return tying;
    }

    /** A pair weighs the product of the roots of its weights, so the sum of the earlier members' {@code roots} gives all pairs. */
    private static void addTies(Sharers path, SparseRows ofNodes, int member, Accumulator roots, Accumulator ties) {
        for (int slot = ofNodes.start(member); slot < ofNodes.end(member); slot++) {
            int row = ofNodes.column(slot);
            double root = Math.sqrt(ofNodes.value(slot));
            if (roots.has(row)) {
                ties.add(
                        path.neighbours()[row],
                        root
                                * roots.get(row)
                                * SharedNeighbours.meanWeight(path.rows().size(row)));
            }
            roots.add(row, root);
        }
    }
}
