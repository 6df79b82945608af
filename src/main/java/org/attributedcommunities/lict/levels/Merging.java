package org.attributedcommunities.lict.levels;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectRBTreeMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.partition.Contraction;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.stats.likelihood.InnerModel;

/** Joins the groups that modularity has parted without cause, as it does within any large community. */
final class Merging {
    /** Weighing a merge passes both groups, so from this size on a group takes small ones in bundles. A limit on time. */
    private static final int LARGE = 2048;

    /** A bundle has this share of the large group's size. A limit on time. */
    private static final double BUNDLE_SHARE = 1.0 / 32;

    /** Within a round, a large group grows to about this many times its size. A limit on time. */
    private static final int GROWTH = 4;

    private record Merge(int[] guests, int host, double gain) {}

    private Merging() {}

    /** In each round, a group is tried with the one that it is most tied to, or without ties with the largest. All nodes have a label. */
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
        int[] hosts = IntStream.range(0, members.length).toArray();
        for (Merge merge : proposals(members, worths, ties, volumes, model, job)) {
            int host = hostOf(merge.host(), hosts);
            int[] guests = Arrays.stream(merge.guests())
                    .map(guest -> hostOf(guest, hosts))
                    .filter(guest -> guest != host)
                    .distinct()
                    .toArray();
            if (guests.length == 0
                    || IntStream.concat(Arrays.stream(guests), IntStream.of(host))
                            .anyMatch(group -> members[group].length
                                    > Math.max(LARGE, (long) GROWTH * groups.get(group).length))) {
                continue;
            }
            job.check();
            int[] union = union(guests, host, members);
            double worth = model.worth(union);
            if (worth > worthApart(guests, host, worths)) {
                for (int guest : guests) {
                    hosts[guest] = host;
                    members[guest] = IntArrays.EMPTY_ARRAY;
                }
                members[host] = union;
                worths[host] = worth;
            }
        }
        return Partition.of(hosts.length, group -> hostOf(group, hosts)).compact();
    }

    /** Those that pay, the best first. */
    private static List<Merge> proposals(
            int[][] members, double[] worths, Graph ties, double[] volumes, InnerModel model, Job job) {
        int largest = IntStream.range(0, members.length)
                .reduce((a, b) -> members[b].length > members[a].length ? b : a)
                .orElseThrow();
        List<Merge> merges = new ArrayList<>();
        Int2ObjectMap<IntArrayList> bundles = new Int2ObjectRBTreeMap<>();
        int[] bundled = new int[members.length];
        ObjIntConsumer<IntArrayList> propose = (bundle, host) -> {
            job.check();
            int[] guests = bundle.toIntArray();
            merges.add(new Merge(
                    guests, host, model.worth(union(guests, host, members)) - worthApart(guests, host, worths)));
        };
        for (int group = 0; group < members.length; group++) {
            int host = partner(group, ties, volumes, largest);
            double least = members[host].length < LARGE ? 0 : BUNDLE_SHARE * members[host].length;
            if (members[group].length < least) {
                bundles.computeIfAbsent(host, first -> new IntArrayList()).add(group);
                bundled[host] += members[group].length;
                if (bundled[host] >= least) {
                    propose.accept(bundles.remove(host), host);
                    bundled[host] = 0;
                }
            } else if (host != group) {
                propose.accept(IntArrayList.of(group), host);
            }
        }
        bundles.int2ObjectEntrySet().forEach(rest -> propose.accept(rest.getValue(), rest.getIntKey()));
        return merges.stream()
                .filter(merge -> merge.gain() > 0)
                .sorted(Comparator.comparingDouble(Merge::gain).reversed())
                .toList();
    }

    private static double worthApart(int[] guests, int host, double[] worths) {
        return worths[host]
                + Arrays.stream(guests).mapToDouble(guest -> worths[guest]).sum();
    }

    private static int[] union(int[] guests, int host, int[][] members) {
        return union(
                guests.length == 1
                        ? members[guests[0]]
                        : Arrays.stream(guests)
                                .flatMap(guest -> Arrays.stream(members[guest]))
                                .sorted()
                                .toArray(),
                members[host]);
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
