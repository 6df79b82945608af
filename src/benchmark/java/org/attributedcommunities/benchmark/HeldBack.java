package org.attributedcommunities.benchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.attributedcommunities.demo.Cypher;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/** A twentieth of a stored graph's nodes, which are treated as new. */
public record HeldBack(Stored stored, List<Node> nodes, List<Node> others) {
    public static HeldBack of(Stored stored, long seed) {
        List<Node> all = new ArrayList<>(Cypher.listOf(
                Node.class,
                stored.cypher().value("MATCH (p:" + stored.label() + ") WITH p ORDER BY p.n RETURN collect(p)")));
        Collections.shuffle(all, new Random(seed));
        return new HeldBack(stored, all.subList(0, all.size() / 20), all.subList(all.size() / 20, all.size()));
    }

    /**
     * The share that assign puts first in a community that the result under this property gave them, or in none where that
     * gave them none. They lose the property for the call.
     */
    public double agreement(String property) {
        try (Transaction neverCommitted = stored.cypher().database().beginTx()) {
            List<String> ids = ids(nodes);
            ids.forEach(id -> neverCommitted.getNodeByElementId(id).removeProperty(property));
            return Cypher.number(neverCommitted
                    .execute("""
        CALL communities.assign.stream($config) YIELD node, communityId
        WITH communityId, node[$config.communityProperty + 'Ids'] AS full
        RETURN avg(CASE WHEN communityId IN full OR (communityId IS NULL AND full IS NULL) THEN 1.0 ELSE 0.0 END) AS share""", Map.of("config", stored.config("nodes", ids, "communityProperty", property)))
                    .next()
                    .get("share"));
        }
    }

    /** Runs LICT on the other nodes alone, and assigns these afterwards. */
    void addLater(String property) {
        stored.call("lict.write", "nodes", ids(others), "writeProperty", property, "communityLabel", property);
        stored.call("communities.assign.write", "nodes", ids(nodes), "communityProperty", property);
    }

    /** The shares of these nodes and of the others that stay in their community from one result to a seeded one. */
    double[] kept(String before, String after) {
        return Stream.of(nodes, others)
                .mapToDouble(some -> Cypher.number(stored.cypher()
                        .rows("""
        UNWIND $ids AS id MATCH (p) WHERE elementId(p) = id
        RETURN avg(CASE WHEN coalesce(p[$before], -1) = coalesce(p[$after], -1) THEN 1.0 ELSE 0.0 END) AS share""", Map.of("ids", ids(some), "before", before, "after", after))
                        .get(0)
                        .get("share")))
                .toArray();
    }

    private static List<String> ids(List<Node> nodes) {
        return nodes.stream().map(Node::getElementId).toList();
    }
}
