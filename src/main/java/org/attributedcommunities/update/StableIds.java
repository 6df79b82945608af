package org.attributedcommunities.update;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.SparseRows;

/** Gives communities the ids that they had in an earlier result. */
public final class StableIds {
    /** A community persists if it shares at least this part of itself, or of the earlier one. Derived: a majority. */
    private static final double LEAST_SHARE = 0.5;

    private record Match(int current, int earlier, double jaccard) {}

    private StableIds() {}

    /** The closest pairs are matched first. The others get ids from {@code firstUnused} on, in their order. */
    public static long[] assign(
            List<int[]> current, List<int[]> earlier, long[] earlierIds, long firstUnused, int nodeCount, Job job) {
        SparseRows earlierOfNode = SparseRows.of(earlier, nodeCount).transpose(job);
        Accumulator shared = new Accumulator(earlier.size());
        List<Match> matches = new ArrayList<>();
        for (int index = 0; index < current.size(); index++) {
            job.checkAt(index);
            earlierOfNode.tally(current.get(index), shared);
            for (int i = 0; i < shared.size(); i++) {
                double both = shared.get(shared.key(i));
                int size = current.get(index).length;
                int earlierSize = earlier.get(shared.key(i)).length;
                if (both >= LEAST_SHARE * Math.min(size, earlierSize)) {
                    matches.add(new Match(index, shared.key(i), both / (size + earlierSize - both)));
                }
            }
            shared.clear();
        }
        matches.sort(Comparator.comparingDouble(Match::jaccard).reversed());
        long[] ids = new long[current.size()];
        Arrays.fill(ids, -1);
        boolean[] taken = new boolean[earlier.size()];
        for (Match match : matches) {
            if (ids[match.current()] < 0 && !taken[match.earlier()]) {
                ids[match.current()] = earlierIds[match.earlier()];
                taken[match.earlier()] = true;
            }
        }
        long unused = firstUnused;
        for (int index = 0; index < ids.length; index++) {
            ids[index] = ids[index] < 0 ? unused++ : ids[index];
        }
        return ids;
    }
}
