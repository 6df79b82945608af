package org.attributedcommunities.core.local;

import java.util.Optional;
import org.attributedcommunities.core.graph.RatedSet;

/** Grows a seed into a community, or rejects it. One instance serves one thread. */
public interface Grower<T extends RatedSet> {
    Growth<T> grow(int[] seed);

    /** Whether a seed is grown although earlier communities hold all of its nodes. */
    default boolean growsEverySeed() {
        return false;
    }

    /** Another way, for a seed that ran over half of the graph, or that lies where an earlier one did. */
    default Optional<T> growWarily(int[] seed) {
        return Optional.empty();
    }
}
