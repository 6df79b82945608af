package org.attributedcommunities.cesna.mixture.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.attributedcommunities.cesna.mixture.Affiliations;
import org.attributedcommunities.cesna.mixture.Observations;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.partition.LocalMoving;
import org.attributedcommunities.core.partition.Louvain;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.stats.LinkQuality;

/** Proposes communities that cut across the others, which no partition can start from. */
final class Births {
    private Births() {}

    /** The dense groups among the links whose ends share no community. */
    static List<int[]> of(Observations data, Affiliations state) {
        Graph rest = data.graph.filter((node, slot) -> !state.rows.overlap(node, data.graph.target(slot)), data.job);
        double[] strengths = rest.strengths(data.job);
        double volume = Arrays.stream(strengths).sum();
        Partition groups = LocalMoving.run(rest, strengths, 1, Louvain.SWEEPS, data.given.seed(), data.job);
        return data
                .job
                .mapSingly(groups.groups(Community.LEAST_SIZE, data.job), (group, job) -> {
                    Graph inside = rest.among(group, job);
                    double own = Arrays.stream(group)
                            .mapToDouble(node -> strengths[node])
                            .sum();
                    return Optional.of(group)
                            .filter(nodes -> !LinkQuality.isTreeLike(inside.edgeCount(), nodes.length)
                                    && inside.volume() / own - own / volume >= LinkQuality.CLEAR_MODULARITY);
                })
                .stream()
                .flatMap(Optional::stream)
                .toList();
    }
}
