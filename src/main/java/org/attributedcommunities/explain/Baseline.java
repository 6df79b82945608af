package org.attributedcommunities.explain;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.attributedcommunities.core.attributes.Features;
import org.attributedcommunities.stats.FeatureCounts;

/** The nodes that a community is told apart from: all, or those of its parent. One instance serves one thread. */
public final class Baseline {
    private final Features features;
    private final FeatureCounts counts;
    private int[] parent = IntArrays.EMPTY_ARRAY;

    public Baseline(Features features) {
        this.features = features;
        counts = new FeatureCounts(features);
    }

    /** No nodes stand for all. Siblings that come in a row with the same array are counted once. */
    @SuppressWarnings("ReferenceEquality")
    public void narrowTo(int[] nodes) {
        if (nodes != parent) {
            parent = nodes;
            counts.count(nodes);
        }
    }

    public Features features() {
        return features;
    }

    /** Empty for all nodes. */
    public int[] parent() {
        return parent;
    }

    public int size() {
        return parent.length == 0 ? features.rows().rowCount() : parent.length;
    }

    public double holders(int feature) {
        return parent.length == 0 ? features.holders(feature) : counts.holders(feature);
    }

    /** Those that have a value for it. */
    public double observers(int feature) {
        return parent.length == 0 ? features.observers(feature) : counts.observers(feature);
    }
}
