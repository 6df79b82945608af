package org.attributedcommunities.cesna;

import java.util.List;
import org.attributedcommunities.core.attributes.Features;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Graph;

/** A fitted model: ours or the paper's. */
interface Fit {
    /** No two are alike, and each has at least {@code leastSize} members. */
    List<Community> communities(int leastSize);

    /** The log-likelihoods of the links and of the attributes, and the objective that they make. */
    record Parts(double links, double attributes, double objective) {}

    Parts parts();

    /**
     * How well it predicts edges that it has not seen, which are this share of all, and the attributes of all nodes.
     */
    double predict(Graph hiddenEdges, double hiddenShare, Features all);

    int iterations();

    boolean converged();
}
