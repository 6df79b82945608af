package org.attributedcommunities.lict;

import java.util.Arrays;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.core.partition.TriangleScan;

/**
 * The paper's algorithm 2 on its equation 2. Q sums B (equation 3) over the triangles that lie within a community and
 * whose weights meet the triangle inequality. Nodes take turns, and each joins the community that raises Q most.
 */
final class PaperRefinement implements Refinement {
    /**
     * The least gain that counts, as a share of the terms in it. Against rounding, which could undo a move for ever.
     */
    private static final double LEAST_GAIN = 1e-12;

    /** Derived: the equations meet each triangle in every order of its corners. */
    private static final int ORDERS = 6;

    private final Graph graph;
    private final int[] labels;
    private final boolean[] settled;
    private final double[] squares;
    private final int[] firstHigher;
    private final TriangleScan scan;
    private final Accumulator insertions;
    /** T_G and T_R, of equations 4 and 5. */
    private final double allTriangles;

    private final double allTriples;
    private final Job job;

    PaperRefinement(Graph graph, Partition start, Job job) {
        this.graph = graph;
        this.job = job;
        labels = start.toArray();
        settled = new boolean[labels.length];
        squares = Arrays.stream(graph.strengths())
                .map(strength -> strength * strength)
                .toArray();
        firstHigher = TriangleWeights.firstHigher(graph, job);
        scan = new TriangleScan(graph, firstHigher);
        insertions = new Accumulator(start.count());
        allTriples = Math.pow(Arrays.stream(squares).sum(), 3);
        allTriangles = ORDERS * new TriangleModularity(graph, start, job).allTriangles;
    }

    @Override
    public int sweep() {
        int moves = 0;
        for (int node = 0; node < labels.length; node++) {
            if (!settled[node] && labels[node] != Partition.NONE) {
                settled[node] = true;
                moves += move(node) ? 1 : 0;
            }
        }
        return moves;
    }

    /** By theorem 1, the gain is the difference of two insertions. Those change only when a neighbour moves. */
    private boolean move(int node) {
        sumInsertions(node, graph.start(node));
        int target = insertions.heaviest();
        double staying = insertions.get(labels[node]);
        if (target < 0 || insertions.get(target) - staying <= LEAST_GAIN * Math.abs(staying)) {
            return false;
        }
        labels[node] = target;
        for (int slot = graph.start(node); slot < graph.end(node); slot++) {
            settled[graph.target(slot)] = false;
        }
        return true;
    }

    @Override
    public double value() {
        double value = 0;
        for (int node = 0; node < labels.length; node++) {
            if (labels[node] != Partition.NONE) {
                sumInsertions(node, firstHigher[node]);
                value += insertions.get(labels[node]);
            }
        }
        return value;
    }

    @Override
    public Partition partition() {
        return new Partition(labels.clone());
    }

    /** Equation 7 for each community that the node has a triangle with, among its edges from this slot on. */
    private void sumInsertions(int node, int firstSlot) {
        job.check();
        insertions.clear();
        int end = graph.end(node);
        for (int slot = end - 1; slot >= firstSlot; slot--) {
            int second = graph.target(slot);
            int found = labels[second] == Partition.NONE ? 0 : scan.close(second, slot + 1, end);
            for (int i = 0; i < found; i++) {
                int closing = scan.closingSlot(i);
                int third = graph.target(closing);
                double a = graph.weight(slot);
                double b = graph.weight(closing);
                double c = scan.markAt(closing);
                if (labels[third] == labels[second] && a + b >= c && b + c >= a && c + a >= b) {
                    insertions.add(
                            labels[second],
                            ORDERS
                                    * (a * b * c / allTriangles
                                            - squares[node] * squares[second] * squares[third] / allTriples));
                }
            }
            scan.mark(slot, graph.weight(slot));
        }
        scan.unmark(firstSlot, end);
    }
}
