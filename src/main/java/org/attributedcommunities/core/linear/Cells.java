package org.attributedcommunities.core.linear;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Batches;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.SparseRows;

/**
 * The nodes with content, sorted into small sets of similar ones by a few steps of k-means.
 *
 * @param members a row for each cell
 * @param centres aligned with those. A cluster that is too large for one cell is dealt out at random to several, which share its centre
 */
public record Cells(SparseRows members, DenseRows centres) {
    /** A limit on time, because each node is compared with all centres. */
    private static final int MOST_CLUSTERS = 2048;
    /** The centres are fitted on this many nodes each. Empirical: 12 to 48 work. */
    private static final int SAMPLE_PER_CLUSTER = 24;
    /** Some row must not be all zeros. */
    public static Cells of(DenseRows content, long seed, Job job) {
        int[] nodes = content.rowsInUse(job);
        // A mean cluster fills half a tile, so that few must be dealt out.
        int count = Math.min(MOST_CLUSTERS, 2 * nodes.length / TransposedRows.TILE + 1);
        int[] sample = KMeans.sample(nodes, count * SAMPLE_PER_CLUSTER, seed);
        DenseRows centres = content.select(Arrays.copyOf(sample, count), job);
        new Lloyd(content, TransposedRows.tiles(content, sample, job), centres).settle(Batches.SETTLED_SHARE, job);
        SparseRows clusters = KMeans.label(content, nodes, centres, job).members(job);
        IntArrayList starts = IntArrayList.of(0);
        IntArrayList owners = new IntArrayList();
        for (int cluster = 0; cluster < clusters.rowCount(); cluster++) {
            job.check();
            int size = clusters.size(cluster);
            int parts = (size + TransposedRows.TILE - 1) / TransposedRows.TILE;
            for (int i = 0; i < size && parts > 1; i++) {
                IntArrays.swap(
                        clusters.columns(),
                        clusters.start(cluster) + i,
                        clusters.start(cluster) + Hashing.below(seed + cluster, i, i + 1));
            }
            for (int part = 1; part <= parts; part++) {
                starts.add(clusters.start(cluster) + (int) ((long) size * part / parts));
                owners.add(cluster);
            }
        }
        return new Cells(
                new SparseRows(starts.toIntArray(), clusters.columns(), null, content.count()),
                centres.select(owners.toIntArray(), job));
    }

    /** All nodes, cell by cell, and then those without content. */
    public int[] order() {
        int[] cellCounts = members.columnSizes();
        return IntStream.concat(
                        Arrays.stream(members.columns(), 0, members.entryCount()),
                        IntStream.range(0, cellCounts.length).filter(node -> cellCounts[node] == 0))
                .toArray();
    }

    /** The same cells, once the nodes are numbered in that {@link #order}. */
    public Cells inOwnOrder() {
        return new Cells(
                new SparseRows(
                        members.offsets(),
                        IntStream.range(0, members.entryCount()).toArray(),
                        null,
                        members.columnCount()),
                centres);
    }
}
