package org.attributedcommunities.cesna.mixture;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.PackedRows;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.partition.Partition;

/**
 * One node's candidates, which are the communities of itself, of its neighbours and of its values, and go by their
 * place here. Each link is filed under those of its far end. One instance serves one thread.
 */
final class Candidates {
    /** Values bring in no more candidates once a node has this many, and neither does one that more communities favour. A limit on time. */
    private static final int ENOUGH_CANDIDATES = 10;

    /** That does not hold for a node with fewer links than this, which has little else to go by. Empirical: 2 to 3 work. */
    private static final int FEW_LINKS = 2;

    /** For such a node, a value that up to this many communities favour brings them in. A limit on time. */
    private static final int MOST_FAVOURING = 64;

    /** The node's own communities come first. */
    final int[] communities;

    int count;

    /** For each candidate, the head of its list of entries. A list ends at 0. */
    final int[] firstEntry;

    int[] nextEntry = {0};

    /** The links count from the node's first. */
    int[] entryLink = {0};

    /** The neighbour's share in the community. */
    float[] entryShare = {0};

    private final Observations data;
    private final PackedRows rows;
    private final int[] placeOf;

    Candidates(Observations data, Affiliations state) {
        this.data = data;
        rows = state.rows;
        placeOf = Partition.unlabelled(state.communityCount);
        communities = new int[state.communityCount];
        firstEntry = new int[state.communityCount];
    }

    void load(int node, SparseRows favouredBy) {
        for (int place = 0; place < count; place++) {
            placeOf[communities[place]] = -1;
        }
        count = 0;
        for (int i = 0; i < rows.size(node); i++) {
            place(rows.key(node, i));
        }
        fileLinks(node);
        addByValues(node, favouredBy);
    }

    private void fileLinks(int node) {
        Graph graph = data.graph;
        int first = graph.start(node);
        int degree = graph.degree(node);
        reserve(1 + rows.entryCount(graph.columns(), first, first + degree));
        int[] cells = rows.cells();
        int entry = 1;
        for (int link = 0; link < degree; link++) {
            int row = rows.start(graph.target(first + link));
            for (int at = row + 1, end = row + 2 * cells[row]; at < end; at += 2) {
                int place = place(cells[at]);
                nextEntry[entry] = firstEntry[place];
                entryLink[entry] = link;
                entryShare[entry] = Float.intBitsToFloat(cells[at + 1]);
                firstEntry[place] = entry++;
            }
        }
    }

    private void addByValues(int node, SparseRows favouredBy) {
        SparseRows held = data.values.rows();
        boolean hasFewLinks = data.graph.degree(node) < FEW_LINKS;
        int enough = hasFewLinks ? communities.length : ENOUGH_CANDIDATES;
        int mostFavouring = hasFewLinks ? MOST_FAVOURING : ENOUGH_CANDIDATES;
        for (int at = held.start(node); at < held.end(node) && count < enough; at++) {
            int value = held.column(at);
            if (favouredBy.size(value) <= mostFavouring) {
                for (int slot = favouredBy.start(value); slot < favouredBy.end(value); slot++) {
                    place(favouredBy.column(slot));
                }
            }
        }
    }

    private int place(int community) {
        if (placeOf[community] < 0) {
            placeOf[community] = count;
            firstEntry[count] = 0;
            communities[count++] = community;
        }
        return placeOf[community];
    }

    private void reserve(int entries) {
        if (entries > nextEntry.length) {
            nextEntry = IntArrays.grow(nextEntry, entries);
            entryLink = new int[nextEntry.length];
            entryShare = new float[nextEntry.length];
        }
    }
}
