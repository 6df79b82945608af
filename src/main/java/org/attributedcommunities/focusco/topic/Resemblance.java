package org.attributedcommunities.focusco.topic;

import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.linear.DenseRows;

/** How much each node resembles some examples: in its topic, in its very words, and in how near its links bring it. */
public record Resemblance(Graph graph, List<Share> shares, int[] counterExamples, Job job) {
    /**
     * The say of the unreduced content beside the components. It tells apart topics too
     * small to have a component. Empirical: 0.15 to 0.4 work.
     */
    private static final double RAW = 0.25;

    /** The say of the logarithm of personalised PageRank. Empirical: 0.3 to 0.6 work. */
    private static final double LINKS = 0.4;

    public double[] byContentAndLinks(int[] examples) {
        double[] scores = byContent(examples);
        double[] nearness = PageRank.lift(graph, examples, job);
        Arrays.setAll(scores, node -> scores[node] + LINKS * Math.log1p(nearness[node]));
        return scores;
    }

    double[] byContent(int[] examples) {
        double[] scores = new double[graph.nodeCount()];
        for (Share share : shares) {
            addStandardised(scores, cosines(share.theme(), examples), share.weight());
            addStandardised(scores, rawProducts(share.theme(), examples), RAW * share.weight());
        }
        return scores;
    }

    /** How many nodes point at least half as much towards the examples as these do themselves. */
    int halfAlikeCount(int[] examples) {
        double[] cosines = new double[graph.nodeCount()];
        for (Share share : shares) {
            double[] part = cosines(share.theme(), examples);
            Arrays.setAll(cosines, node -> cosines[node] + share.weight() * part[node]);
        }
        double own = Arrays.stream(examples)
                .mapToDouble(node -> cosines[node])
                .average()
                .orElse(0);
        return (int) Arrays.stream(cosines).filter(cosine -> cosine >= own / 2).count();
    }

    private double[] cosines(Theme theme, int[] examples) {
        DenseRows rows = theme.smoothed();
        DenseRows centre = DenseRows.zeros(1, rows.width());
        Arrays.stream(examples).forEach(node -> rows.addTo(centre.values(), node, 1f / examples.length));
        Arrays.stream(counterExamples).forEach(node -> rows.addTo(centre.values(), node, -1f / counterExamples.length));
        centre.normalize(job);
        double[] cosines = new double[rows.count()];
        for (int node = 0; node < cosines.length; node++) {
            job.checkAt(node);
            cosines[node] = rows.dot(node, centre, 0);
        }
        return cosines;
    }

    /** Each node's content times the examples' less that of all nodes. An example is not compared with itself. */
    private double[] rawProducts(Theme theme, int[] examples) {
        SparseRows content = theme.content();
        double[] centre = new double[content.columnCount()];
        for (int node = 0; node < content.rowCount(); node++) {
            job.checkAt(node);
            add(centre, content, node, -1.0 / content.rowCount());
        }
        Arrays.stream(examples).forEach(node -> add(centre, content, node, 1.0 / examples.length));
        double[] products = new double[content.rowCount()];
        for (int node = 0; node < products.length; node++) {
            job.checkAt(node);
            for (int slot = content.start(node); slot < content.end(node); slot++) {
                products[node] += content.value(slot) * centre[content.column(slot)];
            }
        }
        Arrays.stream(examples)
                .filter(node -> content.size(node) > 0)
                .forEach(node -> products[node] -= 1.0 / examples.length);
        return theme.followsLinks() ? withNeighbours(products) : products;
    }

    private static void add(double[] sum, SparseRows rows, int row, double factor) {
        for (int slot = rows.start(row); slot < rows.end(row); slot++) {
            sum[rows.column(slot)] += factor * rows.value(slot);
        }
    }

    private double[] withNeighbours(double[] values) {
        double[] smoothed = new double[values.length];
        for (int node = 0; node < values.length; node++) {
            job.checkAt(node);
            smoothed[node] = values[node]
                    + (values[node] + PageRank.neighbourSum(graph, node, values)) / (1 + graph.strength(node));
        }
        return smoothed;
    }

    private static void addStandardised(double[] sums, double[] values, double factor) {
        double mean = Arrays.stream(values).average().orElse(0);
        double deviation = Math.sqrt(Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElse(0));
        if (deviation > 0) {
            Arrays.setAll(sums, node -> sums[node] + factor * (values[node] - mean) / deviation);
        }
    }
}
