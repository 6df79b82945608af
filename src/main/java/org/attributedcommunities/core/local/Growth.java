package org.attributedcommunities.core.local;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Optional;
import org.attributedcommunities.core.graph.RatedSet;

/**
 * What became of a seed.
 *
 * @param overrun the nodes that it took in, if it ran over half of the graph and so gave nothing
 */
public record Growth<T extends RatedSet>(Optional<T> result, int[] overrun) {
    public static <T extends RatedSet> Growth<T> of(Optional<T> result) {
        return new Growth<>(result, IntArrays.EMPTY_ARRAY);
    }

    public static <T extends RatedSet> Growth<T> overrunning(int[] nodes) {
        return new Growth<>(Optional.empty(), nodes);
    }
}
