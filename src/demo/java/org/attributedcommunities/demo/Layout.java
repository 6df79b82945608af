package org.attributedcommunities.demo;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** Places a small graph in the unit square by Fruchterman and Reingold's forces. */
final class Layout {
    private static final int STEPS = 400;

    private Layout() {}

    /** Each node's x and y. */
    static double[][] of(int nodes, List<int[]> edges) {
        SplittableRandom random = new SplittableRandom(3);
        double[][] points = Stream.generate(() -> random.doubles(2, -1, 1).toArray())
                .limit(nodes)
                .toArray(double[][]::new);
        double spacing = 1 / Math.sqrt(nodes);
        for (int step = 0; step < STEPS; step++) {
            double[][] forces = new double[nodes][2];
            for (int node = 0; node < nodes; node++) {
                for (int other = 0; other < node; other++) {
                    push(points, forces, node, other, distance -> spacing * spacing / distance);
                }
            }
            edges.forEach(
                    edge -> push(points, forces, edge[0], edge[1], distance -> -0.4 * distance * distance / spacing));
            double reach = 0.2 * (STEPS - step) / STEPS;
            for (int node = 0; node < nodes; node++) {
                double scale = Math.min(1, reach / Math.hypot(forces[node][0], forces[node][1]));
                for (int axis = 0; axis < 2; axis++) {
                    points[node][axis] += scale * (forces[node][axis] - 0.3 * points[node][axis]);
                }
            }
        }
        for (int axis : new int[] {0, 1}) {
            DoubleSummaryStatistics range =
                    Arrays.stream(points).mapToDouble(point -> point[axis]).summaryStatistics();
            Arrays.stream(points)
                    .forEach(point -> point[axis] =
                            (point[axis] - range.getMin()) / Math.max(1e-9, range.getMax() - range.getMin()));
        }
        return points;
    }

    private static void push(double[][] points, double[][] forces, int node, int other, DoubleUnaryOperator repulsion) {
        double distance =
                Math.max(1e-4, Math.hypot(points[node][0] - points[other][0], points[node][1] - points[other][1]));
        for (int axis = 0; axis < 2; axis++) {
            double force = repulsion.applyAsDouble(distance) * (points[node][axis] - points[other][axis]) / distance;
            forces[node][axis] += force;
            forces[other][axis] -= force;
        }
    }
}
