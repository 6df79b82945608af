package org.attributedcommunities.procedures;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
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
import org.attributedcommunities.explain.Portrait;
import org.attributedcommunities.stats.LinkQuality;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.gds.CatalogMutation;
import org.attributedcommunities.store.gds.CatalogSource;
import org.attributedcommunities.store.read.Projection;
import org.attributedcommunities.store.read.auto.AttributeChoice;
import org.attributedcommunities.store.write.OverwriteCheck;
import org.attributedcommunities.store.write.WriteBack;
import org.attributedcommunities.store.write.WriteKeys;
import org.attributedcommunities.store.write.WriteSettings;
import org.attributedcommunities.update.seed.EarlierResult;
import org.jspecify.annotations.Nullable;

/** Runs any method in any mode: configuration, projection, method, result, and then rows or properties. */
final class Runner {
    /** A community with more than this share of the nodes gets a warning. Empirical. */
    private static final double GIANT_SHARE = 0.6;

    /** What the scope and the communities hold once the method has ended. */
    private static final long RESULT_BYTES_PER_NODE = 120;

    /** The same for a community below level 0, without its members. */
    private static final long BYTES_PER_CHILD = 150;

    /** What a mode needs beyond the communities. */
    private enum Detail {
        NONE,
        NODES,
        PORTRAITS
    }

    private final Host host;
    private final MethodKeys method;
    private final Config config;
    private final Plan plan;

    Runner(Host host, MethodKeys method, @Nullable Map<String, Object> configuration) {
        this.host = host;
        this.method = method;
        config = method.configure(configuration);
        plan = method.plan(config);
    }

    Outcome stream() {
        return withNodes("stream", Detail.NODES);
    }

    Outcome communities() {
        return withNodes("communities", Detail.PORTRAITS);
    }

    private Outcome withNodes(String mode, Detail detail) {
        try (Call call = open(mode)) {
            Source source = call.source();
            source.requireStoredNodes("the mode " + mode + " returns nodes");
            return compute(call, source, detail, scope -> {});
        }
    }

    Stream<Rows.Stats> stats() {
        try (Call call = open("stats")) {
            return Stream.of(new Rows.Stats(compute(call, call.source(), Detail.NONE, scope -> {})));
        }
    }

    Stream<Rows.Written> write() {
        WriteSettings settings = WriteKeys.settings(config, method.namedAttributes(config), method.hasLevels(config));
        try (Call call = open("write")) {
            Source source = call.source();
            source.requireStoredNodes("the mode write stores its result on nodes");
            Outcome outcome = compute(
                    call, source, Detail.PORTRAITS, scope -> OverwriteCheck.beforeRunning(settings, scope, call.job()));
            long start = call.elapsedMillis();
            long written =
                    call.write(settings, new WriteBack(settings, outcome.writable(), host.database, call.context)::run);
            return Stream.of(new Rows.Written(outcome, call.elapsedMillis() - start, written));
        }
    }

    Stream<Rows.Mutated> mutate() {
        config.get(Keys.GRAPH_NAME);
        String property = config.get(Keys.MUTATE_PROPERTY);
        try (Call call = open("mutate")) {
            CatalogSource source = call.catalogSource();
            CatalogMutation mutation = source.mutation(property, method.hasLevels(config));
            Outcome outcome = compute(call, source, Detail.NONE, scope -> {});
            long start = call.elapsedMillis();
            long written = mutation.add(outcome.scope(), outcome.cover(), method.findsOutliers());
            return Stream.of(new Rows.Mutated(outcome, call.elapsedMillis() - start, written));
        }
    }

