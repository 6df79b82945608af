package org.attributedcommunities.focusco;

import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.local.EdgeWeights;

/** FocusCO's reweighted edges alone, for tests and for programs that start from those. */
public final class FocusedWeights {
    private FocusedWeights() {}

    public static EdgeWeights of(Input input, FocusParameters parameters, Job job) {
        return new Reweighting(
                input.graph(), FocusChoice.of(input, parameters, job).focus(), parameters, job);
    }
}
