package org.attributedcommunities.cesna.mixture.search;

import java.util.List;
import org.attributedcommunities.cesna.mixture.Affiliations;
import org.attributedcommunities.cesna.mixture.Observations;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Prefetch;
import org.attributedcommunities.core.partition.Partition;

/**
 * The weight of the links within each community, and from it to the few that it is most tied to. A link counts by the
 * shares that its ends give to the two communities.
 */
final class CommunityLinks {
    /** The partners of each community. Empirical: 2 to 4 work. */
    static final int PARTNERS = 3;

    /** For each community, the sum of its members' shares. */
    final double[] masses;

    final double[] volumes;

    /** The volumes in independent links. */
    final double[] evidence;

    /** A link inside counts from both ends. */
    final double[] inner;

    /** {@link #PARTNERS} for each community in turn, and -1 where it has fewer. */
    final int[] partners;

    /** Aligned with the partners. */
    final double[] between;

    /** A community with more than {@code mostLinks} links is judged by an even sample of about that many. */
    CommunityLinks(Observations data, Affiliations state, List<int[]> groups, int mostLinks) {
        int count = groups.size();
        masses = new double[count];
        volumes = new double[count];
        evidence = new double[count];
        inner = new double[count];
        partners = Partition.unlabelled(count * PARTNERS);
        between = new double[partners.length];
        data.job.forChunks(count, Job.grainOfLongWork(count), (worker, from, to) -> {
            for (int community = from; community < to; community++) {
                for (int node : groups.get(community)) {
                    masses[community] += state.share(node);
                    volumes[community] += data.strengths[node] * state.share(node);
                    evidence[community] += data.strengths[node] * data.linkScales[node] * state.share(node);
                }
            }
        });

        List<Accumulator> scratch = data.job.perWorker(() -> new Accumulator(count));
        data.job.forChunks(count, Job.grainOfLongWork(count), (worker, from, to) -> {
            Accumulator links = scratch.get(worker);
            for (int community = from; community < to; community++) {
                gather(data, state, groups.get(community), mostLinks, links);
                keep(community, links);
            }
        });
    }

    private static void gather(Observations data, Affiliations state, int[] members, int mostLinks, Accumulator links) {
        Graph graph = data.graph;
        int step = (int) Math.max(1, graph.degreeSum(members) / mostLinks);
        links.clear();
        Prefetch.rows(graph.offsets(), graph.columns(), members);
        int skipped = 0;
        for (int node : members) {
            data.job.checkAt(node);
            float share = (float) (step * state.share(node));
            int slot = graph.start(node) + skipped;
            Prefetch.rows(state.rows, graph.columns(), slot, graph.end(node), step);
            for (; slot < graph.end(node); slot += step) {
                state.rows.addTo(links, graph.target(slot), share * graph.weight(slot));
            }
            skipped = slot - graph.end(node);
        }
    }

    /** Partners rank by the weight between the two, over the geometric mean of their volumes. */
    private void keep(int community, Accumulator links) {
        inner[community] = links.get(community);
        for (int at = community * PARTNERS; at < (community + 1) * PARTNERS; at++) {
            double strongest = 0;
            for (int i = 0; i < links.size(); i++) {
                int other = links.key(i);
                double tie = links.get(other) * links.get(other) / volumes[other];
                if (other != community && tie > strongest) {
                    strongest = tie;
                    partners[at] = other;
                }
            }
            if (partners[at] >= 0) {
                between[at] = links.get(partners[at]);
                links.add(partners[at], -between[at]);
            }
        }
    }
}