    Stream<Rows.Estimate> estimate() {
        try (Call call = open("estimate")) {
            Source source = call.source();
            InputSize size =
                    Projection.survey(source, call.selection, attributes(call, source)::readSample, call.context);
            long least = size.graphBytes() + size.attributeBytes() / 2;
            long most = Math.max(Projection.peakBytes(size), Projection.heldBytes(size) + plan.claim(size));
            String range = "[" + MemoryBudget.describe(least) + " ... " + MemoryBudget.describe(most) + "]";
            return Stream.of(new Rows.Estimate(range, least, most, size.nodes(), size.edges()));
        }
    }

    private Call open(String mode) {
        return new Call(host, method.name() + "." + mode, config);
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
        memory.shrinkTo(Projection.heldBytes(projection.size(List.of(), job))
                + choice.ahead().bytes());
        List<Attribute> attributes = choice.read(projection, List.of());
        EarlierResult earlier = EarlierResult.read(config, source, scope, call.context);
        InputSize size = projection.size(attributes, job);
        memory.claim(plan.claim(size));
        long projected = call.elapsedMillis();

        int minSize = config.get(Keys.MIN_COMMUNITY_SIZE);
        Input input = new Input(
                projection.graph(),
                attributes,
                earlier.communities(),
                earlier.membersBelow(),
                minSize,
                config.get(Keys.RANDOM_SEED));
        Plan.NodeLists nodeLists =
                key -> scope.indicesOf(config.find(key).orElse(List.of()), key.name(), source, call.context);
        Detection detection = scope.size() == 0
                ? Detection.empty("The scope has no nodes.")
                : plan.algorithm().run(input, nodeLists, job);
        job.progress().enter(Phase.COLLECTING);
        double[] deviations = detail == Detail.NODES ? detection.deviations().compute(job) : new double[0];
        detection = detection.withoutDeviations();
        BitSet vanished = scope.vanished(call.context);
        List<Community> communities = Cover.largestFirst(
                detection.communities().stream()
                        .map(community -> community.without(vanished))
                        .toList(),
                minSize);
        Tree tree = Tree.of(communities);
        Cover cover = new Cover(tree, earlier.idsFor(tree, scope.size(), job), scope.size(), job);
        double[] conductances = LinkQuality.conductances(projection.graph(), tree.members(), job);
        long resultBytes = RESULT_BYTES_PER_NODE * scope.size()
                + tree.communities().stream()
                        .skip(tree.rootCount())
                        .mapToLong(child -> BYTES_PER_CHILD + 12L * child.size())
                        .sum();
        warn(call.context.warnings(), detection, communities, scope.size());
        memory.release(Math.max(0, plan.claim(size) - resultBytes));
        List<Portrait> portraits = detail == Detail.PORTRAITS
                ? call.portraits(projection, tree, attributes, index -> Long.toString(cover.id(index)))
                : List.of();
        memory.shrinkTo(resultBytes);
        return new Outcome(
                method,
                config,
                call.jobId,
                scope,
                call.host.transaction,
                vanished,
                cover,
                earlier.property().equals(config.find(Keys.WRITE_PROPERTY)) ? earlier.highestId() : -1,
                earlier.property().map(seed -> earlier.changesTo(cover, job)),
                conductances,
                portraits,
                detection,
                deviations,
                size.edges(),
                attributes.stream().map(Attribute::name).toList(),
                call.context.warnings(),
                projected,
                call.elapsedMillis() - projected);
    }

    private static void warn(List<String> warnings, Detection detection, List<Community> communities, int nodeCount) {
        warnings.addAll(detection.warnings());
        if (communities.isEmpty() && !detection.communities().isEmpty()) {
            warnings.add("Every community found is smaller than minCommunitySize. Lower it.");
        }
        if (!communities.isEmpty() && communities.get(0).size() > GIANT_SHARE * nodeCount) {
            warnings.add("One giant community holds " + communities.get(0).size() + " of the " + nodeCount
                    + " nodes. Leave hubs out of the scope, or ask for more communities.");
        }
        if (!detection.converged()) {
            warnings.add("The run stopped at maxIterations before it had converged. Raise that for a closer fit.");
        }
    }
}
