package org.attributedcommunities.benchmark.scoreboard;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.core.compute.Hashing;

/**
 * One graph, as a method sees it, with one seed and the runs to make.
 *
 * @param forPeers how to score a peer, if the task is to find all communities
 */
record Task(Dataset data, long seed, List<Entry> entries, Optional<Yardstick> forPeers) {
    /** The default randomSeed, so that the first run gives what a plain call does. */
    static final long FIRST_SEED = 42;

    /** For a truth that gives a node one class. */
    static Task ofClasses(Dataset data, long seed) {
        Yardstick yardstick = Yardstick.ofClasses(data);
        Stream<Entry> entries = Stream.concat(
                Entry.forAllCommunities(data, yardstick, true),
                Entry.forOneClass(data, (int) (seed - FIRST_SEED), seed));
        return new Task(data, seed, entries.toList(), Optional.of(yardstick));
    }

    /** For a truth whose communities may overlap. */
    static Task ofCover(Dataset data, long seed) {
        Yardstick yardstick = Yardstick.ofCover(data);
        return new Task(
                data, seed, Entry.forAllCommunities(data, yardstick, false).toList(), Optional.of(yardstick));
    }

    static Task of(Dataset data, long seed, Entry only) {
        return new Task(data, seed, List.of(only), Optional.empty());
    }

    /** It tells whether a saved score was measured on this graph and this truth. */
    long fingerprint() {
        return fingerprint(data);
    }

    static long fingerprint(Dataset data) {
        IntStream links =
                IntStream.range(0, data.nodeCount()).map(data.graph()::degree).sorted();
        IntStream sizes = data.truth().stream().mapToInt(members -> members.length);
        return IntStream.concat(links, sizes).asLongStream().reduce(0, Hashing::mix);
    }
}
