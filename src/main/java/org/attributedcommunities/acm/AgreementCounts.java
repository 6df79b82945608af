package org.attributedcommunities.acm;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Accumulator;

/** How many of some members agree with a value. All their tags are counted in one pass. One instance serves one thread. */
final class AgreementCounts {
    private final Concern concern;
    private final int firstTag;
    private final Accumulator tags;
    private int[] members = IntArrays.EMPTY_ARRAY;

    AgreementCounts(Concern concern) {
        this.concern = concern;
        firstTag = concern.dimensions.denseCount();
        tags = new Accumulator(concern.dimensions.count() - firstTag);
    }

    /** The other methods speak of these members from now on. */
    void count(int[] nodes) {
        members = nodes;
        tags.clear();
        concern.dimensions.tags().tally(nodes, tags);
    }

    int of(int dimension, float centre) {
        return dimension < firstTag
                ? concern.holders(dimension, members, centre)
                : (int) tags.get(dimension - firstTag);
    }

    /** The dense dimensions, and the tags that any member holds. */
    IntStream dimensions() {
        return IntStream.concat(
                IntStream.range(0, firstTag), IntStream.range(0, tags.size()).map(i -> firstTag + tags.key(i)));
    }
}
