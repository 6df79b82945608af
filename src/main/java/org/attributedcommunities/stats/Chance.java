package org.attributedcommunities.stats;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.attributedcommunities.core.attributes.Features;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.graph.InputSize;
import org.attributedcommunities.core.graph.PartialAttribute;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.partition.Louvain;
import org.attributedcommunities.core.partition.Partition;

/**
 * Tells whether communities are any better than those that can be found in a random graph. They are if they tell more
 * about the links and attributes than it takes to say which node is in which, or if a shuffled graph has none as clear.
 */
public final class Chance {
    /** The lead in modularity over a shuffled graph which is no accident. Empirical: 0.02 to 0.05 work. */
    private static final double LEAD = 0.03;

    private Chance() {}

    /** An upper estimate of the heap that it needs, mostly for the shuffled graph and its communities. */
    public static long bytes(InputSize size) {
        return 64 * Math.min(size.edges(), Shuffled.MOST_EDGES) + 16 * size.nodes();
    }

    /** A warning, or none. As a whole, each node counts with its strongest community, and those without one as one more group. */
    public static Optional<String> warning(Input input, List<Community> communities, Job job) {
        Graph graph = input.graph();
        Partition partition = strongest(communities, graph.nodeCount());
        if (communities.isEmpty() || isPlain(graph, partition, job)) {
            return Optional.empty();
        }
        LinkExcess excess = new LinkExcess(graph, job);
        double shortfall = excess.shortfall(partition);
        if (shortfall < 0
                || beatsShuffled(input, partition, job)
                || gainOnAttributes(input, partition, job) > shortfall) {
            return Optional.empty();
        }
        long clear = communities.stream()
                .filter(community -> excess.surplus(community.members()) > Evidence.SIGNIFICANT)
                .count();
        if (clear == 0) {
            return Optional.of(
                    "These communities are no better than chance: a random graph has ones as clear. Try other relationshipTypes or attributes; communities.profile shows which attributes follow the links.");
        }
        return Optional.of(
                        "Only " + clear + " of the " + communities.size()
                                + " communities are clear by themselves, with more links inside than any group of a random graph has. stabilityRuns shows which ones come back.")
                .filter(warning -> clear < communities.size());
    }

    /** Whether the links alone, with no allowance for rings and stars, show these groups more clearly than chance. */
    public static boolean beatsRandomLinks(Input input, Partition partition, Job job) {
        return new LinkExcess(input.graph(), job).shortfall(partition) < 0 || beatsShuffled(input, partition, job);
    }

    /**
     * Whether the groups are all but separate, as rings and stars are, which have too few links
     * to earn their price. A sparse random graph has such groups too.
     */
    public static boolean isPlain(Graph graph, Partition partition, Job job) {
        double cut = (graph.volume()
                        - Arrays.stream(partition.innerStrengths(graph, job)).sum())
                / 2;
        return graph.edgeCount() == 0
                || (LinkQuality.isTreeLike(cut, partition.count())
                        && LinkQuality.modularity(graph, partition.groups(1, job), job)
                                >= LinkQuality.CLEAR_MODULARITY);
    }

    /** Paying in full is a hard test for a small graph with many leaves, so there is a direct comparison too. */
    private static boolean beatsShuffled(Input input, Partition partition, Job job) {
        Graph links = input.graph();
        return beatsShuffled(links, partition, input.seed(), job)
                || (links.isWeighted()
                        && beatsShuffled(
                                new Graph(links.offsets(), links.columns(), null), partition, input.seed(), job));
    }

    private static boolean beatsShuffled(Graph graph, Partition partition, long seed, Job job) {
        Graph shuffled = Shuffled.of(graph, seed, job);
        double byChance = LinkQuality.modularity(
                shuffled, Louvain.partition(shuffled, 1, seed, job).groups(1, job), job);
        return LinkQuality.modularity(graph, partition.groups(1, job), job) > byChance + LEAD;
    }

    private static Partition strongest(List<Community> communities, int nodeCount) {
        int[] labels = new int[nodeCount];
        double[] scores = new double[nodeCount];
        for (int index = 0; index < communities.size(); index++) {
            Community community = communities.get(index);
            for (int i = 0; i < community.size(); i++) {
                if (community.scores()[i] > scores[community.members()[i]]) {
                    scores[community.members()[i]] = community.scores()[i];
                    labels[community.members()[i]] = index + 1;
                }
            }
        }
        return new Partition(labels);
    }

    /** Each feature that a group favours must pay for being named. */
    private static double gainOnAttributes(Input input, Partition partition, Job job) {
        Features features = new Features(partition.nodeCount(), input.attributes(), job);
        FeatureCounts counts = new FeatureCounts(features);
        double gain = 0;
        for (int[] members : partition.groups(2, job)) {
            job.check();
            counts.count(members);
            gain += counts.held()
                    .mapToDouble(
                            feature -> Math.max(0, counts.enrichment(feature).surplus(features.count() + 1)))
                    .sum();
        }
        return gain;
    }

    /** Whether some group holds some value of the attribute more often than any would by chance. {@code groupsOf} has a row for each node. */
    public static boolean marksAny(SparseRows groupsOf, PartialAttribute attribute, Job job) {
        Features features = new Features(attribute.nodes().length, List.of(attribute.values()), job);
        FeatureCounts counts = new FeatureCounts(features);
        double candidates = (features.count() + 1.0) * groupsOf.columnCount();
        return attribute.positionsByGroup(groupsOf).stream().anyMatch(members -> {
            job.check();
            counts.count(members);
            return counts.held()
                    .anyMatch(feature -> counts.enrichment(feature).isSignificant(candidates, Evidence.SIGNIFICANT));
        });
    }
}
