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
 * The weight of the links within each community, and from it to the few larger ones that it is most tied to. A link counts by the
 * shares that its ends give to the two communities.
 */
final class CommunityLinks {
    /** The strongest ties of each community, of which those to larger ones give its partners. Empirical: 2 to 4 work. */
    static final int PARTNERS = 3;

    /** For each community, the sum of its members' shares. */
    final double[] masses;

    final double[] volumes;

    /** The volumes in independent links. */
    final double[] evidence;

    /** A link inside counts from both ends. */
    final double[] inner;

    /** The same for the links whose ends share no other community, as {@link PairTable} counts them. */
    final double[] exclusive;

    /** {@link #PARTNERS} for each community in turn, and -1 where it has fewer. */
    final int[] partners;

    /** Aligned with the partners. */
    final double[] between;

    private final Observations data;
    private final Affiliations state;
    private final List<int[]> groups;
    private final int mostLinks;

    /** A community with more than {@code mostLinks} links is judged by an even sample of about that many. */
    CommunityLinks(Observations data, Affiliations state, List<int[]> groups, int mostLinks) {
        this.data = data;
        this.state = state;
        this.groups = groups;
        this.mostLinks = mostLinks;
        int count = groups.size();
        masses = new double[count];
        volumes = new double[count];
        evidence = new double[count];
        inner = new double[count];
        exclusive = new double[count];
        partners = Partition.unlabelled(count * PARTNERS);
        between = new double[partners.length];
        data.job.forChunks(count, Job.grainOfLongWork(count), (worker, from, to) -> {
            for (int community = from; community < to; community++) {
                for (int node : groups.get(community)) {
                    double share = state.share(node);
                    masses[community] += share;
                    volumes[community] += data.strengths[node] * share;
                    evidence[community] += data.strengths[node] * data.linkScales[node] * share;
                }
            }
        });
        List<Accumulator> scratch = data.job.perWorker(() -> new Accumulator(count));
        data.job.forChunks(count, Job.grainOfLongWork(count), (worker, from, to) -> {
            Accumulator links = scratch.get(worker);
            for (int community = from; community < to; community++) {
                gather(community, links);
                keep(community, links);
            }
        });
    }

    /** Every so many of the members' links make a sample of at least {@code mostLinks}. */
    int step(int[] members) {
        return (int) Math.max(1, data.graph.degreeSum(members) / mostLinks);
    }

    private void gather(int community, Accumulator links) {
        Graph graph = data.graph;
        int[] members = groups.get(community);
        int step = step(members);
        links.clear();
        Prefetch.rows(graph.offsets(), graph.columns(), members);
        int skipped = 0;
        for (int node : members) {
            data.job.checkAt(node);
            float share = (float) (step * state.share(node));
            double own = 0;
            int slot = graph.start(node) + skipped;
            Prefetch.rows(state.rows, graph.columns(), slot, graph.end(node), step);
            for (; slot < graph.end(node); slot += step) {
                int other = graph.target(slot);
                state.rows.addTo(links, other, share * graph.weight(slot));
                own += state.rows.find(other, community) > 0 && !state.shareAnother(node, other, community, community)
                        ? graph.weight(slot)
                        : 0;
            }
            exclusive[community] += step * own * data.undiscountedScales[node];
            skipped = slot - graph.end(node);
        }
    }

    /** An order without ties. */
    private boolean isLarger(int community, int other) {
        return volumes[community] > volumes[other] || (volumes[community] == volumes[other] && community > other);
    }

    /** Partners rank by the weight between the two, over the geometric mean of their volumes. */
    private void keep(int community, Accumulator links) {
        inner[community] = links.get(community);
        int at = community * PARTNERS;
        for (int rank = 0; rank < PARTNERS && groups.get(community).length > 1; rank++) {
            int partner = strongest(community, links);
            if (partner < 0) {
                return;
            }
            if (isLarger(partner, community)) {
                partners[at] = partner;
                between[at++] = links.get(partner);
            }
            links.set(partner, 0);
        }
    }

    /** -1 if there is none. A community of one node is about to be dropped. */
    private int strongest(int community, Accumulator links) {
        int partner = -1;
        double strongest = 0;
        for (int i = 0; i < links.size(); i++) {
            int other = links.key(i);
            double tie = links.get(other) * links.get(other) / volumes[other];
            if (tie > strongest && other != community && groups.get(other).length > 1) {
                strongest = tie;
                partner = other;
            }
        }
        return partner;
    }
}
