package org.attributedcommunities.procedures;

import java.util.List;
import java.util.function.ToLongFunction;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.Detection;
import org.attributedcommunities.graph.Input;
import org.attributedcommunities.graph.Shape;
import org.attributedcommunities.projection.Projection;

/** A method with its settings checked: the heap that it needs beside its input, and how to run it. */
record Plan(ToLongFunction<Shape> bytes, Algorithm algorithm) {
    /** A method's need also depends on what it finds, which no shape tells. */
    private static final double HEADROOM = 1.4;

    /** Gives the ascending numbers of the nodes that a key lists. All must be in scope. */
    interface NodeLists {
        int[] indicesOf(Key<List<?>> key);
    }

    interface Algorithm {
        Detection run(Input input, NodeLists nodeLists, Job job);
    }

    /** The heap that the method and its result take together with the projection. */
    long heldBytes(Shape shape) {
        return Projection.heldBytes(shape)
                + (long) (HEADROOM * Math.max(bytes.applyAsLong(shape), 80 * shape.nodes()))
                + (1 << 18);
    }
}
