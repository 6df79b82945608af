package org.attributedcommunities.update.assign;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.read.Surroundings;
import org.attributedcommunities.store.result.CommunityNodes;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;

/**
 * The listed nodes that keep their place. A listed node is no evidence of its community, so where the members of one are
 * listed together, as when a batch is loaded again, they would all leave it over a single link.
 */
public final class Incumbents {
    private Incumbents() {}

    /** Those that are tied more to listed fellow members than to all unlisted members, and all that is left of a community. Where communities are {@code connected}, others may hang on any member, so all stay. */
    public static BitSet among(
            Surroundings around, NearbyResult stored, Optional<Label> label, boolean connected, CallContext context) {
        Graph graph = around.projection().graph();
        List<Set<String>> keys = IntStream.range(0, around.newCount())
                .mapToObj(node -> stored.heldBy(node).keys().stream()
                        .limit(stored.layout().isTree() ? 1 : Long.MAX_VALUE)
                        .collect(Collectors.toSet()))
                .toList();
        int[] members = IntStream.range(0, keys.size())
                .filter(node -> !keys.get(node).isEmpty())
                .toArray();
        BitSet staying = new BitSet();
        Map<Node, IntArrayList> byCommunity = new HashMap<>();
        for (int node : members) {
            context.job().check();
            double lead = 0;
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                int other = graph.target(slot);
                if (other >= keys.size()) {
                    lead -= stored.known().memberships().get(other).length > 0 ? graph.weight(slot) : 0;
                } else if (!Collections.disjoint(keys.get(node), keys.get(other))) {
                    lead += graph.weight(slot);
                }
            }
            staying.set(node, connected || lead > 0);
            NodesOfCommunities.around(stored.scope().node(node), stored.property(), label, context)
                    .values()
                    .forEach(community -> byCommunity
                            .computeIfAbsent(community, first -> new IntArrayList())
                            .add(node));
        }
        byCommunity.forEach((community, listed) -> {
            if (CommunityNodes.size(community) == listed.size()) {
                listed.forEach(staying::set);
            }
        });
        return staying;
    }
}
