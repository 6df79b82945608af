package org.attributedcommunities.lict.levels;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.Graph;
import org.attributedcommunities.likelihood.InnerModel;
import org.attributedcommunities.partition.Contraction;
import org.attributedcommunities.partition.Partition;

/** Joins the groups that modularity has parted without cause, as it does within any large community. */
final class Merging {
    private record Merge(int first, int second, double gain) {}

    private Merging() {}

    /** In each round, a group is tried with the one that it is most tied to and with the largest. All nodes have a label. */
    static Partition whileItPays(Graph fused, Partition start, InnerModel model, Job job) {
        Partition current = start;
        Graph ties = Contraction.of(fused, start, job);
        double[] volumes = start.totals(fused.strengths());
        while (current.count() > 1) {
            Partition hosts = hosts(current.groups(1, job), ties, volumes, model, job);
            if (hosts.count() == current.count()) {
                break;
            }
            Partition before = current;
            current = Partition.of(start.nodeCount(), node -> hosts.label(before.label(node)));
            ties = Contraction.of(ties, hosts, job);
            volumes = hosts.totals(volumes);
        }
        return current;
    }

    /** The new label of each group. The best merges come first, and each is weighed again with what its groups have become. */
    private static Partition hosts(List<int[]> groups, Graph ties, double[] volumes, InnerModel model, Job job) {
        int[][] members = groups.toArray(int[][]::new);
        double[] worths = groups.stream().mapToDouble(model::worth).toArray();
        int largest = IntStream.range(0, members.length)
                .reduce((a, b) -> members[b].length > members[a].length ? b : a)
                .orElseThrow();
        List<Merge> merges = new ArrayList<>();
        for (int group = 0; group < members.length; group++) {
            job.check();
            int partner = partner(group, ties, volumes, largest);
            if (partner != group) {
                merges.add(new Merge(
                        group,
                        partner,
                        model.worth(union(members[group], members[partner])) - worths[group] - worths[partner]));
            }
        }
        merges.sort(Comparator.comparingDouble(Merge::gain).reversed());
        int[] hosts = IntStream.range(0, members.length).toArray();
        for (Merge merge : merges) {
            int first = hostOf(merge.first(), hosts);
            int second = hostOf(merge.second(), hosts);
            if (merge.gain() > 0 && first != second) {
                job.check();
                int[] union = union(members[first], members[second]);
                double worth = model.worth(union);
                if (worth > worths[first] + worths[second]) {
                    hosts[first] = second;
                    members[second] = union;
                    members[first] = IntArrays.EMPTY_ARRAY;
                    worths[second] = worth;
                }
            }
        }
        return Partition.of(hosts.length, group -> hostOf(group, hosts)).compact();
    }

    private static int hostOf(int group, int[] hosts) {
        int host = group;
        while (hosts[host] != host) {
            host = hosts[host];
        }
        return host;
    }

    private static int partner(int group, Graph ties, double[] volumes, int fallback) {
        int best = fallback;
        double bestTie = 0;
        for (int slot = ties.start(group); slot < ties.end(group); slot++) {
            double tie = ties.weight(slot) / volumes[ties.target(slot)];
            if (tie > bestTie) {
                best = ties.target(slot);
                bestTie = tie;
            }
        }
        return best;
    }

    private static int[] union(int[] first, int[] second) {
        int[] union = new int[first.length + second.length];
        for (int i = 0, j = 0; i + j < union.length; ) {
            if (j == second.length || (i < first.length && first[i] < second[j])) {
                union[i + j] = first[i];
                i++;
            } else {
                union[i + j] = second[j];
                j++;
            }
        }
        return union;
    }
}
