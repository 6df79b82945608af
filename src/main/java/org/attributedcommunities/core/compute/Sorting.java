package org.attributedcommunities.core.compute;

import java.util.Arrays;
import java.util.LongSummaryStatistics;

/** Sorts on a job's own threads, which the JDK's parallel sort cannot. */
public final class Sorting {
    private Sorting() {}

    /** Deals the keys into buckets of equal range, and sorts those side by side. That is quick where they are evenly spread. */
    public static void sort(long[] keys, Job job) {
        int buckets = keys.length / Job.SHORT_WORK + 1;
        LongSummaryStatistics range = Arrays.stream(keys).summaryStatistics();
        double least = (double) range.getMin();
        double scale = (buckets - 1) / Math.max(1, range.getMax() - least);
        int[] ends = new int[buckets + 1];
        for (long key : keys) {
            ends[(int) ((key - least) * scale) + 1]++;
        }
        for (int bucket = 0; bucket < buckets; bucket++) {
            ends[bucket + 1] += ends[bucket];
        }
        for (long key : keys.clone()) {
            keys[ends[(int) ((key - least) * scale)]++] = key;
        }
        job.forChunks(
                buckets,
                1,
                (worker, bucket, end) -> Arrays.sort(keys, bucket == 0 ? 0 : ends[bucket - 1], ends[bucket]));
    }
}
