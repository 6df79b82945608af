package org.attributedcommunities.core.partition;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;

/** Reduces a partition to a given number of labels, by merging the smallest group into the one it is most tied to. */
public final class Agglomeration {
    private Agglomeration() {}

    /** A smallest group with no ties at all loses its label instead. */
    public static Partition reduce(Graph graph, Partition partition, int count, Job job) {
        int groups = partition.count();
        if (groups <= count) {
            return partition;
        }
        Graph contracted = Contraction.of(graph, partition, job);
        double[] volumes = partition.totals(graph.strengths());
        int[] owners = IntStream.range(0, groups).toArray();
        List<IntArrayList> parts = IntStream.range(0, groups)
                .mapToObj(group -> IntArrayList.of(group))
                .toList();
        TreeSet<Integer> bySize = new TreeSet<>(
                Comparator.<Integer>comparingDouble(group -> volumes[group]).thenComparingInt(group -> group));
        IntStream.range(0, groups).forEach(bySize::add);
        Accumulator ties = new Accumulator(groups);
        while (bySize.size() > count) {
            job.check();
            int smallest = bySize.first();
            bySize.remove(smallest);
            ties.clear();
            for (int part : parts.get(smallest)) {
                for (int slot = contracted.start(part); slot < contracted.end(part); slot++) {
                    int other = owners[contracted.target(slot)];
                    if (other != smallest && other >= 0) {
                        ties.add(other, contracted.weight(slot) / volumes[other]);
                    }
                }
            }
            int host = ties.heaviest();
            parts.get(smallest).forEach(part -> owners[part] = host);
            if (host >= 0) {
                bySize.remove(host);
                volumes[host] += volumes[smallest];
                parts.get(host).addAll(parts.get(smallest));
                bySize.add(host);
            }
        }
        return Partition.of(
                        partition.nodeCount(),
                        node -> partition.isLabelled(node) ? owners[partition.label(node)] : Partition.NONE)
                .compact();
    }
}
