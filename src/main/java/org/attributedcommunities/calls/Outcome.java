package org.attributedcommunities.calls;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.attributedcommunities.config.Config;
import org.attributedcommunities.config.MethodKeys;
import org.attributedcommunities.core.graph.Cover;
import org.attributedcommunities.core.graph.Detection;
import org.attributedcommunities.explain.Portrait;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.read.Digests;
import org.attributedcommunities.store.result.Centroid;
import org.attributedcommunities.store.write.WritableResult;
import org.attributedcommunities.update.Changes;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/**
 * A finished computation, from which every mode takes what it shows or stores.
 * Only the modes write and communities have {@code portraits}. Only the latter, and a write with community nodes, have
 * {@code conductances} and {@code digests}, and only the mode communities has {@code sharedNeighbours}.
 */
public record Outcome(
        MethodKeys method,
        Config config,
        String jobId,
        Scope scope,
        Transaction transaction,
        BitSet vanished,
        Cover cover,
        Succession succession,
        double[] conductances,
        double[] stabilities,
        List<Portrait> portraits,
        Digests.OfResult digests,
        Optional<Centroid> centroid,
        List<List<Node>> sharedNeighbours,
        Detection detection,
        double[] deviations,
        double[] resemblances,
        long edgeCount,
        List<String> attributeNames,
        List<String> warnings,
        long projectionMillis,
        long computeMillis) {
    /** The numbers of the nodes that still exist, in order of id. */
    public IntStream nodes() {
        return Arrays.stream(scope.inStoredOrder()).filter(this::exists);
    }

    /**
     * Asked as each row is made, because a slow client fetches it long after the run, and Bolt cannot send a deleted
     * node.
     */
    public boolean exists(int node) {
        return Entities.exists(transaction, scope.id(node));
    }

    WritableResult writable() {
        return new WritableResult(
                scope,
                vanished,
                cover,
                conductances,
                stabilities,
                portraits,
                digests,
                succession.highestPersistingId(),
                succession.highestId());
    }

    /** Empty without seedProperty. */
    public Optional<Changes<Long>> changes() {
        return succession.changes();
    }

    /** By position in the tree. Null without further runs. */
    public @Nullable Double stability(int index) {
        return stabilities.length == 0 ? null : stabilities[index];
    }

    /** The mean of these nodes'. Null without exemplars. */
    public @Nullable Double resemblance(int... nodes) {
        return resemblances.length == 0
                ? null
                : Arrays.stream(nodes)
                        .mapToDouble(node -> resemblances[node])
                        .average()
                        .orElseThrow();
    }

    public @Nullable Double deviation(int node) {
        return node >= deviations.length || Double.isNaN(deviations[node]) ? null : deviations[node];
    }
}
