package org.attributedcommunities.focusco;

import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.partition.Partition;

/**
 * How a distance on the focus becomes the similarity of an edge's ends, and what follows from that for cores.
 */
interface EdgeKernel {
    double similarity(double squaredDistance);

    /** What every edge weighs on top of its similarity. */
    double floor();

    /** The similarity that an edge needs to be in a core, given the one that the paper's test finds. */
    double coreBar(double tested);

    /** The cores, in the graph of the edges that reach the bar. */
    Partition cores(Graph heavy, Job job);
}
