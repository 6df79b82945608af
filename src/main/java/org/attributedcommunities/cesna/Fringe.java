package org.attributedcommunities.cesna;

import org.attributedcommunities.cesna.mixture.LinkRates;
import org.attributedcommunities.cesna.mixture.Observations;
import org.attributedcommunities.cesna.mixture.Predictions;

/**
 * Tells which likely members to leave out all the same. The model asks where a node's links lead, not how many it has.
 * But in a dense graph, a node with a few links leans towards some community without being part of it.
 */
record Fringe(Observations data, Predictions predictions) {
    /** A graph has no fringe while at most this share of its pairs are linked. Empirical. */
    private static final double SPARSE = 0.04;

    /** From there to this share, what a member needs rises to the links that the mean member directs inside. Empirical. */
    private static final double DENSE = 0.1;

    /** A community has a fringe once the density beyond a sparse graph's gives any node this many links to it. Empirical. */
    private static final double STRAY_LINKS = 2;

    /** Less is needed where under this share of a community's links stray, so a tight one keeps its leaves. Empirical. */
    private static final double LEAKY = 0.2;

    /** A node whose values give this many nats for the community is never its fringe. Empirical. */
    private static final double VOUCHED = 1.5;

    boolean holds(int node, int community) {
        double needed = linksNeeded(community);
        return needed > 0
                && linksInside(node, community) < needed
                && predictions.valueSupport(node, community) < VOUCHED;
    }

    private double linksInside(int node, int community) {
        double weight = predictions.weightInside(node, community);
        return weight > 0 ? weight * data.linkCounts[node] / data.strengths[node] : 0;
    }

    private double linksNeeded(int community) {
        LinkRates links = predictions.links;
        double excess = data.allLinks / data.nodeCount() / data.nodeCount() - SPARSE;
        int size = links.sizes[community];
        if (excess * size < STRAY_LINKS) {
            return 0;
        }
        double cohesion = links.cohesions[community];
        double usual = cohesion * links.volumes[community] / size * data.allLinks / data.volume;
        double needed = Math.max(excess * (size - 1), Math.min(1, excess / (DENSE - SPARSE)) * usual);
        return Math.floor(Math.min(1, (1 - cohesion) / LEAKY) * needed);
    }
}
