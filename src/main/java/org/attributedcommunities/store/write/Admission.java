package org.attributedcommunities.store.write;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.result.WrittenProperty;
import org.neo4j.graphdb.Node;

/**
 * What is stored to add nodes to a stored result.
 *
 * @param witnesses the ids of nodes that showed their communities
 * @param isCurrent whether the database still has what was read of a witness
 * @param isOurs whether the result is in the form of this plugin's writes
 */
public record Admission(
        Scope scope, List<Entrant> entrants, LongSet witnesses, Predicate<Node> isCurrent, boolean isOurs) {
    /** A node of the scope with its properties, and with the ids of the community nodes that it links to and their scores. */
    public record Entrant(int node, Map<WrittenProperty, Object> values, long[] communityNodes, double[] scores) {}

    /** The communities of level 0 on the entrants' paths. */
    LongSet roots() {
        return LongOpenHashSet.toSet(entrants.stream()
                .flatMapToLong(entrant -> entrant.values().get(WrittenProperty.PATH) instanceof long[] path
                        ? LongStream.of(path[0])
                        : LongStream.empty()));
    }
}
