package org.attributedcommunities.stats;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.attributedcommunities.core.attributes.Features;
import org.attributedcommunities.core.compute.Accumulator;

/** How many nodes of a group hold each feature, at the cost of their own values. One instance serves one thread. */
public final class FeatureCounts {
    private final Features features;
    private final Accumulator tally;
    private IntToDoubleFunction observers = feature -> 0;

    public FeatureCounts(Features features) {
        this.features = features;
        tally = new Accumulator(features.count());
    }

    /** The other methods speak of these members from now on. */
    public void count(int[] members) {
        tally.clear();
        features.rows().tally(members, tally);
        observers = features.observersAmong(members, i -> 1);
    }

    /** The features that any member holds. */
    public IntStream held() {
        return IntStream.range(0, tally.size()).map(tally::key);
    }

    public int heldCount() {
        return tally.size();
    }

    public double holders(int feature) {
        return tally.get(feature);
    }

    /** The members that have a value for it. */
    public double observers(int feature) {
        return observers.applyAsDouble(feature);
    }

    /** Against all nodes. */
    public Enrichment enrichment(int feature) {
        return Enrichment.of(holders(feature), observers(feature), features.rate(feature));
    }
}
