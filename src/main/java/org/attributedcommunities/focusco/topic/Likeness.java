package org.attributedcommunities.focusco.topic;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.linear.DenseRows;

/**
 * How much better the exemplars' directions in a theme agree than those of random sets of nodes.
 *
 * @param evidence the nats against chance, up to what the count of draws can show
 * @param lead by how many standard deviations they agree better
 */
public record Likeness(Theme theme, double evidence, double lead) {
    /** The random sets. A limit on time. */
    private static final int DRAWS = 4000;

    /** The exemplars that are compared. A limit on time. */
    private static final int MOST_NODES = 32;

    /** Agreements within this share of each other are equal. Against rounding. */
    private static final double ROUNDING = 1e-4;

    /** One for each text, list of tags or embedding that varies. */
    public static List<Likeness> inAllThemes(Input input, int[] exemplars, Job job) {
        return input.attributes().stream()
                .filter(Attribute::isWhole)
                .map(attribute -> new Theme(input.graph(), attribute, input.seed(), job))
                .filter(theme -> !theme.isConstant())
                .map(theme -> of(theme, exemplars, input.seed(), job))
                .toList();
    }

    /** Only nodes with content count, on both sides. */
    static Likeness of(Theme theme, int[] exemplars, long seed, Job job) {
        DenseRows rows = theme.smoothed();
        int[] all = IntStream.range(0, rows.count())
                .filter(node -> !rows.isZero(node))
                .toArray();
        int[] known = Arrays.stream(Hashing.permutation(seed, exemplars.length))
                .map(i -> exemplars[i])
                .filter(node -> !rows.isZero(node))
                .limit(MOST_NODES)
                .toArray();
        if (known.length < 2) {
            return new Likeness(theme, 0, 0);
        }
        DenseRows sum = DenseRows.zeros(1, rows.width());
        double seen = agreement(rows, known, known.length, sum);
        double[] drawn = new double[DRAWS];
        for (int draw = 0; draw < DRAWS; draw++) {
            job.checkAt(draw);
            for (int i = 0; i < known.length; i++) {
                IntArrays.swap(all, i, i + Hashing.below(seed, (long) draw * MOST_NODES + i, all.length - i));
            }
            drawn[draw] = agreement(rows, all, known.length, sum);
        }
        long asGood = Arrays.stream(drawn)
                .filter(agreement -> agreement >= seen * (1 - ROUNDING))
                .count();
        double mean = Arrays.stream(drawn).average().orElseThrow();
        double variance = Arrays.stream(drawn)
                .map(agreement -> (agreement - mean) * (agreement - mean))
                .average()
                .orElseThrow();
        return new Likeness(
                theme, Math.log((DRAWS + 1.0) / (asGood + 1)), (seen - mean) / (Math.sqrt(variance) + ROUNDING));
    }

    /** The squared length of the sum of the first nodes' rows. */
    private static double agreement(DenseRows rows, int[] nodes, int count, DenseRows sum) {
        Arrays.fill(sum.values(), 0);
        for (int i = 0; i < count; i++) {
            rows.addTo(sum.values(), nodes[i], 1);
        }
        return sum.dot(0, sum, 0);
    }
}
