package org.attributedcommunities.focusco;

import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.partition.LocalMoving;
import org.attributedcommunities.core.partition.Partition;

/** Our kernel, exp(-d^2 / scale). It falls steeply enough to tell like from unlike in a dense graph. */
record GaussianKernel(double scale) implements EdgeKernel {
    /**
     * Unlike nodes keep this much weight, or a node's nearest neighbours would decide
     * however far they are. Empirical: 0.01 to 0.04 work.
     */
    private static final double FLOOR = 0.02;

    /** Beyond this many scales, the exponential is skipped. Derived: it is then a ten-millionth of the floor. */
    private static final double REACH = 20;

    /** An edge with this similarity is always in a core. Empirical: 0.7 to 0.9 work. */
    private static final double SURELY_ALIKE = 0.8;

    /** An edge below this similarity never is. Empirical: 0.4 to 0.6 work. */
    private static final double SURELY_UNLIKE = 0.5;

    /** A limit on the sweeps of label propagation. */
    private static final int SWEEPS = 20;

    @Override
    public double similarity(double squaredDistance) {
        return squaredDistance > REACH * scale ? 0 : Math.exp(-squaredDistance / scale);
    }

    @Override
    public double floor() {
        return FLOOR;
    }

    @Override
    public double coreBar(double tested) {
        return Math.max(SURELY_UNLIKE, Math.min(SURELY_ALIKE, tested));
    }

    /**
     * A few stray edges would join two clusters that happen to look alike, so label propagation cuts components where
     * they are thin.
     */
    @Override
    public Partition cores(Graph heavy, Job job) {
        return LocalMoving.run(heavy, heavy.strengths(), 0, SWEEPS, 0, job);
    }
}
