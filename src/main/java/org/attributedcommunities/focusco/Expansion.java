package org.attributedcommunities.focusco;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.local.Grower;
import org.attributedcommunities.core.local.Growth;
import org.attributedcommunities.core.local.LinkModel;
import org.attributedcommunities.stats.Evidence;

/** Grows one core into a cluster with its outliers (algorithm A1), and rejects a cluster that is not focused. */
final class Expansion implements Grower<Community> {
    private final int minSize;
    /** Or -1 if there are none. */
    private final int typicalExemplar;

    private final Focus focus;
    private final Reweighting weights;
    private final FocusParameters parameters;
    private final OutlierSearch outlierSearch;
    private final GrowingCluster cluster;

    /** Where a climb ended. */
    private record Grown(Community community, boolean isOverrun, boolean isFocused) {}

    Expansion(Input input, LinkModel links, Focus focus, Reweighting weights, FocusParameters parameters, Job job) {
        minSize = input.minCommunitySize();
        typicalExemplar = parameters.exemplars().length == 0 ? -1 : focus.medoid(parameters.exemplars());
        this.focus = focus;
        this.weights = weights;
        this.parameters = parameters;
        outlierSearch = switch (parameters.outlierRule()) {
            case LIKELIHOOD -> new LikelyOutliers(input.graph());
            case BEST_STRUCTURAL_NODE -> new StructuralOutliers();
        };
        cluster = new GrowingCluster(input.graph(), links, focus, weights, parameters, job);
    }

    @Override
    public Growth<Community> grow(int[] core) {
        Grown free = climb(core, node -> true);
        if (free.isOverrun()) {
            return Growth.overrunning(free.community().members());
        }
        if (free.isFocused() || !parameters.isGuarded()) {
            return Growth.of(Optional.of(free.community()));
        }
        if (!isLikeExemplars(core)) {
            return Growth.of(Optional.empty());
        }
        return Growth.of(amongAlike(core)
                .filter(found -> found.size() >= minSize)
                .or(() -> Optional.of(free.community()).filter(this::holdsPinned)));
    }

    @Override
    public boolean growsEverySeed() {
        return !parameters.isGuarded();
    }

    /** The paper grows every core alike. If a core gives nothing, its exemplars that must be kept are a cluster by themselves. */
    @Override
    public Optional<Community> growWarily(int[] core) {
        int[] pinned = Arrays.stream(core).filter(parameters::isPinned).toArray();
        Optional<Community> found = parameters.isGuarded()
                ? amongAlike(core)
                : Optional.of(climb(core, node -> true))
                        .filter(grown -> !grown.isOverrun())
                        .map(Grown::community);
        return found.isPresent() || pinned.length == 0
                ? found
                : Optional.of(climb(pinned, node -> false).community());
    }

    /** Among hubs, any set gains by growing, so this one keeps to the nodes that are like the core's centre. */
    private Optional<Community> amongAlike(int[] core) {
        int centre = focus.medoid(core);
        IntPredicate alike = node -> parameters.isPinned(node) || focus.squaredDistance(node, centre) <= weights.scale;
        Grown grown = climb(
                Arrays.stream(core)
                        .filter(node -> node == centre || alike.test(node))
                        .toArray(),
                alike);
        return Optional.of(grown.community())
                .filter(found -> !grown.isOverrun() && (grown.isFocused() || holdsPinned(found)));
    }

    /** Only such a core gets a second try. From any other, that would cut a band of values out of an unfocused group. */
    private boolean isLikeExemplars(int[] core) {
        return Arrays.stream(core).anyMatch(parameters::isExemplar)
                || (typicalExemplar >= 0
                        && focus.squaredDistance(focus.medoid(core), typicalExemplar) <= weights.scale);
    }

    private Grown climb(int[] start, IntPredicate admissible) {
        cluster.reset(start);
        OutlierSearch.Verdict outliers = outlierSearch.settle(cluster, admissible);
        GrowingCluster.Settled settled = cluster.finish();
        LinkModel.LinkOdds links = settled.odds();
        return new Grown(
                new Community(
                        settled.members(),
                        settled.scores(),
                        focus.relevance(),
                        outliers.on(settled),
                        settled.fitness()),
                links.isOverrun(),
                (links.density() > Evidence.SIGNIFICANT || links.setsApart())
                        && focus.spread(settled.members()) <= weights.widestSpread);
    }

    private boolean holdsPinned(Community found) {
        return Arrays.stream(found.members()).anyMatch(parameters::isPinned);
    }
}
