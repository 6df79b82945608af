package org.attributedcommunities.core.compute;

/**
 * A parallel sweep over items that influence each other. Each batch is computed from the state before it and then
 * applied. A batch takes every n-th item, so that items stored together, which are often linked, seldom share one.
 */
public final class Batches {
    /** A long sweep goes through one stretch of items after another, which then stays in the cache for all its batches. Empirical: this many still keep 64 threads busy. */
    private static final int MOST_SLOTS = 16_384;

    /** The batches of a sweep, each of which sees the updates of those before. Empirical: 8 to 32 work. */
    public static final int TURNS = 16;

    /** An iteration has converged once a step changes no more than this share. Empirical: 0.002 to 0.01 work. */
    public static final double SETTLED_SHARE = 0.005;

    private Batches() {}

    /** Whether a sweep that changed so much of the whole may be the last. */
    public static boolean isSettled(double change, double whole) {
        return change <= SETTLED_SHARE * whole;
    }

    /** Computes an item's update and keeps it under {@code slot}, without changing shared state. */
    public interface Propose {
        void run(int worker, int item, int slot);
    }

    /** Applies the update kept under {@code slot}. It runs on one thread, in item order. */
    public interface Apply {
        void run(int item, int slot);
    }

    /** How many slots a sweep uses. */
    public static int slots(int count) {
        return Math.min(MOST_SLOTS, count / TURNS + 1);
    }

    /** Does all of one batch. Its items are {@code first + slot * TURNS}, for each slot below the size. */
    public interface Batch {
        void run(int first, int size);
    }

    public static void sweep(Job job, int count, int grain, Propose propose, Apply apply) {
        forEach(count, (first, size) -> {
            job.forChunks(size, grain, (worker, from, to) -> {
                for (int slot = from; slot < to; slot++) {
                    propose.run(worker, first + slot * TURNS, slot);
                }
            });
            for (int slot = 0; slot < size; slot++) {
                job.checkAt(slot);
                apply.run(first + slot * TURNS, slot);
            }
        });
    }

    /** For a sweep that applies some of its updates on all threads. */
    public static void forEach(int count, Batch batch) {
        long stretch = (long) MOST_SLOTS * TURNS;
        for (long start = 0; start < count; start += stretch) {
            long end = Math.min(count, start + stretch);
            for (long first = start; first < Math.min(start + TURNS, end); first++) {
                batch.run((int) first, (int) ((end - first + TURNS - 1) / TURNS));
            }
        }
    }
}
