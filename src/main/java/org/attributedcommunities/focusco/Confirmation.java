package org.attributedcommunities.focusco;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.attributedcommunities.core.attributes.Background;
import org.attributedcommunities.core.attributes.Dimensions;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Graph;

/**
 * Among many attributes, a few exemplars are now and then tight on one by chance, and that one would cut every cluster
 * to pieces. So a weakly supported dimension must also be tight among the exemplars' neighbours that match on the sure
 * ones.
 */
final class Confirmation {
    /**
     * A neighbour matches within this squared difference from the exemplars' centre, in
     * units of a random pair's. Empirical: 0.03 to 0.05 work.
     */
    private static final double MATCHING = 0.05;

    /** The neighbours are tight below this share of a random pair's squared difference. Empirical: 0.5 to 0.7 work. */
    private static final double TIGHT = 0.5;

    private final Dimensions dimensions;
    private final Background background;
    private final int[] peers;

    Confirmation(Graph graph, Dimensions dimensions, Background background, int[] exemplars, int[] sure) {
        this.dimensions = dimensions;
        this.background = background;
        IntStream neighbours = Arrays.stream(exemplars)
                .flatMap(node ->
                        IntStream.range(graph.start(node), graph.end(node)).map(graph::target))
                .filter(node -> Arrays.binarySearch(exemplars, node) < 0)
                .distinct();
        float[] centres = new float[sure.length];
        for (int i = 0; i < sure.length; i++) {
            centres[i] = dimensions.centre(sure[i], exemplars);
        }
        peers = neighbours
                .filter(node -> IntStream.range(0, sure.length)
                        .allMatch(i ->
                                Math.pow(dimensions.difference(sure[i], dimensions.value(sure[i], node), centres[i]), 2)
                                        <= MATCHING * background.meanSquare(sure[i])))
                .toArray();
    }

    boolean confirms(int dimension) {
        float[] values = dimensions.sortedValues(dimension, peers);
        return values.length < Community.LEAST_SIZE
                || Background.meanSquare(dimensions.kind(dimension), values) < TIGHT * background.meanSquare(dimension);
    }
}
