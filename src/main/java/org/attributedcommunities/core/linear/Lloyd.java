package org.attributedcommunities.core.linear;

import java.util.List;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.partition.Partition;

/** Lloyd's steps of spherical k-means on a sample. Only the rows that change their centre are added up again. */
final class Lloyd {
    /** A limit on the steps. */
    private static final int MAX_STEPS = 40;

    private final DenseRows rows;
    private final List<TransposedRows> tiles;
    private final DenseRows centres;
    private final double[] sums;
    /** For each row of the sample, the centre whose sum it is in. */
    private final int[] owners;

    private final int[] nearest;
    private double fit;
    private double gain = Double.POSITIVE_INFINITY;

    /** The {@code tiles} hold the sample. The centres change in place. */
    Lloyd(DenseRows rows, List<TransposedRows> tiles, DenseRows centres) {
        this.rows = rows;
        this.tiles = tiles;
        this.centres = centres;
        sums = new double[centres.values().length];
        owners = Partition.unlabelled(
                tiles.stream().mapToInt(TransposedRows::size).sum());
        nearest = new int[owners.length];
    }

    DenseRows centres() {
        return centres;
    }

    /** The summed similarity of the rows to their centres. */
    double fit() {
        return fit;
    }

    /** Steps until one gains no more than the {@code tolerance}, as a share. */
    Lloyd settle(double tolerance, Job job) {
        return advance(MAX_STEPS, tolerance, job);
    }

    /** The same with at most so many steps. */
    Lloyd advance(int steps, double tolerance, Job job) {
        for (int step = 0; step < steps && gain > tolerance * fit; step++) {
            job.forChunks(
                    tiles.size(),
                    1,
                    (worker, tile, to) -> tiles.get(tile).label(centres, nearest, tile * TransposedRows.TILE));
            moveRows();
            double before = fit;
            fit = moveCentres();
            gain = fit - before;
        }
        return this;
    }

    private void moveRows() {
        for (int i = 0; i < owners.length; i++) {
            if (nearest[i] != owners[i]) {
                int row = tiles.get(i / TransposedRows.TILE).nodes()[i % TransposedRows.TILE];
                if (owners[i] != Partition.NONE) {
                    add(row, owners[i], -1);
                }
                add(row, nearest[i], 1);
                owners[i] = nearest[i];
            }
        }
    }

    private void add(int row, int centre, double sign) {
        int width = rows.width();
        for (int i = 0; i < width; i++) {
            sums[centre * width + i] += sign * rows.values()[row * width + i];
        }
    }

    /** Returns the fit, to which each centre adds the length of its sum. */
    private double moveCentres() {
        double lengths = 0;
        for (int first = 0; first < sums.length; first += rows.width()) {
            double squares = 0;
            for (int at = first; at < first + rows.width(); at++) {
                squares += sums[at] * sums[at];
            }
            double length = Math.sqrt(squares);
            for (int at = first; at < first + rows.width(); at++) {
                centres.values()[at] = length > 1e-6 ? (float) (sums[at] / length) : 0;
            }
            lengths += length;
        }
        return lengths;
    }
}
