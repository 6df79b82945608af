package org.attributedcommunities.core.graph;

import java.util.List;
import java.util.Map;
import org.attributedcommunities.core.compute.Job;

/** What a method found, and how the search went. */
public record Detection(
        List<Community> communities,
        List<Relevance> attributeRelevance,
        Map<String, Double> metrics,
        int iterations,
        boolean converged,
        List<String> warnings,
        NodeMeasure deviations,
        NodeMeasure resemblances) {

    /** A figure for each node, which is only computed for a mode that shows it. */
    public interface NodeMeasure {
        NodeMeasure NONE = job -> new double[0];

        /** NaN where a node has none. Empty if no node has one. */
        double[] compute(Job job);
    }

    public Detection(
            List<Community> communities,
            List<Relevance> attributeRelevance,
            Map<String, Double> metrics,
            int iterations,
            boolean converged,
            List<String> warnings) {
        this(
                communities,
                attributeRelevance,
                metrics,
                iterations,
                converged,
                warnings,
                NodeMeasure.NONE,
                NodeMeasure.NONE);
    }

    public Detection withResemblances(NodeMeasure measure) {
        return new Detection(
                communities, attributeRelevance, metrics, iterations, converged, warnings, deviations, measure);
    }

    /** The same, without the method's arrays that its figures for the nodes hold on to. */
    public Detection withoutNodeMeasures() {
        return new Detection(communities, attributeRelevance, metrics, iterations, converged, warnings);
    }

    /** No communities, for the reason given. */
    public static Detection empty(String reason) {
        return new Detection(List.of(), List.of(), Map.of(), 0, true, List.of(reason));
    }

    public static Detection withoutEdges() {
        return empty(
                "The scope has no relationships, so it has no communities. Check relationshipTypes, or pass links.");
    }
}
