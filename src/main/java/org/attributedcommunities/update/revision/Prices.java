package org.attributedcommunities.update.revision;

import java.util.Arrays;
import java.util.BitSet;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;

/** What a move must gain, in nats. */
final class Prices {
    /** For a member of a stored community. Empirical: 3 to 5 work. */
    private static final double MEMBER = 5;

    /** For a node that is new, or whose community has decayed or fallen apart. Empirical: 0.1 to 1 work. */
    private static final double LOOSE = 0.3;

    /** A community has decayed once more than this share of its members have lost their links to it. Empirical: 0.3 to 0.5 work. */
    private static final double DECAYED = 0.3;

    /** A split that cuts less than this share of its members' links finds that a community has fallen apart. Empirical. */
    private static final double APART = 0.01;

    private final Graph links;
    private final Communities current;
    private final BitSet stored;
    private final BitSet held;
    private final double inertia;
    private final double logNodes;

    /** {@code stored} are the nodes that the stored result has placed. */
    Prices(Graph links, Communities current, Communities fresh, BitSet stored, double inertia, Job job) {
        this.links = links;
        this.current = current;
        this.stored = stored;
        this.inertia = inertia;
        logNodes = Math.log(links.nodeCount());
        held = (BitSet) stored.clone();
        for (int community = 0; community < current.count(); community++) {
            int[] members = current.members(community);
            int lost = 0;
            for (int i = 0; i < members.length; i++) {
                job.checkAt(i);
                // A node that the fresh run places by its values alone has lost nothing.
                boolean byValues = fresh.setOf(members[i]).length > 0 && !fresh.isLinked(members[i], links);
                lost += byValues || current.isLinkedTo(community, members[i], links) ? 0 : 1;
            }
            if (lost > DECAYED * members.length) {
                Arrays.stream(members).forEach(held::clear);
            }
        }
    }

    /** There are about as many proposals as nodes, and some gain by chance. So one that moves a stored node also pays to be named. */
    double of(Move move) {
        // In a sparse graph, even the cleanest split gains little for each node.
        boolean apart = isFallingApart(move);
        double price = 0;
        boolean anyStored = false;
        for (int node : move.nodes()) {
            price += held.get(node) && !apart ? MEMBER : LOOSE;
            anyStored |= stored.get(node);
        }
        return inertia * (price + (anyStored ? logNodes : 0));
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
