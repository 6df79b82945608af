package org.attributedcommunities.calls;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.attributedcommunities.config.Config;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.config.MethodKeys;
import org.attributedcommunities.config.Plan;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.compute.MemoryBudget;
import org.attributedcommunities.core.compute.Phase;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Cover;
import org.attributedcommunities.core.graph.Detection;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.graph.InputSize;
import org.attributedcommunities.core.graph.Tree;
import org.attributedcommunities.core.partition.Louvain;
import org.attributedcommunities.explain.Portrait;
import org.attributedcommunities.stats.LinkQuality;
import org.attributedcommunities.stats.Stability;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.gds.CatalogMutation;
import org.attributedcommunities.store.gds.CatalogSource;
import org.attributedcommunities.store.read.Digests;
import org.attributedcommunities.store.read.Projection;
import org.attributedcommunities.store.read.auto.AttributeChoice;
import org.attributedcommunities.store.result.Centroid;
import org.attributedcommunities.store.write.CentroidChoice;
import org.attributedcommunities.store.write.Latecomers;
import org.attributedcommunities.store.write.OverwriteCheck;
import org.attributedcommunities.store.write.WritableResult;
import org.attributedcommunities.store.write.WriteAccess;
import org.attributedcommunities.store.write.WriteBack;
import org.attributedcommunities.store.write.WriteKeys;
import org.attributedcommunities.store.write.WriteSettings;
import org.attributedcommunities.store.write.WriteTurn;
import org.attributedcommunities.update.Predecessor;
import org.attributedcommunities.update.seed.EarlierResult;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** Runs any method in any mode: configuration, projection, method, result, and then properties if it stores any. */
public final class RunCall {
    /** What the scope and the communities hold once the method has ended. */
    private static final long RESULT_BYTES_PER_NODE = 120;

    /** The same for a community below level 0, without its members. */
    private static final long BYTES_PER_CHILD = 150;

    /** What a mode needs beyond the communities. */
    private enum Detail {
        SUMMARY(Input.Output.METRICS),
        NODES(Input.Output.MEMBERS),
        PORTRAITS(Input.Output.METRICS),
        /** Also conductances, digests and stability. */
        COMMUNITY_NODES(Input.Output.METRICS),
        /** Also the shared neighbours. */
        ALL(Input.Output.EXPLANATIONS);

        /** What it needs of the method. */
        final Input.Output output;

        Detail(Input.Output output) {
            this.output = output;
        }

        boolean includes(Detail other) {
            return compareTo(other) >= 0;
        }
    }

    /** A run whose result has been stored, in the database or in a GDS graph. */
    public record Stored(Outcome outcome, long millis, long propertiesWritten) {}

    /** The range of heap that a run needs. */
    public record Estimate(long leastBytes, long mostBytes, InputSize size) {}

    private final Caller caller;
    private final MethodKeys method;
    private final Config config;
    private final Plan plan;

    public RunCall(Caller caller, MethodKeys method, @Nullable Map<String, Object> configuration) {
        this.caller = caller;
        this.method = method;
        config = method.configure(configuration);
        plan = method.plan(config);
    }

    public Outcome stream() {
        return withNodes("stream", Detail.NODES);
    }

    public Outcome communities() {
        return withNodes("communities", Detail.ALL);
    }

    private Outcome withNodes(String mode, Detail detail) {
        try (Call call = open(mode, detail)) {
            Source source = call.source();
            source.requireStoredNodes("the mode " + mode + " returns nodes");
            return compute(call, source, detail, scope -> {});
        }
    }

    public Outcome stats() {
        try (Call call = open("stats", Detail.SUMMARY)) {
            return compute(call, call.source(), Detail.SUMMARY, scope -> {});
        }
    }

