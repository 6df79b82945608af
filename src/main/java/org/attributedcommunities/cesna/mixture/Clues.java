package org.attributedcommunities.cesna.mixture;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.floats.FloatArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.attributedcommunities.cesna.model.PackedRows;
import org.attributedcommunities.graph.Graph;
import org.attributedcommunities.graph.SparseRows;
import org.attributedcommunities.partition.Partition;

/**
 * One node's links and values, each a clue, filed by the communities that make it likelier. Those are the candidates,
 * which go by their place here. Clues of kind 0 are the links, and each attribute is a further kind. One instance
 * serves one thread.
 */
final class Clues {
    /** A value that more communities favour brings in no candidates. A limit on time. */
    private static final int MOST_FANS = 64;

    /** Values bring in no more candidates once a node has this many. A limit on time. */
    private static final int ENOUGH_CANDIDATES = 12;

    /** That does not hold for a node with fewer links than this, which has little else to go by. Empirical. */
    private static final int FEW_LINKS = 2;

    int count;
    int linkCount;
    double[] weights = DoubleArrays.EMPTY_ARRAY;
    int[] kinds = IntArrays.EMPTY_ARRAY;

    /** The summed weight of each kind. */
    final double[] kindWeights;

    /** The node's own communities come first. */
    final int[] candidates;

    int candidateCount;

    /** For each candidate, the head of its list of entries. A list ends at 0. */
    final int[] firstEntry;

    int[] nextEntry = IntArrays.EMPTY_ARRAY;
    int[] entryClue = IntArrays.EMPTY_ARRAY;

    /** For a link, the neighbour's share in the community. For a value, its lift. */
    float[] entrySize = FloatArrays.EMPTY_ARRAY;

    private final Observations data;
    private final PackedRows rows;
    private final int[] placeOf;
    private final double[] valueWeights;
    private int entryCount;

    Clues(Observations data, Affiliations state) {
        this.data = data;
        rows = state.rows;
        kindWeights = new double[1 + data.values.attributeCount()];
        valueWeights = new double[kindWeights.length];
        placeOf = Partition.unlabelled(state.communityCount);
        candidates = new int[state.communityCount];
        firstEntry = new int[state.communityCount];
    }

    void load(int node, SparseRows fans) {
        for (int place = 0; place < candidateCount; place++) {
            placeOf[candidates[place]] = -1;
        }
        candidateCount = 0;
        entryCount = 1;
        linkCount = data.graph.degree(node);
        count = linkCount + data.values.rows().size(node);
        weights = DoubleArrays.grow(weights, count);
        kinds = IntArrays.grow(kinds, count);
        Arrays.fill(kindWeights, 0);
        for (int i = 0; i < rows.size(node); i++) {
            place(rows.key(node, i));
        }
        loadLinks(node);
        loadValues(node, fans);
    }

    private void loadLinks(int node) {
        Graph graph = data.graph;
        int first = graph.start(node);
        reserve(rows.entryCount(graph.columns(), first, first + linkCount));
        int[] cells = rows.cells();
        for (int clue = 0; clue < linkCount; clue++) {
            kinds[clue] = 0;
            weights[clue] = (double) graph.weight(first + clue) * data.linkScales[node];
            kindWeights[0] += weights[clue];
            int row = rows.start(graph.target(first + clue));
            for (int at = row + 1, end = row + 2 * cells[row]; at < end; at += 2) {
                file(place(cells[at]), clue, Float.intBitsToFloat(cells[at + 1]));
            }
        }
    }

    private void loadValues(int node, SparseRows fans) {
        SparseRows held = data.values.rows();
        int shift = held.start(node) - linkCount;
        for (int clue = linkCount; clue < count; clue++) {
            int value = held.column(clue + shift);
            kinds[clue] = 1 + data.values.attribute(value);
            kindWeights[kinds[clue]]++;
            if (fans.size(value) <= MOST_FANS && (linkCount < FEW_LINKS || candidateCount < ENOUGH_CANDIDATES)) {
                for (int slot = fans.start(value); slot < fans.end(value); slot++) {
                    place(fans.column(slot));
                }
            }
        }
        for (int kind = 1; kind < kindWeights.length; kind++) {
            valueWeights[kind] = data.valueWeight(kind - 1, kindWeights[kind]);
            kindWeights[kind] *= valueWeights[kind];
        }
        for (int clue = linkCount; clue < count; clue++) {
            weights[clue] = valueWeights[kinds[clue]];
            fileValue(clue, held.column(clue + shift), fans);
        }
    }

    private void fileValue(int clue, int value, SparseRows fans) {
        reserve(candidateCount);
        if (Graph.isCheaperToLookUp(candidateCount, fans.size(value))) {
            for (int place = 0; place < candidateCount; place++) {
                int slot = fans.slotOf(value, candidates[place]);
                if (slot >= 0) {
                    file(place, clue, fans.value(slot));
                }
            }
        } else {
            for (int slot = fans.start(value); slot < fans.end(value); slot++) {
                if (placeOf[fans.column(slot)] >= 0) {
                    file(placeOf[fans.column(slot)], clue, fans.value(slot));
                }
            }
        }
    }

    private int place(int community) {
        if (placeOf[community] < 0) {
            placeOf[community] = candidateCount;
            firstEntry[candidateCount] = 0;
            candidates[candidateCount++] = community;
        }
        return placeOf[community];
    }

    private void reserve(int more) {
        if (entryCount + more > nextEntry.length) {
            nextEntry = IntArrays.grow(nextEntry, entryCount + more);
            entryClue = Arrays.copyOf(entryClue, nextEntry.length);
            entrySize = Arrays.copyOf(entrySize, nextEntry.length);
        }
    }

    private void file(int place, int clue, float size) {
        nextEntry[entryCount] = firstEntry[place];
        entryClue[entryCount] = clue;
        entrySize[entryCount] = size;
        firstEntry[place] = entryCount++;
    }
}
