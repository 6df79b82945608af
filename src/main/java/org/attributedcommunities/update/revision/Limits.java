package org.attributedcommunities.update.revision;

import java.util.List;
import org.attributedcommunities.core.graph.Boundaries;

/**
 * What a revised result must keep to.
 *
 * @param slack the nats for each node by which it may trail a fresh run, beyond the usual share. Above 0, its count is not
 *     held to the fresh one either
 */
public record Limits(int leastSize, int leastCount, int mostCount, double slack, Boundaries boundaries) {
    /** No stricter than a fresh run has managed to be. */
    Limits allowing(List<int[]> fresh) {
        return new Limits(
                fresh.stream().mapToInt(members -> members.length).reduce(leastSize, Math::min),
                Math.min(leastCount, fresh.size()),
                Math.max(mostCount, fresh.size()),
                slack,
                boundaries);
    }

    /** By how many communities a count is too low or too high. */
    int miss(int count) {
        return Math.max(0, Math.max(leastCount - count, count - mostCount));
    }
}