    /** Whatever would refuse the write is asked before the computing. */
    public Stored write() {
        WriteSettings settings = WriteKeys.settings(config, method.namedAttributes(config), method.hasLevels(config));
        WriteAccess.require(caller.database());
        WriteTurn.requireNoRival(caller.database().databaseName(), settings);
        Detail detail = settings.communityLabel().isPresent() ? Detail.COMMUNITY_NODES : Detail.PORTRAITS;
        try (Call call = open("write", detail)) {
            Source source = call.source();
            source.requireStoredNodes("the mode write stores its result on nodes");
            Latecomers latecomers = new Latecomers(settings, source, call.selection, call.context);
            Outcome outcome = compute(call, source, detail, scope -> {
                latecomers.forget(scope);
                OverwriteCheck.beforeRunning(settings, scope, call.job());
            });
            if (outcome.succession().withheld()) {
                return new Stored(outcome, 0, 0);
            }
            long start = call.elapsedMillis();
            WritableResult result = outcome.writable();
            WriteBack write = new WriteBack(
                    settings.with(outcome.centroid()), result, latecomers, caller.database(), call.context);
            long written = call.write(
                    settings, result.keepsIds() ? WriteTurn.Kind.KEEPS_IDS : WriteTurn.Kind.RENUMBERS, write::run);
            AssignCall.placeAgain(call, source, result, write.unplaced());
            return new Stored(outcome, call.elapsedMillis() - start, written);
        }
    }

    public Stored mutate() {
        config.get(Keys.GRAPH_NAME);
        String property = config.get(Keys.MUTATE_PROPERTY);
        try (Call call = open("mutate", Detail.SUMMARY)) {
            CatalogSource source = call.catalogSource();
            CatalogMutation mutation = source.mutation(property, method.hasLevels(config));
            Outcome outcome = compute(call, source, Detail.SUMMARY, scope -> {});
            long start = call.elapsedMillis();
            long written = mutation.add(outcome.scope(), outcome.cover(), method.findsOutliers());
            return new Stored(outcome, call.elapsedMillis() - start, written);
        }
    }

    public Estimate estimate() {
        try (Call call = open("estimate", Detail.ALL)) {
            Source source = call.source();
            InputSize size =
                    Projection.survey(source, call.selection, attributes(call, source)::readSample, call.context);
            long least = size.graphBytes() + size.attributeBytes() / 2;
            // No stored result is read, so its communities are taken to be small.
            long most = Math.max(
                    Projection.peakBytes(size),
                    Projection.heldBytes(size) + claim(size, size.nodes() / Louvain.SUBSTANTIAL_SIZE, Detail.ALL));
            return new Estimate(least, most, size);
        }
    }

    /** {@code stored} is the number of communities under seedProperty. */
    private long claim(InputSize size, long stored, Detail detail) {
        long first = method.inertia(config) > 0 || config.isSet(Keys.PIN_PROPERTY)
                ? plan.claimWithRevision(size, stored)
                : plan.claim(size);
        if (stabilityRuns(detail) == 0) {
            return first;
        }
        // The result waits beside each further run.
        long waiting = (RESULT_BYTES_PER_NODE + (method.hasLevels(config) ? BYTES_PER_CHILD : 0)) * size.nodes();
        return Math.max(first, waiting + Stability.bytes(size) + plan.claim(size));
    }

    private int stabilityRuns(Detail detail) {
        return detail.includes(Detail.COMMUNITY_NODES) ? config.get(Keys.STABILITY_RUNS) : 0;
    }

    private Call open(String mode, Detail detail) {
        if (stabilityRuns(detail) == 0) {
            config.warnIfSet("outside the mode communities and a write with communityLabel", Keys.STABILITY_RUNS);
        }
        return new Call(caller, method.name() + "." + mode, config);
    }

    private AttributeChoice attributes(Call call, Source source) {
        return new AttributeChoice(source, config, method.namedAttributes(config), call.context);
    }

