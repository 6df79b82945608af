package org.attributedcommunities.stats;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.partition.Partition;

/**
 * How well a found cover matches a true one. Only pairs of communities that share a node are visited, so the cost
 * follows the memberships.
 *
 * @param recall the mean over true communities of the best F1 with a found one
 * @param precision the same from the found side
 * @param jaccard the best-match Jaccard index, averaged over both sides
 * @param overlappingNmi the measure of McDaid, Greene and Hurley, over the larger entropy
 */
public record Agreement(double recall, double precision, double jaccard, double overlappingNmi) {
    private record Side(double f1, double jaccard, double entropy, double conditionalEntropy) {}

    /** Equation 8 of the CESNA paper. */
    public double f1() {
        return (recall + precision) / 2;
    }

    public static Agreement of(List<int[]> truth, List<int[]> found, int nodeCount, Job job) {
        if (truth.isEmpty() || found.isEmpty()) {
            double score = truth.size() == found.size() ? 1 : 0;
            return new Agreement(score, score, score, score);
        }
        Side trueSide = match(truth, found, nodeCount, job);
        Side foundSide = match(found, truth, nodeCount, job);
        double shared =
                (trueSide.entropy - trueSide.conditionalEntropy + foundSide.entropy - foundSide.conditionalEntropy) / 2;
        double entropy = Math.max(trueSide.entropy, foundSide.entropy);
        return new Agreement(
                trueSide.f1,
                foundSide.f1,
                (trueSide.jaccard + foundSide.jaccard) / 2,
                entropy > 0 ? Math.max(0, Math.min(1, shared / entropy)) : 1);
    }

    private static Side match(List<int[]> cover, List<int[]> other, int nodeCount, Job job) {
        SparseRows othersOfNode = SparseRows.of(other, nodeCount).transpose(job);
        // A disjoint pair can only tell about each other if the two hold over half of the nodes between them.
        int[] large = IntStream.range(0, other.size())
                .filter(i -> other.get(i).length > nodeCount / 4)
                .toArray();
        Accumulator shared = new Accumulator(other.size());
        double f1 = 0;
        double jaccard = 0;
        double entropy = 0;
        double conditional = 0;
        for (int[] community : cover) {
            job.check();
            shared.clear();
            othersOfNode.tally(community, shared);
            (community.length > nodeCount / 4 ? IntStream.range(0, other.size()) : Arrays.stream(large))
                    .forEach(index -> shared.add(index, 0));
            double bestF1 = 0;
            double own = entropy(community.length / (double) nodeCount);
            double least = own;
            for (int i = 0; i < shared.size(); i++) {
                double both = shared.get(shared.key(i));
                int size = other.get(shared.key(i)).length;
                bestF1 = Math.max(bestF1, 2 * both / (community.length + size));
                least = Math.min(least, conditionalEntropy(community.length, size, both, nodeCount));
            }
            f1 += bestF1;
            jaccard += bestF1 / (2 - bestF1);
            entropy += own;
            conditional += least;
        }
        return new Side(f1 / cover.size(), jaccard / cover.size(), entropy, conditional);
    }

    private static double conditionalEntropy(int size, int otherSize, double both, double nodes) {
        double agreeing =
                Evidence.entropyTerm(both / nodes) + Evidence.entropyTerm((nodes - size - otherSize + both) / nodes);
        double differing =
                Evidence.entropyTerm((size - both) / nodes) + Evidence.entropyTerm((otherSize - both) / nodes);
        return agreeing >= differing ? agreeing + differing - entropy(otherSize / nodes) : Double.POSITIVE_INFINITY;
    }

    private static double entropy(double share) {
        return Evidence.entropyTerm(share) + Evidence.entropyTerm(1 - share);
    }

    /** The NMI of two partitions, over their mean entropy. Nodes without a label form one more class. */
    public static double nmi(Partition truth, Partition found) {
        int nodes = truth.nodeCount();
        double apart = entropyOf(IntStream.range(0, nodes).mapToLong(truth::label))
                + entropyOf(IntStream.range(0, nodes).mapToLong(found::label));
        double joint = entropyOf(
                IntStream.range(0, nodes).mapToLong(node -> ((long) truth.label(node) << 32) + found.label(node)));
        return apart > 0 ? Math.max(0, Math.min(1, 2 * (apart - joint) / apart)) : 1;
    }

    private static double entropyOf(LongStream labels) {
        Long2IntOpenHashMap counts = new Long2IntOpenHashMap();
        labels.forEach(label -> counts.addTo(label, 1));
        double total = counts.values().intStream().sum();
        return counts.values()
                .intStream()
                .sorted()
                .mapToDouble(count -> Evidence.entropyTerm(count / total))
                .sum();
    }
}
