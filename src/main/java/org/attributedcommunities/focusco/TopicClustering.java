package org.attributedcommunities.focusco;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.local.LinkModel;
import org.attributedcommunities.core.local.Redundancy;
import org.attributedcommunities.focusco.topic.Topic;

/** The exemplars' topic as a cluster. It need not be connected: a topic spans many small groups. */
final class TopicClustering {
    private TopicClustering() {}

    /** Words are alike only where they are the same. An embedding is like a number, so other clusters may be tight on it too. */
    static FocusedClusters of(Input input, Focus focus, Topic topic, FocusParameters parameters, Job job) {
        boolean spreads = parameters.expandFrom() == FocusParameters.ExpandFrom.CORES
                && topic.shares().stream()
                        .allMatch(share -> share.theme().attribute().type() == Attribute.Type.VECTOR);
        FocusedClusters grown =
                spreads ? FocusedClusters.of(input, focus, parameters, job) : FocusedClusters.none(focus);
        Reweighting weights = new Reweighting(input.graph(), focus, parameters, job);
        Community own = cluster(input.graph(), focus, weights, topic.membership(), parameters, job);
        // Unless growth finds the topic too, it finds only fragments in this graph.
        boolean growthWorks = grown.clusters().stream()
                .anyMatch(other ->
                        Redundancy.jaccard(other.members(), own.members()) >= FocusedClusters.DUPLICATE_OVERLAP);
        Stream<Community> others = grown.clusters().stream()
                .filter(other -> growthWorks
                        && 2
                                        * Arrays.stream(other.members())
                                                .filter(node -> own.contains(node))
                                                .count()
                                < Math.min(other.size(), own.size()));
        return new FocusedClusters(
                focus,
                Stream.concat(Stream.of(own), others).toList(),
                grown.coreCount() + 1,
                grown.grownCount() + 1,
                grown.overrunCount(),
                weights.scale);
    }

    private static Community cluster(
            Graph graph, Focus focus, Reweighting weights, double[] membership, FocusParameters parameters, Job job) {
        GrowingCluster cluster = new GrowingCluster(graph, new LinkModel(graph), focus, weights, parameters, job);
        cluster.reset(IntStream.range(0, membership.length)
                .filter(node -> membership[node] > 0 || parameters.isPinned(node))
                .toArray());
        ClusterProfile profile = cluster.profile();
        cluster.expel(node -> profile.deviation(node) > 1);
        GrowingCluster.Settled settled = cluster.finish();
        return new Community(
                settled.members(),
                Arrays.stream(settled.members())
                        .mapToDouble(node -> Math.max(0.5, membership[node]))
                        .toArray(),
                focus.relevance(),
                new LikelyOutliers(graph).around(settled, profile),
                settled.fitness());
    }
}