    private Outcome compute(Call call, Source source, Detail detail, Consumer<Scope> check) {
        Job job = call.job();
        MemoryBudget memory = call.context.memory();
        AttributeChoice choice = attributes(call, source);
        Projection projection = Projection.of(source, call.selection, call.context, check, choice.ahead());
        Scope scope = projection.scope();
        memory.shrinkTo(projection.heldBytes(job));
        List<Attribute> attributes = choice.read(projection, List.of());
        Optional<Centroid> centroid =
                detail == Detail.COMMUNITY_NODES ? CentroidChoice.among(attributes, config, scope) : Optional.empty();
        EarlierResult earlier = EarlierResult.read(config, method.inertia(config), source, scope, call.context);
        InputSize size = projection.size(attributes, job);
        Predecessor predecessor = earlier.predecessor();
        long claim = claim(size, predecessor.levels().get(0).size(), detail);
        memory.claim(claim);
        long projected = call.elapsedMillis();

        int minSize = config.get(Keys.MIN_COMMUNITY_SIZE);
        Input input = new Input(
                projection.graph(),
                attributes,
                predecessor.earlier(),
                projection.parts().withConnected(config.get(Keys.CONNECTED)),
                minSize,
                config.get(Keys.RANDOM_SEED),
                detail.output);
        BiFunction<Input, Job, Detection> algorithm = algorithm(call, source, scope);
        int furtherRuns = stabilityRuns(detail);
        Detection detection = scope.size() == 0
                ? Detection.empty("The scope has no nodes.")
                : algorithm.apply(input, job.reportingAs(phase -> phase.ofRun(0, 1 + furtherRuns)));
        double[] deviations = detail == Detail.NODES ? detection.deviations().compute(job) : new double[0];
        double[] resemblances = detail == Detail.NODES || detail == Detail.ALL
                ? detection.resemblances().compute(job)
                : new double[0];
        detection = detection.withoutNodeMeasures();
        BitSet vanished = scope.vanished(call.context);
        Cover cover = predecessor.successor(
                detection.communities().stream()
                        .map(community -> community.without(vanished))
                        .toList(),
                minSize,
                scope.size(),
                job);
        Tree tree = cover.tree();
        double[] stabilities = Stability.of(tree.members(), input, furtherRuns, algorithm, job);
        job.progress().enter(Phase.COLLECTING);
        double[] conductances = detail.includes(Detail.COMMUNITY_NODES)
                ? LinkQuality.conductances(projection.graph(), tree.members(), job)
                : new double[0];
        long resultBytes = RESULT_BYTES_PER_NODE * scope.size()
                + tree.communities().stream()
                        .skip(tree.rootCount())
                        .mapToLong(child -> BYTES_PER_CHILD + 12L * child.size())
                        .sum();
        warn(call.context.warnings(), detection, cover.communities(), scope.size());
        Succession succession = Succession.of(earlier, cover, size, config, call.context);
        memory.release(Math.max(0, claim - resultBytes));
        List<Portrait> portraits = detail.includes(Detail.PORTRAITS)
                ? call.portraits(projection, tree, attributes, index -> Long.toString(cover.id(index)))
                : List.of();
        Digests.OfResult digests = detail.includes(Detail.COMMUNITY_NODES)
                ? Digests.of(
                        tree.members(), projection, choice.sources(attributes), source, call.selection, call.context)
                : Digests.OfResult.NONE;
        List<List<Node>> sharedNeighbours =
                detail == Detail.ALL ? projection.shared().tying(tree.members(), scope, call.context) : List.of();
        memory.shrinkTo(resultBytes);
        return new Outcome(
                method,
                config,
                call.jobId,
                scope,
                call.caller.transaction(),
                vanished,
                cover,
                succession,
                conductances,
                stabilities,
                portraits,
                digests,
                centroid,
                sharedNeighbours,
                detection,
                deviations,
                resemblances,
                size.edges(),
                attributes.stream().map(Attribute::name).toList(),
                call.context.warnings(),
                projected,
                call.elapsedMillis() - projected);
    }

    /** The nodes that a key lists are looked up once, so that all runs get the same, and warn of them once. */
    private BiFunction<Input, Job, Detection> algorithm(Call call, Source source, Scope scope) {
        Map<String, int[]> known = new HashMap<>();
        Plan.NodeLists nodeLists = key -> known.computeIfAbsent(
                key.name(), name -> scope.indicesOf(config.find(key).orElse(List.of()), name, source, call.context));
        return (input, job) -> plan.algorithm().run(input, nodeLists, job);
    }

    private static void warn(List<String> warnings, Detection detection, List<Community> communities, int nodeCount) {
        warnings.addAll(detection.warnings());
        if (communities.isEmpty() && !detection.communities().isEmpty()) {
            warnings.add("Every community found is smaller than minCommunitySize. Lower it.");
        }
        if (!communities.isEmpty() && communities.get(0).size() > Community.GIANT_SHARE * nodeCount) {
            warnings.add("One giant community holds " + communities.get(0).size() + " of the " + nodeCount
                    + " nodes. Leave hubs out of the scope, or ask for more communities.");
        }
        if (!detection.converged()) {
            warnings.add("The run stopped at maxIterations before it had converged. Raise that for a closer fit.");
        }
    }
}
