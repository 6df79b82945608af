package org.attributedcommunities.stats;

import java.util.Arrays;
import org.attributedcommunities.core.compute.Hashing;

/** Pairs of nodes drawn at random, none of them twice, because a repeat would pass for more evidence. */
final class RandomPairs {
    private final int[] shuffled;
    private final int count;

    RandomPairs(int[] nodes, int most, long seed) {
        shuffled = Arrays.stream(Hashing.permutation(seed, nodes.length))
                .map(at -> nodes[at])
                .toArray();
        count = (int) Math.min(most, nodes.length * (nodes.length - 1L) / 2);
    }

    int count() {
        return count;
    }

    int first(int pair) {
        return shuffled[pair % shuffled.length];
    }

    /** The nodes stand in a circle, and each lap pairs them one step further apart. */
    int second(int pair) {
        return shuffled[(pair % shuffled.length + pair / shuffled.length + 1) % shuffled.length];
    }
}
