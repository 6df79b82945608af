package org.attributedcommunities.procedures;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.attributedcommunities.config.Config;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.update.Changes;
import org.attributedcommunities.update.Flows;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;

/** The maps in a row of stats. */
final class Summaries {
    private Summaries() {}

    /** Every value in effect, with the attributes that 'auto' chose. Nodes and relationships appear as element ids, which any driver can send back. */
    static Map<String, Object> configuration(Config config, String jobId, Optional<List<String>> chosen) {
        Map<String, Object> configuration = config.effective();
        configuration.replaceAll((key, value) -> portable(value));
        configuration.put(Keys.JOB_ID.name(), jobId);
        if (config.get(Keys.ATTRIBUTES).isEmpty()) {
            chosen.ifPresent(names -> configuration.put(Keys.ATTRIBUTES.name(), names));
        }
        return configuration;
    }

    private static Object portable(Object value) {
        if (value instanceof List<?> list) {
            return list.stream()
                    .map(item -> item == null ? null : portable(item))
                    .toList();
        }
        return value instanceof Entity entity ? entity.getElementId() : value;
    }

    static Map<String, Object> changes(Changes<?> changes) {
        return Map.of(
                "created", changes.created(),
                "removed", changes.removed(),
                "changed", changes.changed(),
                "movedNodeCount", changes.movedNodeCount(),
                "details", changes.details().stream().map(Summaries::detail).toList());
    }

    private static Map<String, @Nullable Object> detail(Flows.Detail<?> detail) {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        map.put("id", detail.id());
        map.put("size", detail.size());
        map.put("joined", detail.joined());
        map.put("left", detail.left());
        map.put("from", detail.from());
        map.put("into", detail.into());
        return map;
    }

    /** Community sizes under the keys that GDS uses. */
    static Map<String, Object> distribution(LongStream unsorted) {
        long[] sizes = unsorted.sorted().toArray();
        Map<String, Object> distribution = new LinkedHashMap<>();
        Map.ofEntries(
                        Map.entry("min", 0),
                        Map.entry("p1", 10),
                        Map.entry("p5", 50),
                        Map.entry("p10", 100),
                        Map.entry("p25", 250),
                        Map.entry("p50", 500),
                        Map.entry("p75", 750),
                        Map.entry("p90", 900),
                        Map.entry("p95", 950),
                        Map.entry("p99", 990),
                        Map.entry("p999", 999),
                        Map.entry("max", 1000))
                .forEach((key, perMille) -> distribution.put(
                        key,
                        sizes.length == 0
                                ? 0
                                : sizes[(int) Math.max(0, (sizes.length * (long) perMille + 999) / 1000 - 1)]));
        distribution.put("mean", Arrays.stream(sizes).average().orElse(0));
        return distribution;
    }
}
