package org.attributedcommunities.store.read;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.attributedcommunities.core.graph.Proportions;
import org.attributedcommunities.core.graph.SharedNeighbours;
import org.attributedcommunities.store.Scope;

/** Notices the few neighbours that are shared far more widely than others with their label, as a placeholder phone is. */
final class Placeholders {
    /** A limit on the length of a warning. */
    private static final int SHOWN = 5;

    private Placeholders() {}

    /** Judges the {@code rows} of the sharers, which have this label. */
    static Optional<String> warning(String label, Sharers sharers, int[] rows, Scope joint) {
        IntUnaryOperator degree = rank -> sharers.rows().size(rows[rank]);
        IntArrays.mergeSort(
                rows,
                (one, other) -> sharers.rows().size(other) - sharers.rows().size(one));
        int count = 0;
        for (int rank = 1; rank < rows.length && rank <= Math.max(1, rows.length / Proportions.DWARFING); rank++) {
            int least = degree.applyAsInt(rank - 1);
            if (!SharedNeighbours.linksAllPairs(least, SharedNeighbours.CIRCLES)
                    && least >= (long) Proportions.DWARFING * degree.applyAsInt(rank)) {
                count = rank;
            }
        }
        if (count == 0) {
            return Optional.empty();
        }
        // Room on both sides lets the same bound serve on later nights.
        int inTheGap = (int) Math.sqrt((double) degree.applyAsInt(count - 1) * degree.applyAsInt(count));
        List<String> path = new ArrayList<>(
                sharers.path().steps().stream().map(step -> step.get(0)).toList());
        path.set(path.size() - 1, label);
        return Optional.of(
                count + " of the :" + label + " nodes are shared far more widely than the others, by at least "
                        + degree.applyAsInt(count - 1) + " nodes against at most " + degree.applyAsInt(count) + ": "
                        + cite(Arrays.stream(rows, 0, count).map(row -> sharers.neighbours()[row]), joint)
                        + ". Leave placeholders out as in "
                        + PathSearch.asKey(path, "maxDegree: " + inTheGap) + ".");
    }

    /** The element ids of the first few. */
    static String cite(IntStream nodes, Scope joint) {
        return nodes.limit(SHOWN).mapToObj(joint::cite).collect(Collectors.joining(", "));
    }
}
