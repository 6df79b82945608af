package org.attributedcommunities.lict;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.attributedcommunities.core.attributes.Smoothing;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.CanonicalOrder;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Relevance;
import org.attributedcommunities.core.local.CoreScores;
import org.attributedcommunities.core.partition.Partition;

/** The links with the content edges, the links alone, and any reduced content, all in a numbering of their own. */
record FusedGraph(
        Graph graph, Graph links, Optional<Smoothing> content, Renumbering numbering, Map<String, Double> metrics) {
    static FusedGraph ofLinks(Graph links) {
        return new FusedGraph(links, links, Optional.empty(), Renumbering.none(links.nodeCount()), Map.of());
    }

    boolean hasContent() {
        return !graph.equals(links);
    }

    /** The groups of a partition of this graph, in the input's numbering and with their scores and attributes. */
    List<Community> communities(
            Partition partition, int minSize, Supplier<Function<int[], List<Relevance>>> explanation, Job job) {
        int[] positions = CanonicalOrder.inverse(numbering.order());
        double[] inner = partition.innerStrengths(graph, job);
        double[] innerLinks = partition.innerStrengths(links, job);
        // A hanger-on has as many content edges as anyone, so together they count like one link at most.
        IntToDoubleFunction ties = node -> innerLinks[node] + (hasContent() ? inner[node] / graph.degree(node) : 0);

        List<int[]> groups = partition.among(positions).groups(minSize, job);
        List<Function<int[], List<Relevance>>> explanations = job.perWorker(explanation);
        return job.map(
                groups.size(),
                (worker, index) -> new Community(
                        groups.get(index),
                        CoreScores.of(
                                Arrays.stream(groups.get(index))
                                        .map(node -> positions[node])
                                        .toArray(),
                                node -> inner[node] / graph.strength(node),
                                ties),
                        explanations.get(worker).apply(groups.get(index))));
    }
}
