package org.attributedcommunities.stats.likelihood;

import it.unimi.dsi.fastutil.floats.FloatArrays;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.attributedcommunities.core.attributes.Content;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.SlotIndex;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.graph.SummedRows;
import org.attributedcommunities.core.linear.QuickLog;
import org.attributedcommunities.core.partition.Partition;

/**
 * Each community draws words, tags, categories and bins from a distribution of its own. It sees the rare tokens that
 * the principal components lose. A node is left out of its own community's counts, or those tokens would hold it there.
 */
final class TokenTerm implements Term, Cohesion {
    /** Stands in while the table is built, so that the former one can be collected. */
    private static final SlotIndex NONE = new SlotIndex(SparseRows.of(List.of(), 0), 0, Job.unattended(1));

    private final SparseRows tokens;
    private final int[] rowOfNode;
    private final double factor;
    private final double priorTotal;
    private final float[] priors;
    private final Accumulator counts;
    private double[] totals = {};
    /** In the slots of the index: the count of each token in each community that has it, over its prior. */
    private float[] lifts = FloatArrays.EMPTY_ARRAY;

    private SlotIndex index = NONE;

    TokenTerm(SparseRows tokens, int[] rowOfNode, double weight, Job job) {
        this.tokens = tokens;
        this.rowOfNode = rowOfNode;
        double[] sums = new double[tokens.columnCount()];
        for (int slot = 0; slot < tokens.entryCount(); slot++) {
            job.checkAt(slot);
            sums[tokens.column(slot)] += tokens.value(slot);
        }
        double total = Arrays.stream(sums).sum();
        double meanValue = total > 0 ? total / tokens.entryCount() : 1;
        factor = weight / meanValue;
        // Each community starts with one count for each token, spread like those of the graph.
        priorTotal = Math.max(1, sums.length) * meanValue;
        priors = new float[sums.length];
        counts = new Accumulator(sums.length);
        for (int token = 0; token < sums.length; token++) {
            priors[token] = (float) Math.max(Float.MIN_NORMAL, total > 0 ? priorTotal * sums[token] / total : 0);
        }
    }

    /** Without vectors. An attribute weighs by its tokens for each node, so that a word and a category count about the same. */
    static SparseRows rows(int nodeCount, List<Attribute> all, Job job) {
        List<Attribute> attributes = all.stream()
                .filter(attribute -> attribute.type() != Attribute.Type.VECTOR)
                .toList();
        double[] weights = attributes.stream()
                .mapToDouble(attribute -> attribute.weight() * Math.max(1, attribute.entryCount() / (double) nodeCount))
                .toArray();
        return Content.of(nodeCount, attributes, weights, job);
    }

    @Override
    public void fit(Partition partition, Job job) {
        index = NONE;
        lifts = FloatArrays.EMPTY_ARRAY;
        SparseRows members = partition.members(job);
        totals = new double[partition.count()];
        SparseRows table = SummedRows.of(
                        totals.length,
                        priors.length,
                        (label, sums) -> {
                            for (int member = members.start(label); member < members.end(label); member++) {
                                job.checkAt(member);
                                count(members.column(member), sums);
                            }
                            for (int i = 0; i < sums.size(); i++) {
                                int token = sums.key(i);
                                totals[label] += sums.get(token);
                                sums.scale(token, 1.0 / priors[token]);
                            }
                        },
                        job)
                .transpose(job);
        index = new SlotIndex(table, tokens.entryCount() / 2, job);
        lifts = Objects.requireNonNull(table.values());
    }

    @Override
    public void add(int node, int[] labels, Accumulator candidates) {
        int row = rowOfNode[node];
        for (int i = 0; i < candidates.size(); i++) {
            int label = candidates.key(i);
            boolean own = label == labels[node];
            double sum = 0;
            double length = 0;
            for (int slot = tokens.start(row), end = tokens.end(row); slot < end; slot++) {
                int token = tokens.column(slot);
                float value = tokens.value(slot);
                // Only rounding could take it below 0.
                sum += value
                        * QuickLog.of(
                                1 + Math.abs(index.valueOf(token, label, lifts) - (own ? value / priors[token] : 0)));
                length += value;
            }
            double others = Math.max(0, totals[label] - (own ? length : 0));
            candidates.add(label, factor * (sum - length * QuickLog.of(1 + others / priorTotal)));
        }
    }

    private void count(int node, Accumulator sums) {
        for (int slot = tokens.start(rowOfNode[node]), end = tokens.end(rowOfNode[node]); slot < end; slot++) {
            sums.add(tokens.column(slot), tokens.value(slot));
        }
    }

    /** The sum of what {@link #add} gives each member there. */
    @Override
    public double cohesion(int[] members) {
        counts.clear();
        for (int node : members) {
            count(node, counts);
        }
        double total = 0;
        for (int i = 0; i < counts.size(); i++) {
            total += counts.get(counts.key(i));
        }
        double sum = 0;
        for (int node : members) {
            double length = 0;
            for (int slot = tokens.start(rowOfNode[node]), end = tokens.end(rowOfNode[node]); slot < end; slot++) {
                int token = tokens.column(slot);
                double value = tokens.value(slot);
                sum += value * QuickLog.of(1 + Math.max(0, counts.get(token) - value) / priors[token]);
                length += value;
            }
            sum -= length * QuickLog.of(1 + Math.max(0, total - length) / priorTotal);
        }
        return factor * sum;
    }
}
