package org.attributedcommunities.benchmark;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.demo.Cypher;

/** A stored graph's classes under the property "label", with a fiftieth of them changed to another at random. */
public record WrongLabels(Stored stored, int[] labels, int[] wrong) {
    public static WrongLabels store(Stored stored, long seed) {
        Dataset data = stored.data();
        int[] labels = Partition.ofGroups(data.truth(), data.nodeCount()).toArray();
        SplittableRandom random = new SplittableRandom(seed);
        int[] wrong = Planted.sample(random, labels.length / 50, labels.length);
        int classes = data.truth().size();
        for (int node : wrong) {
            labels[node] = (labels[node] + random.nextInt(1, classes)) % classes;
        }
        stored.set("label", labels);
        return new WrongLabels(stored, labels, wrong);
    }

    /** By the nodes' numbers, and 0 for those that were not inspected. */
    public double[] fits(Object... pairs) {
        double[] fits = new double[labels.length];
        stored.cypher()
                .rows(
                        "CALL communities.inspect($config) YIELD node, fit RETURN node.n AS n, fit",
                        Map.of("config", Cypher.with(stored.config("communityProperty", "label"), pairs)))
                .forEach(row -> fits[(int) Cypher.number(row.get("n"))] = Cypher.number(row.get("fit")));
        return fits;
    }

    /** Each node's share of neighbours with its label, or a half without any. */
    public double[] agreements() {
        return IntStream.range(0, labels.length)
                .mapToDouble(node -> Arrays.stream(stored.data().graph().row(node))
                        .map(other -> labels[other] == labels[node] ? 1 : 0)
                        .average()
                        .orElse(0.5))
                .toArray();
    }

    /** The chance that a wrong label scores lower than a right one. */
    public double auc(double[] scores) {
        return DeviationTrial.auc(
                Arrays.stream(scores).map(score -> -score).toArray(), wrong, IntStream.range(0, scores.length));
    }
}
