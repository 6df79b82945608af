package org.attributedcommunities.cesna.mixture.search;

import java.util.List;
import java.util.Optional;
import org.attributedcommunities.cesna.mixture.Observations;
import org.attributedcommunities.cesna.paper.NeighborhoodSeeds;
import org.attributedcommunities.cesna.paper.Objective;
import org.attributedcommunities.core.compute.Phase;
import org.attributedcommunities.core.graph.Earlier;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.graph.InputSize;
import org.attributedcommunities.core.partition.Agglomeration;
import org.attributedcommunities.core.partition.LocalMoving;
import org.attributedcommunities.core.partition.Louvain;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.core.partition.Resolutions;
import org.attributedcommunities.lict.Lict;
import org.attributedcommunities.lict.LictParameters;

/** The groups that a search may start from. */
public record Starts(Observations data, SearchSettings settings) {
    /** The resolution that gives pieces smaller than most communities. Empirical: 2 to 4 work. */
    private static final double PIECE_RESOLUTION = 3;

    /** The pieces for each community that may be found. A limit on time. */
    private static final int PIECES_PER_COMMUNITY = 8;

    /** An upper estimate of the heap that the start from a partition into at most so many groups needs. */
    public static long bytesFromPartition(InputSize size, int most) {
        return Lict.bytes(
                size,
                LictParameters.of(
                        draft -> draft.communityCount = Optional.of(most).filter(count -> count < size.nodes())));
    }

    public List<int[]> first() {
        if (!settings.broad()) {
            return fromLinks();
        }
        List<int[]> wide = fromPartition(Optional.empty());
        int allowed = Math.max(settings.minCommunities(), Math.min(settings.maxCommunities(), wide.size()));
        return allowed == wide.size() ? wide : fromPartition(Optional.of(allowed));
    }

    /** Without repair, a start must keep to the count by itself. */
    private List<int[]> fromLinks() {
        Graph graph = data.graph;
        if (settings.initialization() == Initialization.NEIGHBORHOODS) {
            return NeighborhoodSeeds.of(
                    graph, 0, settings.repair() ? Integer.MAX_VALUE : settings.maxCommunities(), data.job);
        }
        Resolutions modularity = new Resolutions(graph, data.given.seed(), data.job);
        if (!settings.repair()) {
            return reduced(modularity.at(1), settings.maxCommunities());
        }
        if (settings.initialization() == Initialization.MODULARITY) {
            // Repair only merges, so it must start from too many groups.
            return modularity
                    .into(PIECES_PER_COMMUNITY * modularity.at(1).count())
                    .groups(2, data.job);
        }
        return reduced(
                pieces(), (int) Math.min(Integer.MAX_VALUE, (long) PIECES_PER_COMMUNITY * settings.maxCommunities()));
    }

    /** A few wide communities are clearer in a partition by links and content than in the small dense groups of the links. */
    List<int[]> fromPartition(Optional<Integer> count) {
        Objective given = data.given;
        Input input = new Input(
                data.graph,
                given.alpha() > 0 ? given.features().binned() : List.of(),
                Earlier.NONE,
                settings.minCommunitySize(),
                given.seed());
        Phase current = data.job.progress().current();
        return Lict.groups(input, count, data.job.reportingAs(phase -> current));
    }

    /** In a crowded graph, a high resolution would leave every node alone. */
    private Partition pieces() {
        double resolution = Math.max(1, PIECE_RESOLUTION * (1 - data.crowding));
        return LocalMoving.run(data.graph, data.strengths, resolution, Louvain.SWEEPS, data.given.seed(), data.job)
                .only(node -> data.graph.degree(node) > 0)
                .compact();
    }

    private List<int[]> reduced(Partition partition, int count) {
        return Agglomeration.reduce(data.graph, partition, count, data.job).groups(2, data.job);
    }
}
