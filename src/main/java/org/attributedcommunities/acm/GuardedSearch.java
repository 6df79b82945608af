package org.attributedcommunities.acm;

import org.attributedcommunities.core.attributes.Background;
import org.attributedcommunities.core.local.Grower;

/** Our search, which asks at each step for more than chance would give. */
final class GuardedSearch implements SubspaceSearch {
    /**
     * The mean absolute difference over the root mean square one. Derived: it is the root of 2 / pi for normal values.
     */
    private static final double MEAN_OVER_RMS = 0.8;

    /**
     * An average edge weighs at least e to the minus this, so that links still
     * count where values differ. Empirical: 1.5 to 3 work.
     */
    private static final double SHARPEST = 2;

    /**
     * That between random nodes. Where links already keep to like values, the paper's mean along edges is too small.
     */
    @Override
    public double typicalDifference(int dimension, EdgeSample edges, Background background) {
        return MEAN_OVER_RMS * Math.sqrt(background.meanSquare(dimension));
    }

    /** Plain label propagation floods a backbone of common values with one label. Modularity's penalty stops that. */
    @Override
    public double seedResolution() {
        return 1;
    }

    @Override
    public double kernelWidth(double mean, double deviation) {
        return Math.max(deviation, mean / SHARPEST);
    }

    @Override
    public Grower<SubspaceCommunity> newGrower(Concern concern, SubspaceFitness fitness) {
        return new GuardedAdjustment(concern, fitness);
    }

    @Override
    public String whyNothingGrew(String advice) {
        return "No group shares the concernedAttributes beyond chance, or the groups are too small to tell." + advice
                + " search: 'fitness' turns this guard off.";
    }
}
