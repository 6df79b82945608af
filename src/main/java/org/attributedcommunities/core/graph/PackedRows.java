package org.attributedcommunities.core.graph;

import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;

/**
 * Sparse rows that can change, packed into one array: a row is its size, then a key and a value for each entry. The fit
 * reads rows at random, so its speed follows how few cache lines they fill.
 */
public final class PackedRows {
    private final int[] starts;
    private final Job job;

    /** The cells up to here hold the rows that many may point to: the empty one, and then each key alone with the value 1. */
    private final int sharedEnd;

    private int[] cells;
    private int used;

    /** Empty rows, each with room to {@link #append} its number of entries. */
    public PackedRows(int[] sizes, Job job) {
        this(sizes, 0, job);
    }

    /** The same where a row of one entry has the value 1, and a key below {@code sharedKeys}. Equal ones then share their cells, which stay in the cache. */
    public PackedRows(int[] sizes, int sharedKeys, Job job) {
        this.job = job;
        sharedEnd = sharedKeys > 0 ? startOfShared(sharedKeys) : 0;
        used = sharedEnd;
        starts = new int[sizes.length];
        for (int row = 0; row < sizes.length; row++) {
            if (!isShared(sizes[row])) {
                starts[row] = used;
                used = Math.addExact(used, length(sizes[row]));
            }
        }
        cells = new int[withRoom(used)];
        for (int key = 0; key < sharedKeys; key++) {
            append(cells, startOfShared(key), key, 1);
        }
    }

    private static int startOfShared(int key) {
        return length(0) + key * length(1);
    }

    private boolean isShared(int size) {
        return size <= 1 && sharedEnd > 0;
    }

    /** The most memberships that a node can have, once it is checked that so many fit. */
    public static int capacity(int maxMemberships, int communityCount, int nodeCount) {
        int capacity = Math.min(communityCount, maxMemberships);
        if ((capacity + 1L) * nodeCount > SparseRows.MAX_ENTRIES / 2) {
            throw new IllegalArgumentException(
                    "Nodes times maxMemberships is past the limit of 1,000,000,000. Lower maxMemberships.");
        }
        return capacity;
    }

    /** The cells that a row of this size takes. */
    public static int length(int size) {
        return 1 + 2 * size;
    }

    /** Adds an entry to a row in the same format that starts at {@code start} of any array. */
    public static void append(int[] array, int start, int key, double value) {
        int at = start + length(array[start]++);
        array[at] = key;
        array[at + 1] = Float.floatToRawIntBits((float) value);
    }

    public void append(int row, int key, double value) {
        if (starts[row] < sharedEnd) {
            starts[row] = startOfShared(key);
        } else {
            append(cells, starts[row], key, value);
        }
    }

    /** Valid until the next {@link #replace}. */
    public int[] cells() {
        return cells;
    }

    public int rowCount() {
        return starts.length;
    }

    public int start(int row) {
        return starts[row];
    }

    public int size(int row) {
        return cells[starts[row]];
    }

    public int key(int row, int index) {
        return cells[starts[row] + 2 * index + 1];
    }

    public float value(int row, int index) {
        return Float.intBitsToFloat(cells[starts[row] + 2 * index + 2]);
    }

    /**
     * The entries in a stretch of the listed rows. It touches each of those rows, as {@link Prefetch} does.
     */
    public int entryCount(int[] rows, int from, int to) {
        int entries = 0;
        for (int i = from; i < to; i++) {
            entries += size(rows[i]);
        }
        return entries;
    }

    /** The value under this key, or 0. */
    public float find(int row, int key) {
        for (int i = 0; i < size(row); i++) {
            if (key(row, i) == key) {
                return value(row, i);
            }
        }
        return 0;
    }

    /** Whether two rows have a key in common. */
    public boolean overlap(int row, int other) {
        for (int i = 0; i < size(row); i++) {
            if (find(other, key(row, i)) != 0) {
                return true;
            }
        }
        return false;
    }

    /** Adds a multiple of the row to the sums. */
    public void addTo(Accumulator sums, int row, float factor) {
        for (int at = starts[row] + 1, end = at + 2 * size(row); at < end; at += 2) {
            sums.add(cells[at], factor * Float.intBitsToFloat(cells[at + 1]));
        }
    }

    public double dot(int row, Accumulator other) {
        double sum = 0;
        for (int at = starts[row] + 1, end = at + 2 * size(row); at < end; at += 2) {
            sum += Float.intBitsToFloat(cells[at + 1]) * other.get(cells[at]);
        }
        return sum;
    }

    /** Copies a row from {@code start} of the source. One that has grown moves to the end. No other thread may read. */
    public void replace(int row, int[] source, int start) {
        if (!replaceIfItFits(row, source, start)) {
            int length = length(source[start]);
            if (length > cells.length - used) {
                repack(length);
            }
            starts[row] = used;
            System.arraycopy(source, start, cells, used, length);
            used += length;
        }
    }

    /** The same unless the row would need more room. Other threads may work on other rows meanwhile. */
    public boolean replaceIfItFits(int row, int[] source, int start) {
        if (isShared(source[start])) {
            starts[row] = source[start] == 0 ? 0 : startOfShared(source[start + 1]);
        } else if (source[start] <= size(row)) {
            System.arraycopy(source, start, cells, starts[row], length(source[start]));
        } else {
            return false;
        }
        return true;
    }

    /** The same rows and keys, with all values 0. */
    public PackedRows withZeros() {
        int[] sizes = new int[starts.length];
        job.forEach(sizes.length, row -> sizes[row] = size(row));
        PackedRows copy = new PackedRows(sizes, job);
        job.forEach(sizes.length, row -> {
            for (int i = 0; i < sizes[row]; i++) {
                copy.append(row, key(row, i), 0);
            }
        });
        return copy;
    }

    private void repack(int extra) {
        long needed = (long) sharedEnd + extra;
        for (int row = 0; row < starts.length; row++) {
            job.checkAt(row);
            needed += starts[row] < sharedEnd ? 0 : length(size(row));
        }
        int[] packed = new int[withRoom(Math.toIntExact(needed))];
        System.arraycopy(cells, 0, packed, 0, sharedEnd);
        used = sharedEnd;
        for (int row = 0; row < starts.length; row++) {
            job.checkAt(row);
            if (starts[row] >= sharedEnd) {
                int length = length(size(row));
                System.arraycopy(cells, starts[row], packed, used, length);
                starts[row] = used;
                used += length;
            }
        }
        cells = packed;
    }

    private int withRoom(int needed) {
        return (int) Math.max(needed, Math.min(SparseRows.MAX_ENTRIES, needed * 5L / 4 + starts.length));
    }
}
