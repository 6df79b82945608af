package org.attributedcommunities.update.revision;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.core.attributes.ContentMatrix;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.stats.Evidence;

/**
 * The rows of the content are normal around each community's mean, alike in all directions. So a community is worth the sum
 * of its pairs' products, once the mean of all is taken off, over its size.
 */
final class ContentEvidence {
    /** The random pairs that tell how many coordinates count. A limit on time. */
    private static final int PAIRS = 500;

    /** Rows that vary less are all alike. Against rounding. */
    private static final double LEAST_VARIANCE = 1e-5;

    /** For each worker, with a place for each column. */
    final List<Accumulator> scratch;

    private final ContentMatrix content;
    private final int[] rows;

    /** Each node's product with the mean. */
    private final double[] leanings;

    private final double squaredMean;
    final double precision;

    ContentEvidence(Observed data, Job job) {
        content = data.content();
        rows = data.rows();
        scratch = data.scratch();
        Accumulator mean = scratch.get(0);
        int[] present = IntStream.range(0, rows.length)
                .filter(node -> !content.isEmpty(rows[node]))
                .toArray();
        mean.clear();
        for (int node : present) {
            job.checkAt(node);
            content.addTo(mean, rows[node], 1.0 / present.length);
        }
        leanings = new double[rows.length];
        job.forEach(rows.length, node -> leanings[node] = content.dot(rows[node], mean::get));
        squaredMean = Arrays.stream(leanings).sum() / Math.max(1, present.length);
        precision = data.weights().content() * precision(present, mean);
    }

    /** Among d free coordinates, a squared cosine is 1 / d. */
    private double precision(int[] present, Accumulator row) {
        int pairs = present.length < 2 ? 0 : (int) Math.min(PAIRS, 2L * present.length);
        double products = 0;
        for (int pair = 0; pair < pairs; pair++) {
            int at = Hashing.below(1, pair, present.length);
            int first = present[at];
            int second = present[(at + 1 + Hashing.below(2, pair, present.length - 1)) % present.length];
            row.clear();
            content.addTo(row, rows[first], 1);
            double product = content.dot(rows[second], row::get) - leanings[first] - leanings[second] + squaredMean;
            products += product * product / pairs;
        }
        double variance = 1 - squaredMean;
        if (variance < LEAST_VARIANCE || products == 0) {
            return 0;
        }
        double free = Math.min(content.columnCount(), variance * variance / products);
        return free * Evidence.discount(free) / variance;
    }

    /** Whether the node has content that counts. */
    boolean has(int node) {
        return precision > 0 && !content.isEmpty(rows[node]);
    }

    void addTo(Accumulator sums, int node, double factor) {
        if (precision > 0) {
            content.addTo(sums, rows[node], factor);
        }
    }

    double leaning(int node) {
        return leanings[node];
    }

    /** The squared distance of a node's row, which has the length 1, from the mean. */
    double square(int node) {
        return 1 - 2 * leanings[node] + squaredMean;
    }

    /** In nats. */
    double ofCommunity(Totals of) {
        double pairs = of.squaredSum - 2 * of.mass * of.leaning + of.mass * of.mass * squaredMean - of.squares;
        return precision / 2 * pairs / (of.mass + Evidence.PRIOR_COUNT);
    }
}
