package org.attributedcommunities.graph;

import java.util.List;

/**
 * One community: its members in ascending order, their scores in (0, 1], and the attributes that explain it. The
 * {@code fitness} is the method's own measure of it, or 0.
 */
public record Community(
        int[] members, double[] scores, List<Relevance> attributes, List<Outlier> outliers, double fitness) {
    /** A node that is linked like a member but deviates on the named attributes, the worst first. */
    public record Outlier(int node, double score, List<String> attributes) {}

    public Community {
        attributes = attributes.stream().sorted(Relevance.ORDER).toList();
    }

    public Community(int[] members, double[] scores, List<Relevance> attributes) {
        this(members, scores, attributes, List.of(), 0);
    }

    public int size() {
        return members.length;
    }
}
