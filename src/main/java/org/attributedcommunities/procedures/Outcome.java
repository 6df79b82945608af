package org.attributedcommunities.procedures;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.config.Config;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.config.MethodKeys;
import org.attributedcommunities.describing.Portrait;
import org.attributedcommunities.graph.Community;
import org.attributedcommunities.graph.Cover;
import org.attributedcommunities.graph.Detection;
import org.attributedcommunities.projection.Entities;
import org.attributedcommunities.projection.Scope;
import org.attributedcommunities.writing.WritableResult;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/** A finished computation, from which every mode takes what it shows or stores. Only the modes that show or store attributes have {@code portraits}. */
record Outcome(
        MethodKeys method,
        Config config,
        String jobId,
        Scope scope,
        Transaction transaction,
        BitSet vanished,
        Cover cover,
        long highestEarlierId,
        double[] conductances,
        List<Portrait> portraits,
        Detection detection,
        double[] deviations,
        long edgeCount,
        List<String> attributeNames,
        List<String> warnings,
        long projectionMillis,
        long computeMillis) {

    /** The numbers of the nodes that still exist, in order of id. */
    IntStream nodes() {
        return Arrays.stream(scope.inStoredOrder()).filter(this::exists);
    }

    /**
     * Asked as each row is made, because a slow client fetches it long after the run, and Bolt cannot send a deleted
     * node.
     */
    boolean exists(int node) {
        return Entities.exists(transaction, scope.id(node));
    }

    WritableResult writable() {
        boolean seededByItself = config.find(Keys.SEED_PROPERTY).equals(config.find(Keys.WRITE_PROPERTY));
        return new WritableResult(
                scope, vanished, cover, conductances, portraits, seededByItself ? highestEarlierId : -1);
    }

    Stream<Rows.Member> members() {
        return nodes().mapToObj(this::member);
    }

    Rows.Member member(int node) {
        List<Long> ids = Arrays.stream(cover.idsOf(node)).boxed().toList();
        return new Rows.Member(
                scope.node(node),
                ids.isEmpty() ? null : ids.get(0),
                ids,
                Arrays.stream(cover.scoresOf(node)).boxed().toList());
    }

    @Nullable
    Double deviation(int node) {
        return node >= deviations.length || Double.isNaN(deviations[node]) ? null : deviations[node];
    }

    Stream<Rows.Group> groups() {
        return groups((group, community) -> group);
    }

    /** A row for each community, to which a method may add columns. */
    <T> Stream<T> groups(BiFunction<Rows.Group, Community, T> extension) {
        return IntStream.range(0, conductances.length).mapToObj(index -> {
            Community community = cover.communities().get(index);
            return extension.apply(
                    Rows.Group.of(
                            cover.id(index),
                            community,
                            conductances[index],
                            portraits.get(index),
                            scope,
                            transaction,
                            warnings),
                    community);
        });
    }

    /** Every value in effect. Nodes appear as element ids, which any driver can send back. */
    Map<String, Object> configuration() {
        Map<String, Object> configuration = config.effective();
        configuration.replaceAll((key, value) -> portable(value));
        configuration.put(Keys.JOB_ID.name(), jobId);
        if (config.get(Keys.ATTRIBUTES).isEmpty() && (method.runsOnLinksAlone() || !attributeNames.isEmpty())) {
            configuration.put(Keys.ATTRIBUTES.name(), attributeNames);
        }
        return configuration;
    }

    private static Object portable(Object value) {
        if (value instanceof List<?> list) {
            return list.stream()
                    .map(item -> item == null ? null : portable(item))
                    .toList();
        }
        return value instanceof Node node ? node.getElementId() : value;
    }

    /** Community sizes under the keys that GDS uses. */
    Map<String, Object> distribution() {
        long[] sizes =
                cover.communities().stream().mapToLong(Community::size).sorted().toArray();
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
