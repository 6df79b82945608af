package org.attributedcommunities.cesna;

import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.Features;
import org.attributedcommunities.graph.Graph;

/** The data and the constants of one fit. The paper's objective is divided by 1 - alpha, so that links count once. */
record Problem(Graph graph, Features features, CesnaParameters parameters, long seed, Job job) {

    int nodeCount() {
        return graph.nodeCount();
    }

    double alpha() {
        return parameters.attributeWeights().get(0);
    }

    /** What one observation of a feature counts beside one pair of nodes. */
    double featureWeight(int feature) {
        return features.weight(feature) * alpha() / (1 - alpha());
    }

    /** The L1 penalty on a unit of attribute weight. */
    double penalty() {
        return parameters.regularizations().get(0) / (1 - alpha());
    }

    /** The link rate of a pair that shares no community. */
    double background() {
        return 1.0 / Math.max(2, nodeCount());
    }

    /** The share of pairs that are linked. */
    double density() {
        return graph.slotCount() / ((double) nodeCount() * nodeCount());
    }

    /** The nats that it takes to name one member of a community of this size, and at least one bit. A membership must gain more. */
    double membershipPrice(double size) {
        return parameters.sparsity() * Math.log(Math.max(2, nodeCount() / Math.max(1, size)));
    }

    /** The nats that it takes to name one feature. */
    double featurePrice() {
        return parameters.sparsity() * Math.log(features.count() + 1);
    }

    /** A community as such costs as much as a member of the smallest one. */
    double communityPrice() {
        return parameters.sparsity() * Math.log(Math.max(1, nodeCount() / 3.0));
    }
}
