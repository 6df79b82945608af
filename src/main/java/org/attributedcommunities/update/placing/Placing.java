package org.attributedcommunities.update.placing;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.compute.Phase;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Boundaries;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.InputSize;
import org.attributedcommunities.core.graph.Proportions;
import org.attributedcommunities.core.partition.Flooding;
import org.attributedcommunities.stats.LinkQuality;
import org.attributedcommunities.stats.likelihood.ContentViews;

/**
 * Places new nodes in known communities, level by level. The new nodes have the lowest numbers, and the graph need only
 * hold their links. The other nodes are their neighbours, and any further members that show what a community is like.
 */
public final class Placing {
    private static final Phase PLACING = Phase.ofMethod("placing", 0, 1);

    /** A node's communities, in the order of {@link KnownMemberships#memberships}, with a score in (0, 1] for each. */
    public record Place(int[] communities, double[] scores) {
        static final Place NOWHERE = new Place(IntArrays.EMPTY_ARRAY, DoubleArrays.EMPTY_ARRAY);

        public Place and(int community, double score) {
            return new Place(
                    IntStream.concat(Arrays.stream(communities), IntStream.of(community))
                            .toArray(),
                    DoubleStream.concat(Arrays.stream(scores), DoubleStream.of((float) score))
                            .toArray());
        }

        public boolean isNowhere() {
            return communities.length == 0;
        }
    }

    /**
     * What {@link #run} found.
     *
     * @param trust for each attribute, how well it tells the known communities apart; 0 if not at all
     * @param looselyTied the nodes that were placed, but form dense groups with few links to any other
     */
    public record Result(List<Place> places, double[] trust, int looselyTied) {}

    private Placing() {}

    /** With {@code byAttributes}, the known nodes show all communities, so nodes that have no link to any can be placed too. */
    public static Result run(
            Graph graph,
            int newCount,
            List<Attribute> attributes,
            KnownMemberships known,
            Boundaries boundaries,
            boolean byAttributes,
            Job job) {
        job.progress().enter(PLACING);
        Place[] places = new Place[newCount];
        Arrays.fill(places, Place.NOWHERE);
        boolean contentDecides = byAttributes && IntStream.range(0, newCount).anyMatch(node -> graph.degree(node) == 0);
        ContentViews views =
                new ContentViews(graph.nodeCount(), known.memberCount() + newCount, attributes, contentDecides, job);
        double[] trust = new double[attributes.size()];
        for (int level = 0, levels = known.levelCount(); level < levels; level++) {
            job.progress().advance(level / (double) levels);
            LevelModel model = new LevelModel(graph, newCount, known, level, views, boundaries, job);
            new LevelPlacing(model, places, job).run(byAttributes || level > 0);
            trust = level == 0 ? Arrays.copyOf(model.trust(), attributes.size()) : trust;
        }
        return new Result(List.of(places), trust, looselyTied(graph, places, known.memberCount(), job));
    }

    /** A group that outnumbers the known members and is shared among them is no community, but the graph around a few labels. */
    private static int looselyTied(Graph graph, Place[] places, int memberCount, Job job) {
        Graph among = graph.among(IntStream.range(0, places.length).toArray(), job);
        return Flooding.components(among, job).groups(Community.LEAST_SIZE, job).stream()
                .filter(group -> !places[group[0]].isNowhere()
                        && (group.length <= memberCount
                                || Arrays.stream(group)
                                                .map(node -> places[node].isNowhere()
                                                        ? -1
                                                        : places[node].communities()[0])
                                                .distinct()
                                                .count()
                                        == 1)
                        && !LinkQuality.isTreeLike((double) among.degreeSum(group) / 2, group.length)
                        && Arrays.stream(group).mapToDouble(among::strength).sum()
                                >= (1 - Proportions.STRAYS)
                                        * Arrays.stream(group)
                                                .mapToDouble(graph::strength)
                                                .sum())
                .mapToInt(group -> group.length)
                .sum();
    }

    /** An upper estimate of the heap that a run needs beside its input. */
    public static long bytes(InputSize size, int communities) {
        return 40 * size.entries()
                + (1400 + 16L * size.attributes()) * size.nodes()
                + (600 + 24L * size.attributes()) * size.width()
                + 32 * size.edges()
                + (long) Calibration.BYTES_PER_VIEW * (size.attributes() + 3)
                + (100L * size.workers() + 16L * size.attributes() + 400) * communities;
    }
}
