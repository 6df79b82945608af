package org.attributedcommunities.store.gds;

import static org.attributedcommunities.store.result.WrittenProperty.IDS;
import static org.attributedcommunities.store.result.WrittenProperty.OUTLIER_SCORE;
import static org.attributedcommunities.store.result.WrittenProperty.PATH;
import static org.attributedcommunities.store.result.WrittenProperty.SCORES;
import static org.attributedcommunities.store.result.WrittenProperty.STRONGEST;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.LongToIntFunction;
import java.util.stream.Stream;
import org.attributedcommunities.core.graph.Cover;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Scope;

/** Adds a result to a graph in the catalog. */
public final class CatalogMutation {
    /** A mutation has an entry for every node of the catalog graph, in scope or not. */
    private static final int BYTES_PER_CATALOG_NODE = 32;

    private final CatalogGraph graph;
    private final List<String> labels;
    private final String property;
    private final boolean levels;
    private final CallContext context;

    /** Refuses a property that the graph already has. */
    CatalogMutation(CatalogGraph graph, List<String> labels, String property, boolean levels, CallContext context) {
        this.levels = levels;
        this.graph = graph;
        this.labels = labels;
        this.property = property;
        this.context = context;
        Stream.of(STRONGEST, IDS, SCORES, OUTLIER_SCORE, PATH)
                .filter(part -> levels || part != PATH)
                .map(part -> part.nameUnder(property))
                .filter(Linkage.linked(graph::nodeProperties)::contains)
                .findFirst()
                .ifPresent(taken -> {
                    throw new IllegalArgumentException(
                            "mutateProperty would add '" + taken
                                    + "', which the graph already has. Choose another name, or drop it with gds.graph.nodeProperties.drop.");
                });
    }

    /** Returns how many values it added. GDS has no null, so no community is -1. */
    public long add(Scope scope, Cover cover, boolean withOutliers) {
        context.memory().claim(BYTES_PER_CATALOG_NODE * Linkage.linked(graph::nodeCount));
        LongToIntFunction index = id -> {
            context.job().checkAt(id);
            return scope.indexOf(id);
        };
        LongFunction<long[]> ids =
                id -> index.applyAsInt(id) < 0 ? LongArrays.EMPTY_ARRAY : cover.idsOf(scope.indexOf(id));

        Linkage.link(() -> {
            // Every array is filled before any is added, so that a stop leaves the graph as it was.
            List<Runnable> additions = new ArrayList<>(List.of(
                    graph.longs(
                            property,
                            labels,
                            id -> Arrays.stream(ids.apply(id)).findFirst().orElse(-1)),
                    graph.arrays(IDS.nameUnder(property), labels, long[].class, ids),
                    graph.arrays(
                            SCORES.nameUnder(property),
                            labels,
                            double[].class,
                            id -> index.applyAsInt(id) < 0
                                    ? DoubleArrays.EMPTY_ARRAY
                                    : cover.scoresOf(scope.indexOf(id)))));
            if (withOutliers) {
                additions.add(graph.doubles(
                        OUTLIER_SCORE.nameUnder(property),
                        labels,
                        id -> cover.deviationsOf(index.applyAsInt(id)).stream()
                                .mapToDouble(deviation -> deviation.outlier().score())
                                .max()
                                .orElse(0)));
            }
            if (levels) {
                additions.add(graph.arrays(
                        PATH.nameUnder(property),
                        labels,
                        long[].class,
                        id -> index.applyAsInt(id) < 0 ? LongArrays.EMPTY_ARRAY : cover.pathOf(scope.indexOf(id))));
            }
            additions.forEach(Runnable::run);
        });
        return (withOutliers || levels ? 4L : 3L) * scope.size();
    }
}
