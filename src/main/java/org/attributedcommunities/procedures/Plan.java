package org.attributedcommunities.procedures;

import java.util.function.ToLongFunction;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.Detection;
import org.attributedcommunities.graph.Input;
import org.attributedcommunities.graph.Shape;
import org.attributedcommunities.projection.Projection;
import org.attributedcommunities.projection.Scope;

/** A method with its settings checked: the heap that it needs beside its input, and how to run it. */
record Plan(ToLongFunction<Shape> bytes, Algorithm algorithm) {
    /** A method's need also depends on what it finds, which no shape tells. */
    private static final double HEADROOM = 1.4;

    interface Algorithm {
        Detection run(Input input, Scope scope, Job job);
    }

    /** The heap that the method and its result take together with the projection. */
    long heldBytes(Shape shape) {
        return Projection.heldBytes(shape)
                + (long) (HEADROOM * Math.max(bytes.applyAsLong(shape), 80 * shape.nodes()))
                + (1 << 18);
    }
}
