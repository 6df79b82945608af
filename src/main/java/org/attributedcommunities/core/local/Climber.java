package org.attributedcommunities.core.local;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.attributedcommunities.core.compute.Job;

/** Greedy hill climbing on a set's fitness. */
public final class Climber {
    /** The least gain that counts. Against rounding, which could undo and redo a move for ever. */
    private static final double LEAST_GAIN = 1e-9;

    /** In a brisk climb, a scan makes one more move for each this many members. Empirical: 8 to 32 work. */
    private static final int MEMBERS_PER_MOVE = 16;

    /** A limit on the scans beyond those that add a member, in case rounding errors make a climb endless. */
    private static final int SPARE_SCANS = 5000;

    private final NodeSet set;
    private final Job job;
    private final int membersPerMove;
    private final LongArrayList ranked = new LongArrayList();

    private Climber(NodeSet set, int membersPerMove, Job job) {
        this.set = set;
        this.membersPerMove = membersPerMove;
        this.job = job;
    }

    /** As in both papers, it takes the one best move from each scan of the set's surroundings. That is quadratic. */
    public static Climber steepest(NodeSet set, Job job) {
        return new Climber(set, Integer.MAX_VALUE, job);
    }

    /** A large set takes several of the best moves from each scan, each checked again. */
    public static Climber brisk(NodeSet set, Job job) {
        return new Climber(set, MEMBERS_PER_MOVE, job);
    }

    /** Toggles {@code movable} nodes while that raises the fitness, and says whether any moved. */
    public boolean climb(IntPredicate movable, Runnable beforeScan) {
        int scans = 0;
        int largest = set.size();
        do {
            job.check();
            beforeScan.run();
            largest = Math.max(largest, set.size());
        } while (scan(movable) && ++scans < SPARE_SCANS + 2L * largest);
        return scans > 0;
    }

    private boolean scan(IntPredicate movable) {
        ranked.clear();
        for (int i = 0; i < set.reach(); i++) {
            job.checkAt(i + 1);
            int node = set.reached(i);
            if (movable.test(node) && improves(node)) {
                ranked.add((long) Float.floatToIntBits((float) set.gain(node)) << 32 | (Integer.MAX_VALUE - node));
            }
        }
        Arrays.sort(ranked.elements(), 0, ranked.size());
        int moves = Math.min(ranked.size(), 1 + set.size() / membersPerMove);
        for (int i = 1; i <= moves; i++) {
            int node = Integer.MAX_VALUE - (int) ranked.getLong(ranked.size() - i);
            if (improves(node)) {
                set.toggle(node);
            }
        }
        return moves > 0;
    }

    private boolean improves(int node) {
        return set.mayGain(node) && set.gain(node) > LEAST_GAIN;
    }

    /** Passes over the members, and removes each that is {@code movable} unless that lowers the fitness. It says whether any left. */
    public boolean sweep(IntPredicate movable) {
        int before = set.size();
        int size;
        do {
            size = set.size();
            for (int node : set.members()) {
                job.check();
                if (set.size() > 1 && movable.test(node) && set.gain(node) >= 0) {
                    set.toggle(node);
                }
            }
        } while (set.size() < size);
        return size < before;
    }
}
