package org.attributedcommunities.benchmark;

import java.util.List;
import java.util.function.Consumer;

/** The one table of times. Each row is a whole call through Cypher over its baseline, so below 1 is in our favour. */
final class Speed {
    static final List<String> METHODS = List.of("cesna", "lict");

    private Speed() {}

    static void run() {
        run(times -> {
            new Race(times).run();
            new Reading(times).run();
            PublicData.configured().ifPresent(data -> Restart.compare(data.labelled("coauthor-cs"), times));
            Scaling.run(times);
        });
    }

    /** The rows so far are printed even if a later one runs out of heap. */
    static void run(Consumer<Table> rows) {
        Table times = Table.ofRatios("Speed");
        try {
            rows.accept(times);
        } finally {
            times.print();
        }
    }
}
