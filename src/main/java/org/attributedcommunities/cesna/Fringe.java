package org.attributedcommunities.cesna;

import org.attributedcommunities.cesna.mixture.Affiliations;
import org.attributedcommunities.cesna.mixture.LinkRates;
import org.attributedcommunities.cesna.mixture.Observations;
import org.attributedcommunities.cesna.mixture.Predictions;
import org.attributedcommunities.graph.Graph;

/**
 * Tells which likely members to leave out all the same. The model asks where a node's links lead, not how many it has.
 * But in a dense graph, a node with a few links leans towards some community without being part of it.
 */
record Fringe(Observations data, Affiliations state, Predictions predictions) {
    /** A graph counts as dense by how far the share of its pairs that are linked exceeds this. Empirical. */
    private static final double SPARSE = 0.03;

    /** A community has a fringe once that excess gives any node this many links to it. Empirical. */
    private static final double STRAY_LINKS = 2;

    /** A member then needs this share of the links that the mean member directs inside. Empirical. */
    private static final double CORE_SHARE = 0.8;

    /**
     * Less is needed where under this share of a community's links stray, so a tight one keeps its leaves. Empirical.
     */
    private static final double LEAKY = 0.2;

    /** A node whose values give this many nats for the community is never its fringe. Empirical. */
    private static final double VOUCHED = 1.5;

    boolean holds(int node, int community) {
        Graph graph = data.graph;
        double needed = linksNeeded(community);
        double inside = 0;
        for (int slot = graph.start(node); slot < graph.end(node) && inside < needed; slot++) {
            if (state.rows.find(graph.target(slot), community) > 0) {
                inside += (double) graph.weight(slot) * data.linkCounts[node] / data.strengths[node];
            }
        }
        return inside < needed && predictions.valueSupport(node, community) < VOUCHED;
    }

    private double linksNeeded(int community) {
        LinkRates links = predictions.links;
        double density = data.allLinks / data.nodeCount() / data.nodeCount() - SPARSE;
        int size = links.sizes[community];
        if (density * size < STRAY_LINKS) {
            return 0;
        }
        double cohesion = links.cohesions[community];
        double ofCore = CORE_SHARE * cohesion * links.volumes[community] / size * data.allLinks / data.volume;
        return Math.floor(Math.min(1, (1 - cohesion) / LEAKY) * Math.max(density * (size - 1), ofCore));
    }
}
