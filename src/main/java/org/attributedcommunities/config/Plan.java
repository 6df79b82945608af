package org.attributedcommunities.config;

import java.util.List;
import java.util.function.ToLongFunction;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Detection;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.graph.InputSize;
import org.attributedcommunities.update.revision.Revision;

/** A method with its settings checked: the heap that it needs beside its input, and how to run it. */
public record Plan(ToLongFunction<InputSize> bytes, Algorithm algorithm) {
    /** A method's need also depends on what it finds, which no size tells. Empirical: the communities do not depend on it. */
    private static final double HEADROOM = 1.4;

    /** Gives the ascending numbers of the nodes that a key lists. All must be in scope. */
    public interface NodeLists {
        int[] indicesOf(Key<List<?>> key);
    }

    /** A method with its parameters. */
    public interface Algorithm {
        Detection run(Input input, NodeLists nodeLists, Job job);
    }

    /** The heap to claim for the method and its result. */
    public long claim(InputSize size) {
        return (long) (HEADROOM * Math.max(bytes.applyAsLong(size), 80 * size.nodes())) + (1 << 18);
    }

    /** The same with the revision of a stored result that has so many communities. It begins once the search has freed about half. */
    public long claimWithRevision(InputSize size, long communities) {
        return Math.max(claim(size), claim(size) / 2 + Revision.bytes(size, communities));
    }
}
