package org.attributedcommunities.benchmark.scoreboard;

import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A data set of the scoreboard. Means are taken over each group.
 *
 * @param tasks its tasks for a number of seeds. They are made only when asked for, because graphs are large.
 * @param nights the same for a set that changes from night to night
 */
record ScoredSet(String name, String group, IntFunction<Stream<Task>> tasks, IntFunction<Stream<Series>> nights) {
    ScoredSet(String name, String group, IntFunction<Stream<Task>> tasks) {
        this(name, group, tasks, count -> Stream.empty());
    }

    static ScoredSet overNights(String name, String group, LongFunction<Stream<Series>> ofSeed) {
        return new ScoredSet(
                name,
                group,
                count -> Stream.empty(),
                count -> seeds(count).boxed().flatMap(ofSeed::apply));
    }

    static LongStream seeds(int count) {
        return LongStream.range(Task.FIRST_SEED, Task.FIRST_SEED + count);
    }

    /** For a graph so large that its means hardly vary, or a run that makes no random choice. */
    ScoredSet withOneSeed() {
        return new ScoredSet(name, group, count -> tasks.apply(1), count -> nights.apply(1));
    }

    /** What picks it in -Dsets. */
    Stream<String> names() {
        return Stream.of("all", group, name);
    }
}
