package org.attributedcommunities.cesna;

import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.compute.Accumulator;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.SparseRows;
import org.attributedcommunities.scoring.Evidence;

/**
 * The sparse F and W. Each node has a fixed stretch of one array: its number of memberships, then a community and a
 * strength for each. Reading a neighbour then costs one cache line.
 */
final class Model {
    static final double MAX_STRENGTH = 10;

    final int stride;
    final int[] rows;
    final double[] totals;
    final int[] sizes;
    final Column.FeatureWeights[] weights;
    final double[] intercepts;

    Model(Problem problem, List<Column> columns) {
        stride = stride(columns.size(), problem.parameters().maxMemberships());
        if ((long) stride * problem.nodeCount() > SparseRows.MAX_ENTRIES) {
            throw new IllegalArgumentException(
                    "Nodes times maxMemberships is past the limit of 1,000,000,000. Lower maxMemberships.");
        }
        rows = new int[stride * problem.nodeCount()];
        totals = new double[columns.size()];
        sizes = new int[columns.size()];
        weights = columns.stream().map(Column::weights).toArray(Column.FeatureWeights[]::new);
        intercepts = new double[problem.features().count()];
        Arrays.setAll(intercepts, feature -> Evidence.logit(problem.features().rate(feature)));
        for (int community = 0; community < columns.size(); community++) {
            problem.job().checkAt(community);
            Column column = columns.get(community);
            for (int i = 0; i < column.size(); i++) {
                int row = column.nodes()[i] * stride;
                if (rows[row] < capacity()) {
                    append(rows, row, community, column.strengths()[i]);
                    totals[community] += column.strengths()[i];
                    sizes[community]++;
                }
            }
        }
    }

    static int stride(int communities, int maxMemberships) {
        return 2 * Math.min(communities, maxMemberships) + 2;
    }

    /** Adds a membership to the row that starts at {@code row}. */
    static void append(int[] array, int row, int community, double strength) {
        int at = row + 2 * array[row]++;
        array[at + 1] = community;
        array[at + 2] = Float.floatToRawIntBits((float) strength);
    }

    int capacity() {
        return stride / 2 - 1;
    }

    int communityCount() {
        return totals.length;
    }

    int membershipCount(int node) {
        return rows[node * stride];
    }

    int community(int node, int index) {
        return rows[node * stride + 2 * index + 1];
    }

    float strength(int node, int index) {
        return Float.intBitsToFloat(rows[node * stride + 2 * index + 2]);
    }

    /** Takes a node's row from another array of rows. */
    void replace(int node, int[] source, int row) {
        account(node, -1);
        System.arraycopy(source, row, rows, node * stride, 1 + 2 * source[row]);
        account(node, 1);
    }

    private void account(int node, int sign) {
        for (int i = 0; i < membershipCount(node); i++) {
            totals[community(node, i)] += sign * strength(node, i);
            sizes[community(node, i)] += sign;
        }
    }

    /** Adds a node's strengths to an accumulator over communities. */
    void scatter(int node, Accumulator strengths) {
        for (int i = 0; i < membershipCount(node); i++) {
            strengths.add(community(node, i), strength(node, i));
        }
    }

    double dot(int node, Accumulator strengths) {
        double sum = 0;
        for (int i = 0; i < membershipCount(node); i++) {
            sum += strength(node, i) * strengths.get(community(node, i));
        }
        return sum;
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
            Column.FeatureWeights weight = weights[community(node, i)];
            for (int j = 0; j < weight.size(); j++) {
                shifts.add(weight.features()[j], weight.values()[j] * strength(node, i));
            }
        }
    }

    /** All communities by number, empty ones too. */
    List<Column> columns(Job job) {
        Column[] columns = new Column[communityCount()];
        Arrays.setAll(columns, c -> new Column(new int[sizes[c]], new float[sizes[c]], weights[c]));
        int[] filled = new int[columns.length];
        for (int node = 0; node < rows.length / stride; node++) {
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
