package org.attributedcommunities.procedures;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.graph.Community;
import org.attributedcommunities.graph.Cover;
import org.attributedcommunities.graph.Detection;
import org.attributedcommunities.graph.Relevance;
import org.attributedcommunities.projection.Scope;
import org.neo4j.graphdb.Node;

/** A finished computation, from which every mode takes what it shows or stores. */
record Outcome(
        Config config,
        String jobId,
        Scope scope,
        Cover cover,
        long highestEarlierId,
        double[] conductances,
        Detection detection,
        long edgeCount,
        long attributeCount,
        List<String> warnings,
        long projectionMillis,
        long computeMillis) {

    Stream<Rows.Member> members() {
        return Arrays.stream(scope.inStoredOrder()).mapToObj(this::member);
    }

    Rows.Member member(int node) {
        List<Long> ids = Arrays.stream(cover.idsOf(node)).boxed().toList();
        return new Rows.Member(
                scope.node(node),
                ids.isEmpty() ? null : ids.get(0),
                ids,
                Arrays.stream(cover.scoresOf(node)).boxed().toList());
    }

    Stream<Rows.Group> groups() {
        return groups((group, community) -> group);
    }

    /** A row for each community, to which a method may add columns. */
    <T> Stream<T> groups(BiFunction<Rows.Group, Community, T> extension) {
        return IntStream.range(0, conductances.length).mapToObj(index -> {
            Community community = cover.communities().get(index);
            int[] order = IntStream.range(0, community.size()).toArray();
            IntArrays.mergeSort(
                    order,
                    (a, b) -> Double.compare(community.scores()[b], community.scores()[a]));
            List<Node> members = Arrays.stream(order)
                    .mapToObj(i -> scope.node(community.members()[i]))
                    .toList();
            return extension.apply(
                    new Rows.Group(
                            cover.id(index),
                            community.size(),
                            members,
                            conductances[index],
                            List.of(attributes(community)),
                            Arrays.stream(relevance(community)).boxed().toList()),
                    community);
        });
    }

    String[] attributes(Community community) {
        return top(community).map(Relevance::name).toArray(String[]::new);
    }

    double[] relevance(Community community) {
        return top(community).mapToDouble(Relevance::value).toArray();
    }

    private Stream<Relevance> top(Community community) {
        return community.attributes().stream().limit(config.get(Keys.TOP_ATTRIBUTES));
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
