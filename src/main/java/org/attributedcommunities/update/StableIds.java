package org.attributedcommunities.update;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.SparseRows;

/**
 * Gives communities the ids that they had in an earlier result.
 *
 * @param pinned nodes whose communities must keep their ids, however few of the other members have stayed. None of theirs
 *     takes the id of another
 */
public record StableIds(int nodeCount, BitSet pinned, Job job) {
    /** A community persists if it shares at least this part of itself, or of the earlier one. Derived: a majority. */
    private static final double LEAST_SHARE = 0.5;

    private record Match(int current, int earlier, boolean samePins, double jaccard) {}

    /** The closest pairs are matched first. The others get ids from {@code firstUnused} on, in their order. */
    public long[] assign(List<int[]> current, List<int[]> earlier, long[] earlierIds, long firstUnused) {
        long[] ids = new long[current.size()];
        Arrays.fill(ids, -1);
        boolean[] taken = new boolean[earlier.size()];
        for (Match match : matches(current, earlier)) {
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

    private List<Match> matches(List<int[]> current, List<int[]> earlier) {
        SparseRows earlierOfNode = SparseRows.of(earlier, nodeCount).transpose(job);
        List<int[]> earlierPins = earlier.stream().map(this::pinsAmong).toList();
        Accumulator shared = new Accumulator(earlier.size());
        List<Match> matches = new ArrayList<>();
        for (int index = 0; index < current.size(); index++) {
            job.checkAt(index);
            earlierOfNode.tally(current.get(index), shared);
            // A pinned node that had no community has none to keep.
            int[] pins = Arrays.stream(pinsAmong(current.get(index)))
                    .filter(node -> earlierOfNode.size(node) > 0)
                    .toArray();
            for (int i = 0; i < shared.size(); i++) {
                double both = shared.get(shared.key(i));
                int size = current.get(index).length;
                int earlierSize = earlier.get(shared.key(i)).length;
                int[] held = earlierPins.get(shared.key(i));
                boolean samePins = pins.length > 0 && Arrays.equals(pins, held);
                boolean movesAPin = Arrays.stream(pins).anyMatch(node -> Arrays.binarySearch(held, node) < 0);
                if (samePins || (!movesAPin && both >= LEAST_SHARE * Math.min(size, earlierSize))) {
                    matches.add(new Match(index, shared.key(i), samePins, both / (size + earlierSize - both)));
                }
            }
            shared.clear();
        }
        matches.sort(Comparator.comparing(Match::samePins)
                .thenComparingDouble(Match::jaccard)
                .reversed());
        return matches;
    }

    private int[] pinsAmong(int[] members) {
        return Arrays.stream(members).filter(pinned::get).toArray();
    }
}
