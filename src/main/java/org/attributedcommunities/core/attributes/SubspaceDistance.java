package org.attributedcommunities.core.attributes;

import java.util.Arrays;
import org.attributedcommunities.core.graph.SparseRows;

/**
 * The weighted root mean square difference of two nodes on some dimensions. A missing value differs from any other by 1.
 * It is quickest when asked about one node several times in a row. One instance serves one thread.
 */
public final class SubspaceDistance {
    /** From this many tags on, reading a node's own tags beats looking each one up. Empirical: it affects speed and rounding. */
    private static final int MANY_TAGS = 8;

    private final Dimensions dimensions;
    private final int[] subspace;
    private final double[] says;
    private final SparseRows tags;

    /** The leading dimensions that are compared one by one. The rest are tags. */
    private final int lookedUp;

    private final double sayOfLookedUp;
    private final double sayOfTags;
    private final double[] sayByTag;

    /** The same, but 0 for the tags that {@link #loaded} lacks. */
    private final double[] sayByHeldTag;

    private int loaded = -1;

    /** The subspace ascends. */
    public SubspaceDistance(Dimensions dimensions, int[] subspace) {
        this.dimensions = dimensions;
        this.subspace = subspace;
        tags = dimensions.tags();
        says = dimensions.portions(subspace);
        Arrays.setAll(says, i -> says[i] * dimensions.weight(subspace[i]));
        int dense = (int) Arrays.stream(subspace)
                .filter(dimension -> dimension < dimensions.denseCount())
                .count();
        lookedUp = subspace.length - dense < MANY_TAGS ? subspace.length : dense;
        sayOfLookedUp = plainSum(0, lookedUp);
        sayOfTags = plainSum(lookedUp, subspace.length);
        sayByTag = new double[lookedUp < subspace.length ? dimensions.count() - dimensions.denseCount() : 0];
        sayByHeldTag = new double[sayByTag.length];
        for (int i = lookedUp; i < subspace.length; i++) {
            sayByTag[subspace[i] - dimensions.denseCount()] = says[i];
        }
    }

    /** Rounded as the sums of a distance are, so that nodes alike in all or in nothing get exactly 0 or 1. */
    private double plainSum(int from, int to) {
        return Arrays.stream(says, from, to).reduce(0, Double::sum);
    }

    public double between(int node, int other) {
        double sum = 0;
        for (int i = 0; i < lookedUp; i++) {
            double difference = dimensions.between(subspace[i], node, other);
            sum += says[i] * (Double.isNaN(difference) ? 1 : difference * difference);
        }
        if (lookedUp < subspace.length) {
            sum += Math.max(0, sayOfTags - sayOfSharedTags(node, other));
        }
        return Math.sqrt(sum / (sayOfLookedUp + sayOfTags));
    }

    private double sayOfSharedTags(int node, int other) {
        if (node != loaded) {
            load(node);
        }
        double shared = 0;
        for (int slot = tags.start(other); slot < tags.end(other); slot++) {
            shared += sayByHeldTag[tags.column(slot)];
        }
        return shared;
    }

    private void load(int node) {
        if (loaded >= 0) {
            for (int slot = tags.start(loaded); slot < tags.end(loaded); slot++) {
                sayByHeldTag[tags.column(slot)] = 0;
            }
        }
        for (int slot = tags.start(node); slot < tags.end(node); slot++) {
            sayByHeldTag[tags.column(slot)] = sayByTag[tags.column(slot)];
        }
        loaded = node;
    }
}
