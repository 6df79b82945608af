package org.attributedcommunities.benchmark;

import java.util.Map;
import java.util.SplittableRandom;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.demo.Cypher;

/** Keeps the classes of a random tenth of a stored graph's nodes, and assigns the rest. */
public final class FewLabels {
    private FewLabels() {}

    /** Among the other nodes that have a class, the share that get it. */
    public static double accuracy(Stored stored, long seed) {
        int[] truth = Partition.ofGroups(stored.data().truth(), stored.data().nodeCount())
                .toArray();
        int[] known = Partition.unlabelled(truth.length);
        for (int node : Planted.sample(new SplittableRandom(seed), truth.length / 10, truth.length)) {
            known[node] = truth[node];
        }
        stored.set("label", known);
        return stored
                .cypher()
                .rows(
                        "CALL communities.assign.stream($config) YIELD node, communityId RETURN node.n AS n, coalesce(communityId, -1) AS label",
                        Map.of("config", stored.config("communityProperty", "label")))
                .stream()
                .filter(row -> truth[(int) Cypher.number(row.get("n"))] != Partition.NONE)
                .mapToInt(row ->
                        truth[(int) Cypher.number(row.get("n"))] == (int) Cypher.number(row.get("label")) ? 1 : 0)
                .average()
                .orElseThrow();
    }
}
