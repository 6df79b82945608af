package org.attributedcommunities.cesna.paper;

import org.attributedcommunities.core.attributes.Features;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;

/**
 * What a fit maximises, together with its data and its job:
 *
 * <pre>
 * links + alpha / (1 - alpha) * attributes - lambda / (1 - alpha) * |W| - sparsity * prices
 * </pre>
 *
 * <p>Without the prices this is the paper's equation 4, weighted by alpha and divided by 1 - alpha so that links count
 * once. A price is the nats that it takes to name a thing, which the thing must gain to be worth having.
 */
public record Objective(
        Graph graph,
        Features features,
        double alpha,
        double lambda,
        double sparsity,
        int maxMemberships,
        long seed,
        Job job) {
    public int nodeCount() {
        return graph.nodeCount();
    }

    /** What one observation of a feature counts beside one pair of nodes. */
    public double featureWeight(int feature) {
        return features.weight(feature) * alpha / (1 - alpha);
    }

    /** The L1 penalty on a unit of attribute weight. */
    public double penalty() {
        return lambda / (1 - alpha);
    }

    /** The link rate of a pair that shares no community. */
    public double background() {
        return 1.0 / Math.max(2, nodeCount());
    }

    /** The share of pairs that are linked. */
    public double density() {
        return graph.slotCount() / ((double) nodeCount() * nodeCount());
    }

    /**
     * The nats that it takes to name one member of a community of this size, and at least one bit. A membership must
     * gain more.
     */
    public double membershipPrice(double size) {
        return sparsity * Math.log(Math.max(2, nodeCount() / Math.max(1, size)));
    }

    /** The nats that it takes to name one feature. */
    public double featurePrice() {
        return sparsity * Math.log(features.count() + 1);
    }

    /** The price of having a community at all. It is that of one member of a community of three. */
    public double communityPrice() {
        return sparsity * Math.log(Math.max(1, nodeCount() / 3.0));
    }
}
