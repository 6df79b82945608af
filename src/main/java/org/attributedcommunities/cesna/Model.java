package org.attributedcommunities.cesna;

import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.compute.Accumulator;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.SparseRows;
import org.attributedcommunities.scoring.Evidence;

/** The sparse F and W, with each community's size and total strength. */
final class Model {
    static final double MAX_STRENGTH = 10;

    /** F: for each node, its communities and strengths. */
    final PackedRows memberships;
    /** W: for each community, its features and weights. */
    final PackedRows weights;

    final double[] totals;
    final int[] sizes;
    final double[] intercepts;
    private final int nodeCount;
    private final int capacity;

    Model(Problem problem, List<Column> columns) {
        nodeCount = problem.nodeCount();
        capacity = Math.min(columns.size(), problem.parameters().maxMemberships());
        if ((capacity + 1L) * nodeCount > SparseRows.MAX_ENTRIES / 2) {
            throw new IllegalArgumentException(
                    "Nodes times maxMemberships is past the limit of 1,000,000,000. Lower maxMemberships.");
        }
        totals = new double[columns.size()];
        sizes = new int[columns.size()];
        intercepts = new double[problem.features().count()];
        Arrays.setAll(intercepts, feature -> Evidence.logit(problem.features().rate(feature)));
        memberships = new PackedRows(membershipCounts(columns, problem.job()), problem.job());
        weights = new PackedRows(new int[columns.size()], problem.job());
        for (int community = 0; community < columns.size(); community++) {
            Column column = columns.get(community);
            for (int i = 0; i < column.size(); i++) {
                problem.job().checkAt(i + community);
                if (memberships.size(column.nodes()[i]) < capacity) {
                    memberships.append(column.nodes()[i], community, column.strengths()[i]);
                    totals[community] += column.strengths()[i];
                    sizes[community]++;
                }
            }
            setWeights(community, column.weights());
        }
    }

    private int[] membershipCounts(List<Column> columns, Job job) {
        int[] counts = new int[nodeCount];
        for (Column column : columns) {
            for (int node : column.nodes()) {
                job.checkAt(node);
                counts[node] = Math.min(capacity, counts[node] + 1);
            }
        }
        return counts;
    }

    /** The most memberships that a node may have. */
    int capacity() {
        return capacity;
    }

    int communityCount() {
        return totals.length;
    }

    /** The mean over the community's members. */
    double typicalStrength(int community) {
        return totals[community] / sizes[community];
    }

    int membershipCount(int node) {
        return memberships.size(node);
    }

    int community(int node, int index) {
        return memberships.key(node, index);
    }

    float strength(int node, int index) {
        return memberships.value(node, index);
    }

    /** Takes a node's memberships from the packed row at {@code start} of the source. */
    void replace(int node, int[] source, int start) {
        account(node, -1);
        memberships.replace(node, source, start);
        account(node, 1);
    }

    private void account(int node, int sign) {
        for (int i = 0; i < membershipCount(node); i++) {
            totals[community(node, i)] += sign * strength(node, i);
            sizes[community(node, i)] += sign;
        }
    }

    void setWeights(int community, Column.FeatureWeights replacement) {
        int[] row = new int[PackedRows.length(replacement.size())];
        for (int i = 0; i < replacement.size(); i++) {
            PackedRows.append(row, 0, replacement.features()[i], replacement.values()[i]);
        }
        weights.replace(community, row, 0);
    }

    Column.FeatureWeights weightsOf(int community) {
        int[] features = new int[weights.size(community)];
        float[] values = new float[features.length];
        for (int i = 0; i < features.length; i++) {
            features[i] = weights.key(community, i);
            values[i] = weights.value(community, i);
        }
        return new Column.FeatureWeights(features, values);
    }

    /** Adds a node's strengths to an accumulator over communities. */
    void scatter(int node, Accumulator strengths) {
        memberships.addTo(strengths, node, 1);
    }

    double dot(int node, Accumulator strengths) {
        return memberships.dot(node, strengths);
    }

    /** The link rate that two nodes' common communities give them. */
    double rate(int node, int other) {
        double sum = 0;
        for (int i = 0; i < membershipCount(node); i++) {
            for (int j = 0; j < membershipCount(other); j++) {
                sum += community(node, i) == community(other, j) ? strength(node, i) * strength(other, j) : 0;
            }
        }
        return sum;
    }

    /** Sets {@code shifts} to how far the node's communities move each feature's logit from its intercept. */
    void logitShifts(int node, Accumulator shifts) {
        shifts.clear();
        for (int i = 0; i < membershipCount(node); i++) {
            weights.addTo(shifts, community(node, i), strength(node, i));
        }
    }

    /** All communities by number, empty ones too. */
    List<Column> columns(Job job) {
        Column[] columns = new Column[communityCount()];
        Arrays.setAll(columns, c -> new Column(new int[sizes[c]], new float[sizes[c]], weightsOf(c)));
        int[] filled = new int[columns.length];
        for (int node = 0; node < nodeCount; node++) {
            job.checkAt(node);
            for (int i = 0; i < membershipCount(node); i++) {
                int community = community(node, i);
                columns[community].nodes()[filled[community]] = node;
                columns[community].strengths()[filled[community]++] = strength(node, i);
            }
        }
        return List.of(columns);
    }
}
