package org.attributedcommunities.store.gds;

import java.util.function.Supplier;

/** Turns a GDS that is absent, or whose classes differ from those compiled against, into an ordinary error. */
final class Linkage {
    private Linkage() {}

    static <T> T linked(Supplier<T> use) {
        try {
            return use.get();
        } catch (LinkageError error) {
            throw new IllegalStateException(
                    "graphName needs the Graph Data Science library, and GDS is not installed or is a version that this plugin cannot link to ("
                            + error
                            + "). Install GDS 2.13, or pass nodeLabels and relationshipTypes in place of graphName.");
        }
    }

    static void link(Runnable use) {
        linked(() -> {
            use.run();
            return true;
        });
    }
}
