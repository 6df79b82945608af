package org.attributedcommunities.acm;

import org.attributedcommunities.core.attributes.Background;
import org.attributedcommunities.core.local.Grower;

/** The paper's search, which only raises the fitness. */
final class FitnessSearch implements SubspaceSearch {
    @Override
    public double typicalDifference(int dimension, EdgeSample edges, Background background) {
        return edges.meanDifference(dimension);
    }

    @Override
    public double seedResolution() {
        return 0;
    }

    @Override
    public double kernelWidth(double mean, double deviation) {
        return deviation;
    }

    @Override
    public Grower<SubspaceCommunity> newGrower(Concern concern, SubspaceFitness fitness) {
        return new FitnessAdjustment(concern, fitness);
    }

    @Override
    public String whyNothingGrew(String advice) {
        return "Every subspace lost a concerned attribute, since others alone were fitter. List fewer attributes, or pass search: 'guarded', which keeps the concern.";
    }
}
