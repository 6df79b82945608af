package org.attributedcommunities.core.compute;

/** Sums by key in a dense array, with a list of the keys touched so that clearing costs only those. */
public final class Accumulator {
    private final double[] sums;
    private final byte[] present;
    private final int[] keys;
    private int size;

    public Accumulator(int keyCount) {
        sums = new double[keyCount];
        present = new byte[keyCount];
        keys = new int[keyCount + 1];
    }

    public void add(int key, double value) {
        // Whether a key is new cannot be predicted, so it is always written, and kept only then.
        keys[size] = key;
        size += 1 - present[key];
        present[key] = 1;
        sums[key] += value;
    }

    /** Adds the same to each key in a stretch. */
    public void addAll(int[] added, int from, int to, double value) {
        int count = size;
        for (int i = from; i < to; i++) {
            int key = added[i];
            keys[count] = key;
            count += 1 - present[key];
            present[key] = 1;
            sums[key] += value;
        }
        size = count;
    }

    /** For a key that has been added. */
    public void set(int key, double value) {
        sums[key] = value;
    }

    public void scale(int key, double factor) {
        sums[key] *= factor;
    }

    public double get(int key) {
        return sums[key];
    }

    public boolean has(int key) {
        return present[key] != 0;
    }

    public int size() {
        return size;
    }

    /** The keys come in the order in which they were first touched. */
    public int key(int index) {
        return keys[index];
    }

    /** The first key with the largest sum, or -1 when there is none. */
    public int heaviest() {
        int best = -1;
        for (int i = 0; i < size; i++) {
            if (best < 0 || sums[keys[i]] > sums[best]) {
                best = keys[i];
            }
        }
        return best;
    }

    public void clear() {
        for (int i = 0; i < size; i++) {
            sums[keys[i]] = 0;
            present[keys[i]] = 0;
        }
        size = 0;
    }
}
