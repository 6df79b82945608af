package org.attributedcommunities.cesna;

import java.util.List;
import java.util.function.Supplier;
import org.attributedcommunities.core.attributes.Features;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Graph;

/** A fitted model: ours or the paper's. */
interface Fit {
    /** No two are alike, and each has at least {@code leastSize} members. */
    List<Community> communities(int leastSize);

    /** Their members alone, which may cost less. */
    default List<int[]> members(int leastSize) {
        return communities(leastSize).stream().map(Community::members).toList();
    }

    /** Communities with how well they explain the data. */
    record Described(List<Community> communities, Supplier<Parts> parts) {}

    /** The same model's scores and attributes for exactly these members. */
    Described describe(List<int[]> groups);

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
