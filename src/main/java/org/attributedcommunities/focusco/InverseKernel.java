package org.attributedcommunities.focusco;

import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.partition.Flooding;
import org.attributedcommunities.core.partition.Partition;

/**
 * The paper's kernel, 1 / (1 + d), with connected components as cores.
 *
 * @param magnitude the sum of the focus's weights, by which its squared distances were divided
 */
record InverseKernel(double magnitude) implements EdgeKernel {
    @Override
    public double similarity(double squaredDistance) {
        return 1 / (1 + Math.sqrt(squaredDistance * magnitude));
    }

    @Override
    public double floor() {
        return 0;
    }

    @Override
    public double coreBar(double tested) {
        return tested;
    }

    @Override
    public Partition cores(Graph heavy, Job job) {
        return Flooding.components(heavy, job);
    }
}
