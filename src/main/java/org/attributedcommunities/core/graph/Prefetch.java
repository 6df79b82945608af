package org.attributedcommunities.core.graph;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * Brings scattered rows into the cache ahead of a loop over them. Java has no such instruction, but the processor
 * overlaps independent reads, which the loop's own branches would keep apart.
 */
public final class Prefetch {
    private static final AtomicInteger SINK = new AtomicInteger();

    private Prefetch() {}

    public static void rows(int[] starts, int[] cells, int[] rows) {
        int sum = 0;
        for (int i = 0; i < rows.length && cells.length > 0; i++) {
            sum += cells[Math.min(starts[rows[i]], cells.length - 1)];
        }
        consume(sum);
    }

    public static void rows(PackedRows packed, int[] rows, int from, int to) {
        rows(packed, rows, from, to, 1);
    }

    public static void rows(PackedRows packed, int[] rows, int from, int to, int step) {
        int sum = 0;
        for (int i = from; i < to; i += step) {
            sum += packed.size(rows[i]);
        }
        consume(sum);
    }

    /** Keeps the compiler from dropping the reads, and almost never writes. */
    private static void consume(int sum) {
        if (sum == Integer.MIN_VALUE) {
            SINK.incrementAndGet();
        }
    }
}
