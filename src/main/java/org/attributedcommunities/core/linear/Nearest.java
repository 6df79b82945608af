package org.attributedcommunities.core.linear;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.attributedcommunities.core.compute.Hashing;

/**
 * Picks one node's most similar candidates. They are piled up, and the pile is cut back now and then, which costs far less
 * than keeping it in order. Ties fall in a random order that each node has for itself. In any fixed order, equal nodes
 * would get a few hubs, or form a chain. One instance serves one thread.
 */
final class Nearest {
    /** Derived: the lower bits of a key hold the candidate, which is not negative. */
    private static final int CANDIDATE_BITS = 31;

    /** The first cut comes after this many times the wanted number. Empirical: the communities do not depend on it. */
    private static final int OPENING = 10;

    private final int wanted;
    private final long[] keys;
    private int size;
    private float bar;
    private int excluded;
    private int scrambler;
    private int unscrambler;
    private int salt;

    Nearest(int wanted) {
        this.wanted = wanted;
        keys = new long[2 * wanted + TransposedRows.TILE];
    }

    /** Starts afresh. No candidate may be offered twice, and the {@code excluded} one is passed over. */
    void begin(int node, int newExcluded) {
        excluded = newExcluded;
        size = 0;
        bar = -Float.MAX_VALUE;
        long random = Hashing.mix(0, node);
        salt = (int) (random >>> 32);
        scrambler = (int) random | 1;
        // Newton's steps for the inverse of an odd number. Each doubles the bits that are right.
        unscrambler = scrambler;
        for (int step = 0; step < 4; step++) {
            unscrambler *= 2 - scrambler * unscrambler;
        }
    }

    void offer(int candidate, float similarity) {
        if (similarity >= bar) {
            pile(candidate, similarity);
            cutIfHigh();
        }
    }

    /** Offers up to a tile of candidates. */
    void offerAll(int[] candidates, float[] similarities) {
        // Until there is a bar, everything passes. So a first few set one for the rest.
        int first = size < wanted ? Math.min(candidates.length, OPENING * wanted) : 0;
        offerAll(candidates, similarities, 0, first);
        offerAll(candidates, similarities, first, candidates.length);
    }

    private void offerAll(int[] candidates, float[] similarities, int from, int to) {
        float least = bar;
        for (int i = from; i < to; i++) {
            if (similarities[i] >= least) {
                pile(candidates[i], similarities[i]);
            }
        }
        cutIfHigh();
    }

    private void pile(int candidate, float similarity) {
        // Adding 0 turns a negative zero into a plain one.
        long rank = ordered(Float.floatToRawIntBits(similarity + 0f));
        keys[size] = rank << CANDIDATE_BITS | ((candidate * scrambler + salt) & Integer.MAX_VALUE);
        size += candidate == excluded ? 0 : 1;
    }

    /** The bits of a float as a number that sorts like it, and back. */
    private static int ordered(int bits) {
        return bits ^ (bits >> 31 & Integer.MAX_VALUE);
    }

    private void cutIfHigh() {
        if (size >= 2 * wanted) {
            cut();
        }
    }

    /** Quickselect, without a branch on the comparison. */
    private void cut() {
        for (int from = 0, to = size; from < wanted; ) {
            int place = moveLargerForward(from, to);
            from = place < wanted ? place + 1 : from;
            to = place < wanted ? to : place;
        }
        size = wanted;
        bar = similarityIn(keys[wanted - 1]);
    }

    /** Returns where the pivot ends up, behind all larger keys. */
    private int moveLargerForward(int from, int to) {
        LongArrays.swap(keys, from + Hashing.below(salt, to - from, to - from), to - 1);
        long pivot = keys[to - 1];
        int place = from;
        for (int i = from; i < to - 1; i++) {
            long key = keys[i];
            keys[i] = keys[place];
            keys[place] = key;
            place += (int) ((pivot - key) >>> 63);
        }
        LongArrays.swap(keys, place, to - 1);
        return place;
    }

    /** Keeps the best, in no order, and returns how many there are. */
    int finish() {
        if (size > wanted) {
            cut();
        }
        return size;
    }

    /** The same with the very best first. */
    int finishInOrder() {
        Arrays.sort(keys, 0, finish());
        return size;
    }

    int candidate(int rank) {
        return ((int) keys[size - 1 - rank] - salt) * unscrambler & Integer.MAX_VALUE;
    }

    float similarity(int rank) {
        return similarityIn(keys[size - 1 - rank]);
    }

    private static float similarityIn(long key) {
        return Float.intBitsToFloat(ordered((int) (key >> CANDIDATE_BITS)));
    }
}
