package org.attributedcommunities.update.revision;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Gives each of the ascending nodes the ascending communities at its position in {@code sets}. */
record Move(int[] nodes, int[][] sets) {
    int size() {
        return nodes.length;
    }

    /** The part of it at these positions. */
    Move at(int... positions) {
        int[] some = new int[positions.length];
        int[][] theirs = new int[positions.length][];
        Arrays.setAll(some, i -> nodes[positions[i]]);
        Arrays.setAll(theirs, i -> sets[positions[i]]);
        return new Move(some, theirs);
    }

    Move without(BitSet others) {
        return at(IntStream.range(0, size()).filter(i -> !others.get(nodes[i])).toArray());
    }
}
