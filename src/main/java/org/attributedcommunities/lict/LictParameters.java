package org.attributedcommunities.lict;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.attributedcommunities.core.attributes.Reduction;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Range;
import org.attributedcommunities.stats.likelihood.PartitionModel;

/** The settings of a LICT run; docs/reference.md explains each. One that is empty is left to the data. */
public record LictParameters(
        Optional<Integer> communityCount,
        Optional<Integer> topK,
        Optional<Double> similarityCutoff,
        double linkWeight,
        int dimensions,
        Optional<Integer> smoothing,
        boolean refine,
        int maxIterations,
        Optional<Double> resolution,
        boolean weighAttributes,
        EdgeWeights edgeWeights,
        ClusteringStep clustering,
        RefinementStep refinement,
        int maxLevels,
        Optional<Integer> maxCommunitySize) {
    public static final Range COMMUNITY_COUNT = Range.of(1, Graph.MAX_NODES);
    public static final Range TOP_K = Range.of(1, 1000);
    public static final Range DIMENSIONS = Range.of(0, 256);
    public static final Range SMOOTHING = Range.of(0, 100);

    /** The maxLevels that goes with a cap. Derived: a split above the cap takes a tenth off, so no cap needs as many. */
    public static final int LEVELS_UNDER_A_CAP = 200;

    public static final LictParameters DEFAULTS = of(draft -> {});

    /** How path lengths and cosines are measured. */
    public enum EdgeWeights {
        NEARBY,
        EXACT
    }

    /** How the fused graph is partitioned. */
    public enum ClusteringStep {
        LIKELIHOOD,
        SPECTRAL
    }

    /** How triangles refine the partition. */
    public enum RefinementStep {
        GUARDED,
        PAPER
    }

    /** The parameters by name, each at its default. The link weight is the paper's, and the rest are empirical. */
    public static final class Draft {
        public Optional<Integer> communityCount = Optional.empty();
        public Optional<Integer> topK = Optional.empty();
        public Optional<Double> similarityCutoff = Optional.empty();
        public double linkWeight = 0.6;
        public int dimensions = Reduction.COMPONENTS;
        public Optional<Integer> smoothing = Optional.empty();
        public boolean refine = false;
        public int maxIterations = 20;
        public Optional<Double> resolution = Optional.empty();
        public boolean weighAttributes = true;
        public EdgeWeights edgeWeights = EdgeWeights.NEARBY;
        public ClusteringStep clustering = ClusteringStep.LIKELIHOOD;
        public RefinementStep refinement = RefinementStep.GUARDED;
        public int maxLevels = 1;
        public Optional<Integer> maxCommunitySize = Optional.empty();
    }

    public LictParameters {
        communityCount.ifPresent(count -> COMMUNITY_COUNT.require("communityCount", count));
        topK.ifPresent(count -> TOP_K.require("topK", count));
        similarityCutoff.ifPresent(cutoff -> Range.FRACTION.require("similarityCutoff", cutoff));
        Range.FRACTION.require("linkWeight", linkWeight);
        DIMENSIONS.require("dimensions", dimensions);
        smoothing.ifPresent(steps -> SMOOTHING.require("smoothing", steps));
        Range.COUNT.require("maxIterations", maxIterations);
        resolution.ifPresent(given -> Range.POSITIVE.require("resolution", given));
        Range.COUNT.require("maxLevels", maxLevels);
        maxCommunitySize.ifPresent(size -> Range.COUNT.require("maxCommunitySize", size));
        if (clustering == ClusteringStep.SPECTRAL && communityCount.orElse(0) > SpectralClustering.MAX_COUNT) {
            throw new IllegalArgumentException("The spectral step takes a communityCount of up to "
                    + SpectralClustering.MAX_COUNT + ". Lower it, or set clustering: 'likelihood'.");
        }
        if (dimensions == 0 && smoothing.orElse(0) > 0) {
            throw new IllegalArgumentException(
                    "smoothing works on reduced content. Leave it out, or set dimensions above 0.");
        }
    }

    /** The defaults, with whatever {@code settings} assigns. */
    public static LictParameters of(Consumer<Draft> settings) {
        Draft draft = new Draft();
        settings.accept(draft);
        return new LictParameters(
                draft.communityCount,
                draft.topK,
                draft.similarityCutoff,
                draft.linkWeight,
                draft.dimensions,
                draft.smoothing,
                draft.refine,
                draft.maxIterations,
                draft.resolution,
                draft.weighAttributes,
                draft.edgeWeights,
                draft.clustering,
                draft.refinement,
                draft.maxLevels,
                draft.maxCommunitySize);
    }

    /** Any count that was given, but at most one for each node. */
    Optional<Integer> countAmong(int nodeCount) {
        return communityCount.map(given -> Math.min(given, nodeCount));
    }

    /** Without links, a weight of 1 would leave nothing to go by. */
    double linkWeightOn(Graph links) {
        return links.edgeCount() == 0 ? DEFAULTS.linkWeight() : linkWeight;
    }

    /** What links and content count in the likelihood, where the default linkWeight gives both 1. */
    PartitionModel.Weights weightsOn(Graph links, List<Attribute> attributes) {
        double usual = DEFAULTS.linkWeight();
        double given = attributes.isEmpty() ? usual : linkWeightOn(links);
        return new PartitionModel.Weights(given / usual, (1 - given) / (1 - usual));
    }
}
