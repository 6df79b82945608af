package org.attributedcommunities.benchmark.nights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.benchmark.Projected;
import org.attributedcommunities.config.Config;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.config.MethodKeys;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Boundaries;
import org.attributedcommunities.core.graph.CanonicalOrder;
import org.attributedcommunities.core.graph.Cover;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.update.Predecessor;

/** One of our methods on arrays, which are numbered anew each night as a call would number them. */
public record OurJob(MethodKeys method, BitSet pinned) implements NightlyJob {
    public OurJob(MethodKeys method) {
        this(method, new BitSet());
    }

    @Override
    public Standing run(Dataset original, Map<String, Object> keys, Standing standing) {
        Projected projected = Projected.of(original);
        Dataset data = projected.data();
        Config config = method.configure(Cypher.with(keys, Keys.SEED_PROPERTY.name(), "earlier"));
        Job job = Job.unattended(config.isSet(Keys.CONCURRENCY) ? config.get(Keys.CONCURRENCY) : 2);
        BitSet pins = new BitSet();
        pinned.stream().forEach(node -> pins.set(projected.positions()[node]));
        int[] order = CanonicalOrder.inverse(projected.positions());
        int[] homes = standing.homes();
        Predecessor predecessor = new Predecessor(
                renumbered(standing.levels(), projected.positions()),
                node -> order[node] < homes.length ? homes[order[node]] : -1,
                method.inertia(config),
                pins,
                Map.of(),
                -1);
        int minSize = config.get(Keys.MIN_COMMUNITY_SIZE);
        Input input = new Input(
                data.graph(),
                data.attributes(),
                predecessor.earlier(),
                Boundaries.NONE.withConnected(config.get(Keys.CONNECTED)),
                minSize,
                config.get(Keys.RANDOM_SEED));
        Cover cover = predecessor.successor(
                method.plan(config)
                        .algorithm()
                        .run(input, key -> new int[0], job)
                        .communities(),
                minSize,
                data.nodeCount(),
                job);
        return new Standing(
                renumbered(Predecessor.levelsOf(cover), order),
                IntStream.of(projected.positions())
                        .mapToObj(cover::leavesOf)
                        .mapToInt(leaves -> leaves.length == 0 ? -1 : (int) cover.id(leaves[0]))
                        .toArray());
    }

    private static List<SortedMap<Long, int[]>> renumbered(List<SortedMap<Long, int[]>> levels, int[] numbers) {
        List<SortedMap<Long, int[]>> renumbered = new ArrayList<>();
        for (SortedMap<Long, int[]> level : levels) {
            SortedMap<Long, int[]> copy = new TreeMap<>(level);
            copy.replaceAll((id, members) ->
                    Arrays.stream(members).map(node -> numbers[node]).sorted().toArray());
            renumbered.add(copy);
        }
        return renumbered;
    }
}
