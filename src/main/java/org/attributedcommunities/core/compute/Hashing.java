package org.attributedcommunities.core.compute;

/** Random numbers as pure functions of a seed and an index, so that no thread depends on another's draws. */
public final class Hashing {
    private Hashing() {}

    /** The SplitMix64 output for this index of this seed's sequence. */
    public static long mix(long seed, long index) {
        long bits = seed + (index + 1) * 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }

    /** Uniform in [0, 1). */
    public static double unit(long seed, long index) {
        return (mix(seed, index) >>> 11) * 0x1.0p-53;
    }

    /** Uniform in [0, bound). */
    public static int below(long seed, long index, int bound) {
        return (int) (unit(seed, index) * bound);
    }

    /** The numbers from 0 up to {@code count}, in random order. */
    public static int[] permutation(long seed, int count) {
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            int place = below(seed, i, i + 1);
            order[i] = order[place];
            order[place] = i;
        }
        return order;
    }
}
