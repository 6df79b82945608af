package org.attributedcommunities.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.attributedcommunities.core.graph.Range;

/**
 * One entry of via.
 *
 * @param steps the labels from the scope to the shared neighbour. A node needs any of those of its step
 */
public record ViaPath(List<List<String>> steps, int maxDegree, int minShared, Optional<String> weightProperty) {
    /** A limit on time, because each step can multiply the nodes that are reached. */
    public static final int MOST_STEPS = 5;

    private static final Key<List<List<String>>> PATH = new Key<>("path", null, ViaPath::steps);
    private static final Key<Integer> MAX_DEGREE = Key.integer("maxDegree", null, Range.COUNT);
    private static final Key<Integer> MIN_SHARED = Key.count("minShared", 1);
    private static final Key<String> WEIGHT_PROPERTY = Key.text("weightProperty", null);
    public static final List<Key<?>> KEYS = List.of(PATH, MAX_DEGREE, MIN_SHARED, WEIGHT_PROPERTY);

    /** The plain labels make one entry together, so that a node with two of them counts once. */
    static List<ViaPath> parse(Object via) {
        List<ViaPath> paths = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        for (Object entry : Key.asList(via)) {
            if (entry instanceof String label) {
                labels.add(label);
            } else if (entry instanceof Map<?, ?> map) {
                paths.add(of(map));
            } else {
                throw Key.expected("a label, a map such as {path: ['Order', 'Product']}, or a list of those");
            }
        }
        if (!labels.isEmpty()) {
            paths.add(0, of(Map.of(PATH.name(), List.of(labels))));
        }
        if (paths.isEmpty()) {
            throw new IllegalArgumentException("via is empty. Name at least one label, or leave the key out.");
        }
        return paths;
    }

    private static ViaPath of(Map<?, ?> map) {
        Config config = new Config(map, KEYS, "an entry of via");
        return new ViaPath(
                config.get(PATH),
                config.find(MAX_DEGREE).orElse(Integer.MAX_VALUE),
                config.get(MIN_SHARED),
                config.find(WEIGHT_PROPERTY));
    }

    private static List<List<String>> steps(Object path) {
        List<List<?>> steps = Key.asList(path).stream()
                .<List<?>>map(step -> step == null ? List.of() : Key.asList(step))
                .toList();
        if (steps.isEmpty()
                || steps.size() > MOST_STEPS
                || steps.stream()
                        .anyMatch(step -> step.isEmpty() || !step.stream().allMatch(String.class::isInstance))) {
            throw Key.expected("a list of 1 to " + MOST_STEPS + " steps, each a label or a list of labels");
        }
        return steps.stream()
                .map(step -> step.stream().map(String.class::cast).distinct().toList())
                .toList();
    }

    /** Those of the shared neighbour. */
    public List<String> lastLabels() {
        return steps.get(steps.size() - 1);
    }
}
