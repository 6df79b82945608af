package org.attributedcommunities.compute;

/**
 * A parallel sweep over items that influence each other. Each batch is computed from the state before it and then
 * applied. A batch takes every n-th item, so that items stored together, which are often linked, seldom share one.
 */
public final class Batches {
    private Batches() {}

    /** Computes an item's update and keeps it under {@code slot}, without changing shared state. */
    public interface Propose {
        void run(int worker, int item, int slot);
    }

    /** Applies the update kept under {@code slot}. It runs on one thread, in item order. */
    public interface Apply {
        void run(int item, int slot);
    }

    /** How many slots a sweep uses. */
    public static int slots(int count, int batches) {
        return count / batches + 1;
    }

    public static void sweep(Job job, int count, int batches, int grain, Propose propose, Apply apply) {
        for (int batch = 0; batch < Math.min(batches, count); batch++) {
            int first = batch;
            int size = (count - first + batches - 1) / batches;
            job.forChunks(size, grain, (worker, from, to) -> {
                for (int slot = from; slot < to; slot++) {
                    propose.run(worker, first + slot * batches, slot);
                }
            });
            for (int slot = 0; slot < size; slot++) {
                job.checkAt(slot);
                apply.run(first + slot * batches, slot);
            }
        }
    }
}
