package org.attributedcommunities.cesna;

import java.util.Optional;
import org.attributedcommunities.cesna.mixture.LinkRates;
import org.attributedcommunities.cesna.mixture.Observations;
import org.attributedcommunities.cesna.mixture.Predictions;
import org.attributedcommunities.core.graph.Proportions;

/**
 * Tells which likely members to leave out all the same. The model asks where a node's links lead, not how many it has.
 * But in a dense graph, a node with a few links leans towards some community without being part of it.
 *
 * @param threshold the caller's least strength of a member, which then decides alone
 */
record Fringe(Observations data, Predictions predictions, Optional<Double> threshold) {
    /**
     * Once this share of all pairs are linked, a member needs as many links inside as the mean member directs
     * there. Below it, the need falls with the cube. Empirical: 0.08 to 0.13 work.
     */
    private static final double DENSE = 0.1;

    /** A node whose values give this many nats for the community is never its fringe. Empirical: 1 to 2.5 work. */
    private static final double VOUCHED = 1.5;

    boolean holds(int node, int community) {
        if (threshold.isPresent()) {
            return predictions.strength(node, community) < threshold.get();
        }
        double needed = linksNeeded(community);
        return needed > 0
                && linksInside(node, community) < needed
                && predictions.valueSupport(node, community) < VOUCHED;
    }

    private double linksInside(int node, int community) {
        double weight = predictions.weightInside(node, community);
        return weight > 0 ? weight * data.linkCounts[node] / data.strengths[node] : 0;
    }

    /** A tight community, which loses only stray links, needs fewer and so keeps its leaves. */
    private double linksNeeded(int community) {
        LinkRates links = predictions.links;
        double cohesion = links.cohesions[community];
        double usual = cohesion * links.volumes[community] / links.sizes[community] * data.allLinks / data.volume;
        double density = Math.min(1, data.allLinks / data.nodeCount() / data.nodeCount() / DENSE);
        return Math.floor(usual * density * density * density * Math.min(1, (1 - cohesion) / Proportions.STRAYS));
    }
}
