package org.attributedcommunities.focusco;

import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.local.LinkModel;
import org.attributedcommunities.core.local.Redundancy;
import org.attributedcommunities.core.local.SeedGrowth;

/** The clusters on one focus, and how the search for them went. */
record FocusedClusters(
        Focus focus, List<Community> clusters, int coreCount, int grownCount, int overrunCount, double kernelScale) {
    /** Clusters that overlap by this Jaccard index are one, and the fitter stands for both. Empirical: 0.4 to 0.7 work. */
    static final double DUPLICATE_OVERLAP = 0.5;

    static FocusedClusters none(Focus focus) {
        return new FocusedClusters(focus, List.of(), 0, 0, 0, 0);
    }

    /** Reweights the edges, finds the cores and grows them. */
    static FocusedClusters of(Input input, Focus focus, FocusParameters parameters, Job job) {
        if (focus.isEmpty()) {
            return none(focus);
        }
        Graph graph = input.graph();
        Reweighting weights = new Reweighting(graph, focus, parameters, job);
        List<int[]> cores = Cores.of(graph, weights, parameters, job);
        LinkModel links = new LinkModel(graph);
        SeedGrowth<Community> growth = SeedGrowth.run(
                cores,
                () -> new Expansion(input, links, focus, weights, parameters, job),
                new Redundancy<>(
                        parameters.isGuarded() ? DUPLICATE_OVERLAP : 1,
                        (cluster, fitter) -> !losesExemplar(cluster, fitter, parameters)),
                input,
                job);
        return new FocusedClusters(
                focus, growth.kept(), cores.size(), growth.grownCount(), growth.overrunCount(), weights.scale);
    }

    /** Whether dropping the cluster for the fitter one would leave out an exemplar that must be kept. */
    private static boolean losesExemplar(Community cluster, Community fitter, FocusParameters parameters) {
        return parameters.keepExemplars()
                && Arrays.stream(parameters.exemplars())
                        .anyMatch(node -> cluster.contains(node) && !fitter.contains(node));
    }
}
