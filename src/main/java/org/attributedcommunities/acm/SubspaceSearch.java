package org.attributedcommunities.acm;

import org.attributedcommunities.core.attributes.Background;
import org.attributedcommunities.core.local.Grower;

/** Everything in which our search differs from the paper's. */
interface SubspaceSearch {
    /** The difference along a numeric dimension of which backboneTolerance is a percentage. */
    double typicalDifference(int dimension, EdgeSample edges, Background background);

    /** The resolution of the label propagation that finds seeds. */
    double seedResolution();

    /** The kernel's width before theta, from the mean and the standard deviation of the distance along edges. */
    double kernelWidth(double mean, double deviation);

    Grower<SubspaceCommunity> newGrower(Concern concern, SubspaceFitness fitness);

    /** The warning for seeds that were all rejected, with the advice that holds for any search. */
    String whyNothingGrew(String advice);
}
