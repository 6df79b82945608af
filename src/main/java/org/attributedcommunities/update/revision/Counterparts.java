package org.attributedcommunities.update.revision;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.partition.Partition;

/** How the communities of a fresh run relate to the current ones. Both go by their positions. */
final class Counterparts {
    private record Overlap(int fresh, int current, double jaccard) {}

    private final int[] hosts;
    private final boolean[] twinned;
    private final int[] containers;

    Counterparts(Communities fresh, Communities current, Job job) {
        hosts = new int[fresh.count()];
        twinned = new boolean[fresh.count()];
        containers = Partition.unlabelled(current.count());
        double[] contained = new double[current.count()];
        Accumulator shared = new Accumulator(current.count());
        List<Overlap> overlaps = new ArrayList<>();
        for (int index = 0; index < hosts.length; index++) {
            shared.clear();
            for (int node : fresh.members(index)) {
                job.checkAt(node);
                for (int community : current.setOf(node)) {
                    shared.add(community, 1);
                }
            }
            hosts[index] = shared.heaviest();
            for (int i = 0; i < shared.size(); i++) {
                int community = shared.key(i);
                double both = shared.get(community);
                int size = current.members(community).length;
                if (both > contained[community]) {
                    contained[community] = both;
                    containers[community] = index;
                }
                if (2 * both > size) {
                    overlaps.add(new Overlap(index, community, both / (size + fresh.members(index).length - both)));
                }
            }
        }
        pairTwins(overlaps);
    }

    private void pairTwins(List<Overlap> overlaps) {
        overlaps.sort(Comparator.comparingDouble(Overlap::jaccard).reversed());
        boolean[] taken = new boolean[containers.length];
        for (Overlap overlap : overlaps) {
            if (!twinned[overlap.fresh] && !taken[overlap.current]) {
                twinned[overlap.fresh] = true;
                taken[overlap.current] = true;
                hosts[overlap.fresh] = overlap.current;
            }
        }
    }

    /** Whether a current community stands for this one. A twin lies mostly within it, and the closest pairs come first. */
    boolean hasTwin(int fresh) {
        return twinned[fresh];
    }

    /** Its twin, or else the current community that holds most of it. Negative if none holds any. */
    int host(int fresh) {
        return hosts[fresh];
    }

    /** The fresh community that holds most of a current one. */
    int container(int current) {
        return containers[current];
    }
}
