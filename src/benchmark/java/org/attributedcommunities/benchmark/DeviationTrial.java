package org.attributedcommunities.benchmark;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.attributedcommunities.core.attributes.Content;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.focusco.FocusCo;
import org.attributedcommunities.focusco.FocusParameters;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/** A graph with known outliers, which FocusCO's deviation and the plain distance from the neighbours' mean each try to rank first. */
public record DeviationTrial(Dataset data, int[] outliers) {
    private static final int SWAPPED = 50;
    private static final Job JOB = Job.unattended(2);

    /** For a set whose smallest true group is its outliers. */
    public static DeviationTrial labelled(Dataset data) {
        return new DeviationTrial(
                data,
                data.truth().stream()
                        .min(Comparator.comparingInt(group -> group.length))
                        .orElseThrow());
    }

    /** Fifty nodes with links each get the words of a random node of another class. */
    public static DeviationTrial swapped(Dataset data, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] linked = linked(data).toArray();
        int[] outliers = Arrays.stream(Planted.sample(random, SWAPPED, linked.length))
                .map(i -> linked[i])
                .toArray();
        Attribute.Tokens words = (Attribute.Tokens) data.attributes().get(0);
        List<IntArrayList> held = new ArrayList<>(
                words.rows().rows().stream().map(IntArrayList::new).toList());
        for (int node : outliers) {
            int[] others = data.truth().stream()
                    .filter(members -> Arrays.binarySearch(members, node) < 0)
                    .flatMapToInt(Arrays::stream)
                    .toArray();
            held.set(node, new IntArrayList(words.rows().row(others[random.nextInt(others.length)])));
        }
        return new DeviationTrial(
                data.withAttributes(List.of(Dataset.tags(words.name(), held, words.width()))), outliers);
    }

    /** With all attributes weighed alike. */
    public double focusCoAuc() {
        FocusParameters parameters = FocusParameters.of(draft -> draft.focusWeights =
                data.attributes().stream().collect(Collectors.toMap(Attribute::name, attribute -> 1.0)));
        return auc(FocusCo.run(data.input(), parameters, JOB).deviations().compute(JOB));
    }

    /** The Euclidean distance of standardised numbers, and the cosine distance of TF-IDF rows. */
    public double plainAuc() {
        boolean numeric = data.attributes().get(0) instanceof Attribute.Numbers;
        double[][] rows = numeric ? standardised() : dense(Content.of(data.nodeCount(), data.attributes(), JOB));
        Graph graph = data.graph();
        double[] distances = new double[rows.length];
        linked(data).forEach(node -> {
            RealVector own = new ArrayRealVector(rows[node]);
            RealVector mean = IntStream.range(graph.start(node), graph.end(node))
                    .<RealVector>mapToObj(slot -> new ArrayRealVector(rows[graph.target(slot)]))
                    .reduce(RealVector::add)
                    .orElseThrow()
                    .mapDivide(graph.degree(node));
            distances[node] =
                    numeric ? own.getDistance(mean) : 1 - own.dotProduct(mean) / Math.max(1e-12, mean.getNorm());
        });
        return auc(distances);
    }

    /** A missing value counts as the mean. */
    private double[][] standardised() {
        double[][] rows = new double[data.nodeCount()][data.attributes().size()];
        for (int i = 0; i < data.attributes().size(); i++) {
            double[] values = ((Attribute.Numbers) data.attributes().get(i)).values();
            double[] known = Arrays.stream(values).filter(Double::isFinite).toArray();
            double mean = Arrays.stream(known).average().orElse(0);
            double deviation = Math.sqrt(Arrays.stream(known)
                    .map(value -> (value - mean) * (value - mean))
                    .average()
                    .orElse(0));
            for (int node = 0; node < rows.length; node++) {
                rows[node][i] = Double.isNaN(values[node]) || deviation == 0 ? 0 : (values[node] - mean) / deviation;
            }
        }
        return rows;
    }

    private static double[][] dense(SparseRows sparse) {
        double[][] rows = new double[sparse.rowCount()][sparse.columnCount()];
        for (int row = 0; row < rows.length; row++) {
            for (int slot = sparse.start(row); slot < sparse.end(row); slot++) {
                rows[row][sparse.column(slot)] = sparse.value(slot);
            }
        }
        return rows;
    }

    /** Among the nodes with links. */
    private double auc(double[] scores) {
        return auc(scores, outliers, linked(data));
    }

    /** The chance that one of the ascending {@code outliers} scores above another of the nodes. A tie counts half. */
    static double auc(double[] scores, int[] outliers, IntStream nodes) {
        Map<Boolean, List<Integer>> sides =
                nodes.boxed().collect(Collectors.partitioningBy(node -> Arrays.binarySearch(outliers, node) >= 0));
        return sides.get(true).stream()
                .flatMapToDouble(outlier -> sides.get(false).stream()
                        .mapToDouble(other -> (1 + Math.signum(scores[outlier] - scores[other])) / 2))
                .average()
                .orElseThrow();
    }

    private static IntStream linked(Dataset data) {
        return IntStream.range(0, data.nodeCount()).filter(node -> data.graph().degree(node) > 0);
    }
}
