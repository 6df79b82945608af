package org.attributedcommunities.focusco;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import org.attributedcommunities.core.graph.Range;

/** The settings of a FocusCO run; docs/reference.md explains each. The node numbers ascend. */
public record FocusParameters(
        int[] exemplars,
        int[] counterExamples,
        Map<String, Double> focusWeights,
        boolean keepExemplars,
        ExpandFrom expandFrom,
        double gamma,
        WeightLearning weightLearning,
        Kernel kernel,
        OutlierRule outlierRule,
        Search search) {

    /** The parameters by name, each at its default. */
    public static final class Draft {
        public int[] exemplars = IntArrays.EMPTY_ARRAY;
        public int[] counterExamples = IntArrays.EMPTY_ARRAY;
        public Map<String, Double> focusWeights = Map.of();
        public boolean keepExemplars = false;
        public ExpandFrom expandFrom = ExpandFrom.CORES;
        public double gamma = 1;
        public WeightLearning weightLearning = WeightLearning.CONTRAST;
        public Kernel kernel = Kernel.GAUSSIAN;
        public OutlierRule outlierRule = OutlierRule.LIKELIHOOD;
        public Search search = Search.GUARDED;
    }

    /** Where clusters start. */
    public enum ExpandFrom {
        CORES,
        EXEMPLARS
    }

    /** How the focus is learned: by how much tighter the exemplars are than chance, or by the paper's equation 1. */
    public enum WeightLearning {
        CONTRAST,
        METRIC
    }

    /** How a distance becomes an edge's weight: exp(-d^2/s), or the paper's 1/(1+d). */
    public enum Kernel {
        GAUSSIAN,
        INVERSE
    }

    /** How outliers are found: by the odds that a deviating node belongs, or by the paper's rule. */
    public enum OutlierRule {
        LIKELIHOOD,
        BEST_STRUCTURAL_NODE
    }

    /** Whether a cluster must be dense, alike and new, or is whatever the paper's algorithm A1 ends at. */
    public enum Search {
        GUARDED,
        CONDUCTANCE
    }

    public FocusParameters {
        requireFocus(exemplars.length, focusWeights);
        Range.POSITIVE.require("gamma", gamma);
        focusWeights.forEach((name, weight) -> Range.NON_NEGATIVE.require("The weight of " + name, weight));
        if (exemplars.length == 0 && (keepExemplars || expandFrom == ExpandFrom.EXEMPLARS)) {
            throw new IllegalArgumentException("keepExemplars and expandFrom: 'exemplars' need exemplars. Pass some.");
        }
        if (Arrays.stream(counterExamples).anyMatch(node -> Arrays.binarySearch(exemplars, node) >= 0)) {
            throw new IllegalArgumentException("A node is in both exemplars and counterExamples. Remove it from one.");
        }
    }

    /** The part of the checks that needs no graph. */
    public static void requireFocus(int exemplarCount, Map<String, Double> focusWeights) {
        if (focusWeights.isEmpty() && exemplarCount == 0) {
            throw new IllegalArgumentException(
                    "FocusCO needs an example of what to look for. Pass at least one node in exemplars, or pass focusWeights.");
        }
        if (focusWeights.size() > Focus.MAX_DIMENSIONS) {
            throw new IllegalArgumentException(
                    "focusWeights has more than the limit of " + Focus.MAX_DIMENSIONS + " entries. Keep the heaviest.");
        }
    }

    /** The defaults, with whatever {@code settings} assigns. That must include exemplars or focusWeights. */
    public static FocusParameters of(Consumer<Draft> settings) {
        Draft draft = new Draft();
        settings.accept(draft);
        return new FocusParameters(
                draft.exemplars,
                draft.counterExamples,
                draft.focusWeights,
                draft.keepExemplars,
                draft.expandFrom,
                draft.gamma,
                draft.weightLearning,
                draft.kernel,
                draft.outlierRule,
                draft.search);
    }

    FocusParameters withExemplars(int[] others) {
        return new FocusParameters(
                others,
                counterExamples,
                focusWeights,
                keepExemplars,
                expandFrom,
                gamma,
                weightLearning,
                kernel,
                outlierRule,
                search);
    }

    /** Whether our own steps learn the focus. The paper's know no topics. */
    boolean learnsTopics() {
        return focusWeights.isEmpty() && allowsTopics();
    }

    boolean allowsTopics() {
        return isGuarded() && weightLearning != WeightLearning.METRIC;
    }

    boolean isExemplar(int node) {
        return Arrays.binarySearch(exemplars, node) >= 0;
    }

    boolean isGuarded() {
        return search == Search.GUARDED;
    }

    boolean isPinned(int node) {
        return keepExemplars && isExemplar(node);
    }
}
