package org.attributedcommunities.update.revision;

import java.util.Arrays;
import java.util.BitSet;
import org.attributedcommunities.core.graph.Graph;

/** What a move must gain, in nats. */
final class Prices {
    /** For a member of a stored community. Empirical: 5 to 6 work. */
    private static final double MEMBER = 5;

    /** For a node that is new, or whose community has fallen apart. Empirical: 0.3 to 1 work. */
    private static final double LOOSE = 0.3;

    /**
     * A split that cuts less than this share of its members' links finds that a
     * community has fallen apart. Empirical: 0.005 to 0.015 work.
     */
    private static final double APART = 0.01;

    private final Graph links;
    private final Communities current;
    private final BitSet stored;

    private final double inertia;
    private final double logNodes;

    /** {@code stored} are the nodes that the stored result has placed. */
    Prices(Graph links, Communities current, BitSet stored, double inertia) {
        this.links = links;
        this.current = current;
        this.stored = stored;
        this.inertia = inertia;
        logNodes = Math.log(links.nodeCount());
    }

    /** There are about as many proposals as nodes, and some gain by chance. So one that moves a stored node also pays to be named. */
    double of(Move move) {
        // In a sparse graph, even the cleanest split gains little for each node.
        boolean apart = isFallingApart(move);
        double price = 0;

        for (int node : move.nodes()) {
            price += stored.get(node) && !apart ? MEMBER : LOOSE;
        }
        return inertia * (price + (movesStoredNodes(move) ? logNodes : 0));
    }

    boolean movesStoredNodes(Move move) {
        return Arrays.stream(move.nodes()).anyMatch(stored::get);
    }

    /** Whether all its nodes go to a new community, and leave next to no link behind. */
    private boolean isFallingApart(Move move) {
        for (int[] set : move.sets()) {
            if (set.length == 0 || set[set.length - 1] < current.count()) {
                return false;
            }
        }
        double inner = 0;
        double cut = 0;
        for (int node : move.nodes()) {
            for (int slot = links.start(node); slot < links.end(node); slot++) {
                if (NodeSets.shared(current.setOf(node), current.setOf(links.target(slot))) > 0) {
                    inner += links.weight(slot);
                    cut += Arrays.binarySearch(move.nodes(), links.target(slot)) < 0 ? links.weight(slot) : 0;
                }
            }
        }
        return cut < APART * inner;
    }
}
