package org.attributedcommunities.procedures;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The base of each method's procedure class, which declares its keys and its plan and hands every mode to the runner. */
public abstract class MethodProcedures extends Host {
    static final String STREAM = " One row for each node, with its communities and scores.";
    static final String COMMUNITIES =
            " One row for each community, with its members and the attributes that explain it.";
    static final String STATS = " One row that summarises the run.";
    static final String WRITE = " Stores the result on the nodes, under writeProperty.";
    static final String MUTATE = " Adds the result to the GDS graph graphName, under mutateProperty.";
    static final String ESTIMATE = " Estimates the heap that a run needs, without running it.";

    /** The namespace of its procedures. */
    abstract String name();

    /** Its own keys. */
    abstract List<Key<?>> keys();

    /** Checks the keys against each other, before any work. */
    abstract Plan plan(Config config);

    boolean findsOutliers() {
        return false;
    }

    final Runner runner(@Nullable Map<String, Object> configuration) {
        return new Runner(this, configuration);
    }

    /** For a method that cannot run on links alone. */
    final void requireAttributes(Config config) {
        if (config.get(Keys.ATTRIBUTES).isEmpty()) {
            throw new IllegalArgumentException("attributes is empty, but " + name()
                    + " needs at least one. communities.profile lists the candidates.");
        }
    }
}
