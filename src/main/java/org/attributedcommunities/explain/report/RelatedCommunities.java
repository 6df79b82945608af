package org.attributedcommunities.explain.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.store.result.StoredCommunity;

/** For each community, the siblings that it shares the most members and the most links with. */
record RelatedCommunities(List<Page.Tie> overlaps, List<Page.Tie> links) {
    /** The ties of each kind that are kept. A limit on the page's size. */
    private static final int MOST = 6;

    /** An overlap counts members. A link is the share of the members' weight of links that ends in the sibling and not inside. */
    static List<RelatedCommunities> of(List<StoredCommunity> communities, Graph graph, Job job) {
        SparseRows memberships = SparseRows.of(
                        communities.stream().map(StoredCommunity::members).toList(), graph.nodeCount())
                .transpose(job);
        List<Accumulator> scratch = job.perWorker(() -> new Accumulator(communities.size()));
        return job.map(communities.size(), (worker, index) -> {
            Accumulator sums = scratch.get(worker);
            int[] members = communities.get(index).members();
            countShared(members, memberships, sums, job);
            List<Page.Tie> overlaps = strongest(sums, communities, index, 1);
            double volume = weighLinks(index, members, memberships, graph, sums, job);
            return new RelatedCommunities(overlaps, strongest(sums, communities, index, volume));
        });
    }

    private static void countShared(int[] members, SparseRows memberships, Accumulator sums, Job job) {
        sums.clear();
        for (int node : members) {
            job.checkAt(node);
            addTo(sums, memberships, node, 1);
        }
    }

    /** Returns the weight of all the members' links. */
    private static double weighLinks(
            int index, int[] members, SparseRows memberships, Graph graph, Accumulator sums, Job job) {
        sums.clear();
        double volume = 0;
        for (int node : members) {
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                job.checkAt(slot);
                volume += graph.weight(slot);
                if (!memberships.contains(graph.target(slot), index)) {
                    addTo(sums, memberships, graph.target(slot), graph.weight(slot));
                }
            }
        }
        return volume;
    }

    private static void addTo(Accumulator sums, SparseRows memberships, int node, double amount) {
        for (int slot = memberships.start(node); slot < memberships.end(node); slot++) {
            sums.add(memberships.column(slot), amount);
        }
    }

    private static List<Page.Tie> strongest(
            Accumulator sums, List<StoredCommunity> communities, int index, double unit) {
        return IntStream.range(0, sums.size())
                .map(sums::key)
                .filter(other -> other != index
                        && communities.get(other).parent()
                                == communities.get(index).parent())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(other -> -sums.get(other))
                        .thenComparing(Comparator.naturalOrder()))
                .limit(MOST)
                .map(other -> new Page.Tie(other, Page.rounded(sums.get(other) / unit)))
                .toList();
    }

    /** Without the ties to communities from this position on. */
    RelatedCommunities before(int end) {
        return new RelatedCommunities(
                overlaps.stream().filter(tie -> tie.other() < end).toList(),
                links.stream().filter(tie -> tie.other() < end).toList());
    }
}
