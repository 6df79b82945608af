package org.attributedcommunities.core.attributes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.InputSize;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.linear.DenseRows;
import org.attributedcommunities.core.linear.KMeans;

/**
 * A vector as a few categories: the cluster that it falls in, among 4, 8, 16 and so on. So vectors share the more
 * values the more alike they are, and a wide one has no more values than a narrow one.
 */
public final class VectorCells {
    /** Together, the levels count like this many categories. Empirical: 1.5 to 3 work. At 4, an embedding overrules the links. */
    static final double SAY = 2;

    /** The clusters of the coarsest level, and the fewest nodes in a mean cluster of the finest. Empirical: 3 to 6 work. */
    private static final int COARSEST = 4;
    /** The clusters of the finest level. A limit on time. */
    private static final int FINEST = 256;
    /** A large graph gets a cluster for each this many nodes, up to four times as many as that. Empirical: 32 to 64 work. */
    private static final int NODES_PER_CELL = 32;

    /** Derived: from the coarsest level to four times the finest. */
    public static final int MOST_LEVELS = 9;

    private VectorCells() {}

    /** An upper estimate of the heap that it takes to find the cells of one embedding after another. */
    public static long bytes(InputSize size) {
        long components =
                Math.min(Reduction.FINE_COMPONENTS + Reduction.SPARE, size.coordinates() / Math.max(1, size.nodes()));
        return 12 * components * (size.nodes() + size.width())
                + Reduction.bytesForEmbeddings(size, Reduction.FINE_COMPONENTS);
    }

    static List<Attribute.Tokens> of(Attribute.Vectors vectors, Job job) {
        BitSet missing = new BitSet();
        IntStream.range(0, vectors.values().length).filter(vectors::isMissing).forEach(missing::set);
        if (vectors.width() <= Attribute.MOST_MEASURES) {
            // One coordinate tells less than a category does.
            double share = Math.min(1, 2 * SAY / vectors.width());
            return IntStream.range(0, vectors.width())
                    .mapToObj(i -> {
                        job.check();
                        return part(
                                vectors,
                                missing,
                                share,
                                Bins.of(vectors.coordinate(i)).rows());
                    })
                    .toList();
        }
        int nodes = vectors.values().length;
        DenseRows rows = Reduction.of(Content.matrix(nodes, List.of(vectors), job), Reduction.FINE_COMPONENTS, 0, job);
        int most = Math.min(nodes / COARSEST, Math.max(FINEST, Math.min(4 * FINEST, nodes / NODES_PER_CELL)));
        int[] counts = IntStream.iterate(COARSEST, count -> count == COARSEST || count <= most, count -> 2 * count)
                .toArray();
        return Arrays.stream(counts)
                .mapToObj(count -> part(
                        vectors,
                        missing,
                        Math.min(1, SAY / counts.length),
                        SparseRows.ofLabels(
                                KMeans.rough(rows, count, count, job).toArray())))
                .toList();
    }

    private static Attribute.Tokens part(Attribute.Vectors vectors, BitSet missing, double share, SparseRows cells) {
        return new Attribute.Tokens(
                vectors.name(),
                Attribute.Type.VECTOR,
                share * vectors.weight(),
                Collections.nCopies(cells.columnCount(), vectors.name()),
                cells,
                missing);
    }
}
