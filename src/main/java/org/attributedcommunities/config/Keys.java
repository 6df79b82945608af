package org.attributedcommunities.config;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Range;
import org.attributedcommunities.store.values.AttributeSpec;

/** The keys that the methods and the helpers share. */
public final class Keys {
    public static final Key<List<String>> NODE_LABELS = Key.texts("nodeLabels");
    public static final Key<List<String>> RELATIONSHIP_TYPES = Key.texts("relationshipTypes");
    public static final Key<List<?>> NODES = Key.list("nodes");
    public static final Key<List<?>> LINKS = Key.list("links");
    public static final Key<String> GRAPH_NAME = Key.text("graphName", null);
    public static final Key<String> WEIGHT_PROPERTY = Key.text("relationshipWeightProperty", null);
    public static final Key<List<ViaPath>> VIA = new Key<>("via", null, ViaPath::parse);
    public static final Key<Map<String, List<Condition>>> FILTERS = new Key<>("filters", null, Condition::parse);
    public static final Key<String> PARTITION_PROPERTY = Key.text("partitionProperty", null);
    public static final Key<Map<String, Double>> TYPE_WEIGHTS = new Key<>("typeWeights", null, Keys::typeWeights);
    public static final Key<Integer> CONCURRENCY =
            Key.count("concurrency", Runtime.getRuntime().availableProcessors());
    public static final Key<Integer> READ_CONCURRENCY = Key.count("readConcurrency", 1);
    public static final Key<String> JOB_ID = Key.text("jobId", null);

    /** Empty for 'auto'. */
    public static final Key<Optional<List<AttributeSpec>>> ATTRIBUTES =
            new Key<List<AttributeSpec>>("attributes", null, AttributeKeys::parse).orAuto();

    public static final Key<List<String>> EXCLUDE_ATTRIBUTES = Key.texts("excludeAttributes");
    public static final Key<Boolean> CONNECTED = Key.flag("connected", false);
    public static final Key<Integer> MIN_COMMUNITY_SIZE = Key.count("minCommunitySize", Community.LEAST_SIZE);
    public static final Key<Integer> TOP_ATTRIBUTES = Key.integer("topAttributes", 10, Range.NON_NEGATIVE);
    public static final Key<String> SEED_PROPERTY = Key.text("seedProperty", null);
    public static final Key<Double> INERTIA = Key.number("inertia", 1.0, Range.NON_NEGATIVE);
    public static final Key<String> PIN_PROPERTY = Key.text("pinProperty", null);
    public static final Key<Long> RANDOM_SEED = Key.anyInteger("randomSeed", 42);
    /** A limit on time, at which the figure's standard error is at most 0.05. */
    public static final Key<Integer> STABILITY_RUNS = Key.integer("stabilityRuns", 0, Range.of(0, 100));

    public static final Key<Preset> PRESET = Key.choice("preset", Preset.class, Preset.DEFAULT);
    public static final Key<String> WRITE_PROPERTY = Key.text("writeProperty", null);
    public static final Key<Boolean> OVERWRITE = Key.flag("overwrite", null);
    public static final Key<String> COMMUNITY_LABEL = Key.text("communityLabel", null);
    public static final Key<String> MEMBERSHIP_TYPE = Key.text("membershipType", "MEMBER_OF");
    public static final Key<String> CENTROID_PROPERTY = Key.text("centroidProperty", null);
    public static final Key<Integer> BATCH_SIZE = Key.count("batchSize", null);
    public static final Key<String> MUTATE_PROPERTY = Key.text("mutateProperty", null);

    /** Those of every call. */
    public static final List<Key<?>> SCOPE = List.of(
            NODE_LABELS,
            RELATIONSHIP_TYPES,
            NODES,
            LINKS,
            GRAPH_NAME,
            WEIGHT_PROPERTY,
            VIA,
            TYPE_WEIGHTS,
            FILTERS,
            PARTITION_PROPERTY,
            CONCURRENCY,
            READ_CONCURRENCY,
            JOB_ID);
    /** Those of every method. */
    public static final List<Key<?>> METHOD = join(
            SCOPE,
            List.of(
                    ATTRIBUTES,
                    EXCLUDE_ATTRIBUTES,
                    MIN_COMMUNITY_SIZE,
                    TOP_ATTRIBUTES,
                    SEED_PROPERTY,
                    RANDOM_SEED,
                    STABILITY_RUNS,
                    WRITE_PROPERTY,
                    OVERWRITE,
                    COMMUNITY_LABEL,
                    MEMBERSHIP_TYPE,
                    CENTROID_PROPERTY,
                    BATCH_SIZE,
                    MUTATE_PROPERTY));

    public static final List<Key<?>> PROFILE = join(SCOPE, List.of(ATTRIBUTES, EXCLUDE_ATTRIBUTES));

    public static final Key<String> COMMUNITY_PROPERTY = Key.text("communityProperty", null);
    public static final Key<String> TRUTH_PROPERTY = Key.text("truthProperty", null);

    /** A stored result is scored whole, unless the caller asks otherwise. */
    public static final Key<Integer> LEAST_EVALUATED_SIZE = Key.count(MIN_COMMUNITY_SIZE.name(), 1);

    public static final Key<Integer> LEVEL = Key.integer("level", null, Range.NON_NEGATIVE);

    public static final List<Key<?>> EVALUATE =
            join(SCOPE, List.of(COMMUNITY_PROPERTY, TRUTH_PROPERTY, LEAST_EVALUATED_SIZE, LEVEL));

    public static final List<Key<?>> EXPLAIN = join(
            SCOPE, List.of(ATTRIBUTES, EXCLUDE_ATTRIBUTES, COMMUNITY_PROPERTY, LEAST_EVALUATED_SIZE, TOP_ATTRIBUTES));

    public static final List<Key<?>> ASSIGN = join(
            SCOPE,
            List.of(
                    ATTRIBUTES,
                    EXCLUDE_ATTRIBUTES,
                    CONNECTED,
                    COMMUNITY_PROPERTY,
                    WRITE_PROPERTY,
                    OVERWRITE,
                    COMMUNITY_LABEL,
                    MEMBERSHIP_TYPE,
                    CENTROID_PROPERTY,
                    BATCH_SIZE));

    private Keys() {}

    private static Map<String, Double> typeWeights(Object value) {
        Map<String, Double> factors = Key.asNumbers(value);
        if (!(value instanceof Map)
                || !factors.values().stream().allMatch(factor -> factor == 0 || Range.POSITIVE.contains(factor))) {
            throw Key.expected("a map from relationship types to factors that are 0 or " + Range.POSITIVE.describe()
                    + ", such as {KNOWS: 2}");
        }
        return factors;
    }

    public static List<Key<?>> join(List<Key<?>> first, List<Key<?>> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
