package org.attributedcommunities.core.attributes;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Proportions;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.names.Decimals;

/**
 * Cuts places into nested regions, by halving each where its places part best (2-means). A node holds every region that
 * it lies in, so the nearer two places are, the more they share.
 */
public final class Regions {
    /** An upper estimate for a position, its copy as floats, and its entries in lists and regions. Derived. */
    public static final int BYTES_PER_NODE = 240;
    /** The most halvings. A limit on the number of regions. */
    private static final int DEPTH = 10;
    /** How often a cut is turned to run between the centres of its halves. A limit on time. */
    private static final int STEPS = 2;

    private final double[][] positions;
    private final boolean geographic;
    private final Job job;
    private final List<int[]> members = new ArrayList<>();
    private final List<String> places = new ArrayList<>();

    private Regions(double[][] positions, boolean geographic, Job job) {
        this.positions = positions;
        this.geographic = geographic;
        this.job = job;
    }

    /** A missing position is empty. Geographic ones come from {@link Globe}. */
    public static Attribute.Points of(String name, double weight, double[][] positions, boolean geographic, Job job) {
        BitSet missing = new BitSet();
        IntStream.range(0, positions.length)
                .filter(node -> positions[node].length == 0)
                .forEach(missing::set);
        int[] present = IntStream.range(0, positions.length)
                .filter(node -> !missing.get(node))
                .toArray();
        Regions regions = new Regions(positions, geographic, job);
        regions.halve(present, DEPTH);
        SparseRows rows = SparseRows.of(regions.members, positions.length).transpose(job);
        // Nested regions repeat each other, so together they count no more than a vector.
        double share = Math.min(1, VectorCells.SAY * present.length / Math.max(1, rows.entryCount()));
        List<String> labels =
                regions.places.stream().map(place -> name + " near " + place).toList();
        return new Attribute.Points(
                regions.centred(name, weight, present),
                new Attribute.Tokens(name, Attribute.Type.POINT, weight * share, labels, rows, missing));
    }

    /** Floats keep the detail of a small area only if it lies around 0. */
    private Attribute.Vectors centred(String name, double weight, int[] present) {
        double[] centre = present.length == 0 ? DoubleArrays.EMPTY_ARRAY : centre(present);
        float[][] values = new float[positions.length][];
        for (int node = 0; node < values.length; node++) {
            values[node] = new float[positions[node].length];
            for (int i = 0; i < values[node].length; i++) {
                values[node][i] = (float) (positions[node][i] - centre[i]);
            }
        }
        return new Attribute.Vectors(name, weight, values, centre.length, 2);
    }

    private void halve(int[] nodes, int depth) {
        if (depth == 0 || nodes.length < 2 * Community.LEAST_SIZE) {
            return;
        }
        double[] first = positions[farthest(nodes, centre(nodes))];
        double[] second = positions[farthest(nodes, first)];
        int[][] halves = cut(nodes, first, second);
        if (halves[0].length == 0) {
            return;
        }
        for (int step = 0; step < STEPS; step++) {
            int[][] turned = cut(nodes, centre(halves[0]), centre(halves[1]));
            // Rounding can make the centres of nearly equal places one.
            halves = turned[0].length > 0 ? turned : halves;
        }
        for (int side = 0; side < 2; side++) {
            members.add(halves[side]);
            places.add(describe(halves[side]));
            halve(halves[side], depth - 1);
        }
    }

    /**
     * Cuts across the line between two positions, where that leaves the least variance along it. Cutting in the middle
     * would often part a town that lies between two others.
     */
    private int[][] cut(int[] nodes, double[] from, double[] to) {
        job.check();
        double[] along = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            for (int axis = 0; axis < from.length; axis++) {
                along[i] += (positions[nodes[i]][axis] - from[axis]) * (to[axis] - from[axis]);
            }
        }
        double[] sorted = Arrays.stream(along).sorted().toArray();
        double mean = Arrays.stream(sorted).average().orElseThrow();
        double excess = 0;
        double best = -1;
        int below = 1;
        for (int count = 1; count < sorted.length; count++) {
            excess += sorted[count - 1] - mean;
            double removed = excess * excess / ((double) count * (sorted.length - count));
            if (sorted[count] > sorted[count - 1] && removed > best) {
                best = removed;
                below = count;
            }
        }
        double bound = sorted[below];
        return new int[][] {
            IntStream.range(0, nodes.length)
                    .filter(i -> along[i] < bound)
                    .map(i -> nodes[i])
                    .toArray(),
            IntStream.range(0, nodes.length)
                    .filter(i -> along[i] >= bound)
                    .map(i -> nodes[i])
                    .toArray()
        };
    }

    private int farthest(int[] nodes, double[] from) {
        return Arrays.stream(nodes)
                .reduce((best, node) -> square(positions[node], from) > square(positions[best], from) ? node : best)
                .orElseThrow();
    }

    private double[] centre(int[] nodes) {
        double[] centre = new double[positions[nodes[0]].length];
        Arrays.setAll(
                centre,
                i -> Arrays.stream(nodes)
                                .mapToDouble(node -> positions[node][i])
                                .sum()
                        / nodes.length);
        return centre;
    }

    private static double square(double[] position, double[] other) {
        double sum = 0;
        for (int i = 0; i < position.length; i++) {
            sum += (position[i] - other[i]) * (position[i] - other[i]);
        }
        return sum;
    }

    /**
     * The centre and the reach, as in "51.5°N 0.1°W ±40 km". Strays do not count, so that one
     * far island does not set it. A small region gets more digits.
     */
    private String describe(int[] nodes) {
        double[] centre = centre(nodes);
        double reach = Math.sqrt(Arrays.stream(nodes)
                .mapToDouble(node -> square(positions[node], centre))
                .sorted()
                .toArray()[nodes.length - 1 - Proportions.straysAmong(nodes.length)]);
        int decimals =
                (int) Math.max(0, Math.min(geographic ? 4 : 6, (geographic ? 3 : 1) - Math.floor(Math.log10(reach))));
        String radius = Decimals.plain(BigDecimal.valueOf(reach)
                .setScale(decimals, RoundingMode.HALF_UP)
                .round(new MathContext(2, RoundingMode.CEILING))
                .doubleValue());
        if (geographic) {
            double north = Globe.latitude(centre);
            double east = Globe.longitude(centre);
            return rounded(Math.abs(north), decimals) + (north < 0 ? "°S " : "°N ") + rounded(Math.abs(east), decimals)
                    + (east < 0 ? "°W ±" : "°E ±") + radius + " km";
        }
        return Arrays.stream(centre)
                        .mapToObj(coordinate -> rounded(coordinate, decimals))
                        .collect(Collectors.joining(", ", "(", ") ±"))
                + radius;
    }

    private static String rounded(double value, int decimals) {
        return Decimals.plain(BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .doubleValue());
    }
}
