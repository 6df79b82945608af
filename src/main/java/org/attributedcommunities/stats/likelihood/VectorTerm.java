package org.attributedcommunities.stats.likelihood;

import java.util.stream.IntStream;
import org.attributedcommunities.core.attributes.Reduction;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Proportions;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.linear.DenseRows;
import org.attributedcommunities.core.linear.Spectrum;
import org.attributedcommunities.core.partition.Partition;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The reduced content is normal around each community's mean, with one covariance for all. So the directions in which
 * members differ among themselves count for little.
 */
final class VectorTerm implements Term {
    /** The share of the mean variance that every direction is granted, so that none is certain. Empirical: 0.005 to 0.02 work. */
    static final double RIDGE = 0.01;

    private final DenseRows content;
    private final boolean repeatsTokens;
    private final boolean leavesOut;
    private final double weight;
    private double factor;
    private final DMatrixRMaj scatter;
    private final int present;
    private DenseRows directions = DenseRows.zeros(0, 0);
    private double[] offsets = {};

    /** With {@code leavesOut}: each node's squared length in units of the covariance, and each community's size. */
    private double[] squares = {};

    private int[] sizes = {};

    /** With {@code leavesOut}, a node is no part of its own community's mean. That matters where a community has few members. */
    VectorTerm(DenseRows content, double weight, boolean repeatsTokens, boolean leavesOut, Job job) {
        this.leavesOut = leavesOut;
        this.repeatsTokens = repeatsTokens;
        this.content = content;
        this.weight = weight;
        scatter = content.gram(content, job);
        present = (int) IntStream.range(0, content.count())
                .filter(node -> !content.isZero(node))
                .count();
    }

    @Override
    public void fit(Partition partition, Job job) {
        factor = weight * (repeatsTokens ? shareBesideTokens(partition.count()) : 1);
        if (factor == 0) {
            return;
        }
        SparseRows members = partition.only(node -> !content.isZero(node)).members(job);
        DenseRows means = groupSums(members, partition.count(), 1, job);
        DenseRows weighted = groupSums(members, partition.count(), 0.5, job);
        Spectrum within = Spectrum.of(CommonOps_DDRM.subtract(scatter, weighted.gram(weighted, job), null));
        double ridge = RIDGE * present / content.width();
        DMatrixRMaj whitening =
                within.leading(content.width(), value -> Math.sqrt(present / (Math.max(0, value) + ridge)));
        directions = means.times(CommonOps_DDRM.multTransB(whitening, whitening, null), job);
        offsets = IntStream.range(0, means.count())
                .mapToDouble(label -> means.dot(label, directions, label) / 2)
                .toArray();
        if (leavesOut) {
            DenseRows white = content.times(whitening, job);
            squares = IntStream.range(0, white.count())
                    .mapToDouble(node -> white.dot(node, white, node))
                    .toArray();
            sizes = partition.only(node -> !content.isZero(node)).sizes();
        }
    }

    /** More communities than components hold several groups each, from which this term would draw single members. */
    private static double shareBesideTokens(int communities) {
        return Proportions.dwarfs(communities, Reduction.COMPONENTS)
                ? 0
                : Math.min(1, Math.pow(Reduction.COMPONENTS / (double) communities, 2));
    }

    /** Each community's sum, over this power of its size. */
    private DenseRows groupSums(SparseRows members, int count, double power, Job job) {
        return DenseRows.compute(
                count,
                content.width(),
                (label, sum) -> {
                    if (label < members.rowCount() && members.size(label) > 0) {
                        content.addProduct(sum, members, label, (float) Math.pow(members.size(label), -power));
                    }
                },
                job);
    }

    @Override
    public void add(int node, int[] labels, Accumulator candidates) {
        if (factor == 0 || content.isZero(node)) {
            return;
        }
        for (int i = 0; i < candidates.size(); i++) {
            int label = candidates.key(i);
            double product = content.dot(node, directions, label);
            candidates.add(
                    label,
                    factor
                            * (leavesOut && label == labels[node]
                                    ? withoutNode(node, label, product)
                                    : product - offsets[label]));
        }
    }

    /** The same nats for the mean of the other members. */
    private double withoutNode(int node, int label, double product) {
        double size = sizes[label];
        return size < 2
                ? 0
                : (size * product - squares[node]) / (size - 1)
                        - (size * size * offsets[label] - size * product + squares[node] / 2)
                                / ((size - 1) * (size - 1));
    }
}
