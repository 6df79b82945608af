package org.attributedcommunities.procedures;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.config.Config;
import org.attributedcommunities.config.MethodKeys;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Cover;
import org.attributedcommunities.core.graph.Detection;
import org.attributedcommunities.explain.Portrait;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.write.WritableResult;
import org.attributedcommunities.update.Changes;
import org.jspecify.annotations.Nullable;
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
        Optional<Changes> changes,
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

        return new WritableResult(scope, vanished, cover, conductances, portraits, highestEarlierId);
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
        return IntStream.range(0, conductances.length)
                .mapToObj(index ->
                        extension.apply(group(index), cover.tree().communities().get(index)));
    }

    Rows.Group group(int index) {
        return Rows.Group.of(
                cover.id(index),
                cover.tree().communities().get(index),
                conductances[index],
                portraits.get(index),
                scope,
                transaction,
                warnings);
    }

    Map<String, Object> configuration() {
        return Summaries.configuration(
                config,
                jobId,
                Optional.of(attributeNames).filter(names -> method.runsOnLinksAlone() || !names.isEmpty()));
    }
}
