package org.attributedcommunities.benchmark;

import java.util.List;
import java.util.SplittableRandom;
import org.attributedcommunities.demo.Cypher;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** Changes a stored graph a little, as a day's updates would. */
public final class Rewiring {
    private Rewiring() {}

    /** Deletes half of this share of the edges, and adds as many between random nodes. */
    public static void change(Stored stored, double share) {
        try (Transaction transaction = stored.cypher().database().beginTx()) {
            List<Node> nodes =
                    transaction.findNodes(Label.label(stored.label())).stream().toList();
            SplittableRandom random = new SplittableRandom(1);
            List<Relationship> doomed = nodes.stream()
                    .flatMap(node -> node.getRelationships(Direction.OUTGOING).stream())
                    .filter(edge -> random.nextDouble() < share / 2)
                    .toList();
            for (Relationship edge : doomed) {
                nodes.get(random.nextInt(nodes.size()))
                        .createRelationshipTo(nodes.get(random.nextInt(nodes.size())), edge.getType());
                edge.delete();
            }
            transaction.commit();
        }
    }

    /** Of the nodes {@code p} that have the property {@code before}, the share that meets a condition. */
    public static double share(Stored stored, String condition) {
        return Cypher.number(stored.cypher()
                .value("MATCH (p:" + stored.label() + ") WHERE p.before IS NOT NULL RETURN avg(CASE WHEN " + condition
                        + " THEN 1.0 ELSE 0.0 END)"));
    }
}
