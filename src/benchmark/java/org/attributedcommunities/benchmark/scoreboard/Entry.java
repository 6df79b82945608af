package org.attributedcommunities.benchmark.scoreboard;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.benchmark.Planted;
import org.attributedcommunities.config.Config;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.config.MethodKeys;
import org.attributedcommunities.config.Methods;
import org.attributedcommunities.config.Plan;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.compute.Progress;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Earlier;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.demo.Cypher;

/**
 * One run of one of our methods: the keys that it is passed, and how its result is scored. Nodes go by their numbers.
 */
record Entry(MethodKeys method, Variant variant, Map<String, Object> keys, Yardstick yardstick) {

    private static final int EXEMPLARS = 10;

    /**
     * FocusCO and ACM usually take a second at most. This keeps a growth that runs away from using up the time of the
     * whole scoreboard.
     */
    private static final int LOCAL_SEARCH_SECONDS = 10;

    /** CESNA and LICT in every variant that they have. Placing every node only suits a truth that is a partition. */
    static Stream<Entry> forAllCommunities(Dataset data, Yardstick yardstick, boolean partition) {
        return Stream.of(Methods.CESNA, Methods.LICT)
                .flatMap(method -> Arrays.stream(Variant.values())
                        .filter(variant -> variant.cesnaKeys.isEmpty() || (partition && method.equals(Methods.CESNA)))
                        .map(variant -> new Entry(
                                method,
                                variant,
                                variant.knowsCount
                                        ? Cypher.with(
                                                variant.cesnaKeys,
                                                "communityCount",
                                                data.truth().size())
                                        : variant.cesnaKeys,
                                yardstick)));
    }

    /**
     * FocusCO with ten members of a class, and ACM with the token that marks it best. Seeds take the largest classes in
     * turn.
     */
    static Stream<Entry> forOneClass(Dataset data, int turn, long seed) {
        if (data.attributes().isEmpty()) {
            return Stream.empty();
        }
        int[] members = data.truth().stream()
                .sorted(Comparator.comparingInt(nodes -> -nodes.length))
                .toList()
                .get(turn % data.truth().size());
        int[] exemplars = Arrays.stream(
                        Planted.sample(new SplittableRandom(seed), Math.min(EXEMPLARS, members.length), members.length))
                .map(i -> members[i])
                .toArray();
        Yardstick yardstick = Yardstick.ofOneClass(members);
        return Stream.concat(
                members.length < 2 ? Stream.empty() : Stream.of(focusCo(exemplars, yardstick)),
                bestMarker(data, members).map(marker -> acm(List.of(marker), yardstick)).stream());
    }

    static Entry focusCo(int[] exemplars, Yardstick yardstick) {
        return new Entry(
                Methods.FOCUSCO,
                Variant.CHOSEN,
                Map.of("exemplars", Arrays.stream(exemplars).boxed().toList()),
                yardstick);
    }

    /** With no exemplars to learn from, every attribute counts alike. */
    static Entry focusCoOnAllAttributes(Dataset data, Yardstick yardstick) {
        Map<String, Double> weights =
                data.attributes().stream().collect(Collectors.toMap(Attribute::name, attribute -> 1.0));
        return new Entry(Methods.FOCUSCO, Variant.CHOSEN, Map.of("focusWeights", weights), yardstick);
    }

    static Entry acm(List<String> concerned, Yardstick yardstick) {
        return new Entry(Methods.ACM, Variant.CHOSEN, Map.of("concernedAttributes", concerned), yardstick);
    }

    /** The token whose holders match the members with the highest F1. ACM names a category by its property alone. */
    private static Optional<String> bestMarker(Dataset data, int[] members) {
        Optional<String> best = Optional.empty();
        double bestF1 = 0;
        for (Attribute attribute : data.attributes()) {
            if (attribute instanceof Attribute.Tokens tokens) {
                Accumulator inside = new Accumulator(tokens.width());
                tokens.rows().tally(members, inside);
                int[] holders = tokens.rows().columnSizes();
                for (int token = 0; token < holders.length; token++) {
                    double f1 = 2 * inside.get(token) / (holders[token] + members.length);
                    if (f1 > bestF1) {
                        bestF1 = f1;
                        best = Optional.of(
                                tokens.type() == Attribute.Type.CATEGORICAL
                                        ? tokens.name()
                                        : tokens.labels().get(token));
                    }
                }
            }
        }
        return best;
    }

    /** Runs the method on arrays, with two threads. A run that is stopped at its time limit has found nothing. */
    List<Community> run(Dataset data, long seed) {
        boolean limited = method.equals(Methods.FOCUSCO) || method.equals(Methods.ACM);
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(LOCAL_SEARCH_SECONDS);
        Runnable timeCheck = () -> {
            if (limited && System.nanoTime() - deadline > 0) {
                throw new CancellationException();
            }
        };
        try {
            return run(data, seed, new Job(2, timeCheck, new Progress(phase -> {})));
        } catch (CancellationException stopped) {
            System.out.println(method.name() + " was stopped after " + LOCAL_SEARCH_SECONDS + " s on " + data.name()
                    + " with seed " + seed + ", and counts as finding nothing.");
            return List.of();
        }
    }

    private List<Community> run(Dataset data, long seed, Job job) {
        List<Attribute> attributes = variant.usesAttributes ? data.attributes() : List.of();
        Config config = method.configure(Cypher.with(
                keys, "attributes", attributes.stream().map(Attribute::name).toList()));
        Input input = new Input(data.graph(), attributes, Earlier.NONE, config.get(Keys.MIN_COMMUNITY_SIZE), seed);
        Plan.NodeLists nodeLists = key -> config.find(key).orElse(List.of()).stream()
                .mapToInt(Integer.class::cast)
                .toArray();
        return method.plan(config).algorithm().run(input, nodeLists, job).communities();
    }
}
