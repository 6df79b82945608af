package org.attributedcommunities.procedures;

import java.util.Map;
import org.attributedcommunities.calls.RunCall;
import org.attributedcommunities.config.MethodKeys;
import org.jspecify.annotations.Nullable;

/** The base of each method's procedure class, which hands every mode to the runner. */
public abstract class MethodProcedures extends Host {
    static final String STREAM = " One row for each node, with its communities and scores.";
    static final String COMMUNITIES =
            " One row for each community, with its members and the attributes that explain it.";
    static final String STATS = " One row that summarises the run.";
    static final String WRITE = " Stores the result on the nodes, under writeProperty.";
    static final String MUTATE = " Adds the result to the GDS graph graphName, under mutateProperty.";
    static final String ESTIMATE = " Estimates the heap that a run needs, without running it.";

    abstract MethodKeys method();

    final RunCall runner(@Nullable Map<String, Object> configuration) {
        return new RunCall(caller(), method(), configuration);
    }
}
