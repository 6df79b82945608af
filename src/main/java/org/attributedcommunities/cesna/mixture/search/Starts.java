package org.attributedcommunities.cesna.mixture.search;

import java.util.List;
import java.util.Optional;
import org.attributedcommunities.cesna.mixture.Observations;
import org.attributedcommunities.cesna.paper.NeighborhoodSeeds;
import org.attributedcommunities.cesna.paper.Objective;
import org.attributedcommunities.core.attributes.Content;
import org.attributedcommunities.core.attributes.Reduction;
import org.attributedcommunities.core.attributes.Smoothing;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.InputSize;
import org.attributedcommunities.core.linear.DenseRows;
import org.attributedcommunities.core.linear.KMeans;
import org.attributedcommunities.core.partition.Agglomeration;
import org.attributedcommunities.core.partition.LocalMoving;
import org.attributedcommunities.core.partition.Louvain;
import org.attributedcommunities.core.partition.Partition;

/** The groups that a search may start from. */
public record Starts(Observations data, SearchSettings settings) {
    /** The resolution that gives pieces smaller than most communities. Empirical. */
    private static final double PIECE_RESOLUTION = 3;

    /** The sweeps of local moving that form them. Empirical. */
    private static final int PIECE_SWEEPS = 3;

    /** The pieces for each community that may be found. A limit on time. */
    private static final int PIECES_PER_COMMUNITY = 8;

    /** A start from the attributes is tried for up to this many communities. Empirical. */
    private static final int ATTRIBUTE_START_COUNT = 32;

    /** It is tried in graphs of up to this many edges. A limit on time and memory. */
    private static final int ATTRIBUTE_START_EDGES = 500_000;

    /** The principal components that it clusters. Empirical, as in LICT. */
    private static final int ATTRIBUTE_START_DIMENSIONS = 32;

    /** An upper estimate of the heap that the start from the attributes needs, where it may be tried. */
    public static long bytesFromAttributes(InputSize size, SearchSettings settings) {
        long width = ATTRIBUTE_START_DIMENSIONS + Reduction.SPARE;
        return size.width() > 0 && mayUseAttributes(settings, size.edges())
                ? 12 * size.entries() + 12 * width * (size.nodes() + size.width())
                : 0;
    }

    private static boolean mayUseAttributes(SearchSettings settings, long edges) {
        return settings.initialization() == Initialization.AUTO
                && edges <= ATTRIBUTE_START_EDGES
                && (settings.broad() || settings.maxCommunities() <= ATTRIBUTE_START_COUNT);
    }

    /** Without repair, a start must keep to the count by itself. */
    public List<int[]> fromLinks() {
        Graph graph = data.graph;
        if (settings.initialization() == Initialization.NEIGHBORHOODS) {
            return NeighborhoodSeeds.of(
                    graph, settings.repair() ? Integer.MAX_VALUE : settings.maxCommunities(), data.job);
        }
        if (!settings.repair()) {
            return reduced(modularity(), settings.maxCommunities());
        }
        if (settings.initialization() == Initialization.MODULARITY) {
            return cutUp(modularity().groups(2, data.job));
        }
        long most = Math.min(
                settings.maxCommunities(),
                settings.broad() ? Math.max(settings.minCommunities(), Breadth.USUAL_COUNT) : Integer.MAX_VALUE);
        return reduced(pieces(), (int) Math.min(Integer.MAX_VALUE, PIECES_PER_COMMUNITY * most));
    }

    /** A few broad communities are often clearer in the attributes than in the links, which favour small dense ones. */
    Optional<List<int[]>> fromAttributes(int count) {
        Objective given = data.given;
        if (!mayUseAttributes(settings, data.graph.edgeCount())
                || count > ATTRIBUTE_START_COUNT
                || count < 2
                || given.features().count() == 0
                || given.alpha() == 0) {
            return Optional.empty();
        }
        DenseRows reduced = Reduction.of(
                Content.of(data.nodeCount(), given.features().binned(), data.job),
                ATTRIBUTE_START_DIMENSIONS,
                given.seed(),
                data.job);
        DenseRows smoothed = Smoothing.lastStep(data.graph, reduced, data.job).content();
        return Optional.of(
                KMeans.partition(smoothed, count, given.seed(), data.job).groups(2, data.job));
    }

    /** In a crowded graph, a high resolution would leave every node alone. */
    private Partition pieces() {
        double resolution = Math.max(1, PIECE_RESOLUTION * (1 - data.crowding));
        return LocalMoving.run(data.graph, data.strengths, resolution, PIECE_SWEEPS, data.given.seed(), data.job)
                .only(node -> data.graph.degree(node) > 0)
                .compact();
    }

    private Partition modularity() {
        return Louvain.partition(data.graph, 1, data.given.seed(), data.job);
    }

    /** Repair only merges, so it must start from too many groups. */
    private List<int[]> cutUp(List<int[]> groups) {
        return new Splits(data, settings.minCommunitySize()).upTo(PIECES_PER_COMMUNITY * groups.size(), groups);
    }

    private List<int[]> reduced(Partition partition, int count) {
        return Agglomeration.reduce(data.graph, partition, count, data.job).groups(2, data.job);
    }
}
