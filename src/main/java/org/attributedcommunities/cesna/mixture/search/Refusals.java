package org.attributedcommunities.cesna.mixture.search;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.compute.Job;

/**
 * The merges that would plainly have lost, so that later rounds need not weigh them again. Communities have no lasting
 * numbers, so each goes by the member with the least hash. The more it changes, the likelier that is another one.
 */
final class Refusals {
    /** A merge that loses more than this many nats is not a near miss. Empirical. */
    private static final double PLAIN_LOSS = 10;

    /** A pair is weighed again once it has grown or shrunk by this share. Empirical. */
    private static final double CHANGE = 0.1;

    private final Long2IntOpenHashMap sizes = new Long2IntOpenHashMap();

    /** What is known of the groups of one round. */
    final class Round {
        private final List<int[]> groups;
        private final List<Long> marks;

        Round(List<int[]> groups, Job job) {
            this.groups = groups;
            marks = job.map(
                    groups.size(),
                    (worker, index) -> Arrays.stream(groups.get(index))
                            .mapToLong(node -> Hashing.mix(0, node))
                            .min()
                            .orElse(0));
        }

        /** Threads may ask at once, while none is told. */
        boolean wasRefused(int first, int second) {
            int size = size(first, second);
            return Math.abs(sizes.get(key(first, second)) - size) < CHANGE * size;
        }

        void tell(int first, int second, double gain) {
            if (gain < -PLAIN_LOSS) {
                sizes.put(key(first, second), size(first, second));
            }
        }

        private long key(int first, int second) {
            return marks.get(first) + marks.get(second);
        }

        private int size(int first, int second) {
            return groups.get(first).length + groups.get(second).length;
        }
    }

    Round among(List<int[]> groups, Job job) {
        return new Round(groups, job);
    }
}
