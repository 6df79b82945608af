package org.attributedcommunities.procedures;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.calls.Outcome;
import org.attributedcommunities.calls.RunCall;
import org.attributedcommunities.core.compute.MemoryBudget;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.explain.Portrait;
import org.attributedcommunities.explain.Trait;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.result.Digest;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/** The rows that the methods return. Each field is a column; docs/reference.md explains them. */
public final class Rows {
    private Rows() {}

    /** A node with its communities. */
    public record Member(Node node, @Nullable Long communityId, List<Long> communityIds, List<Double> scores) {
        static Stream<Member> all(Outcome outcome) {
            return outcome.nodes().mapToObj(node -> of(outcome, node));
        }

        static Member of(Outcome outcome, int node) {
            List<Long> ids = Arrays.stream(outcome.cover().idsOf(node)).boxed().toList();
            return new Member(
                    outcome.scope().node(node),
                    ids.isEmpty() ? null : ids.get(0),
                    ids,
                    Arrays.stream(outcome.cover().scoresOf(node)).boxed().toList());
        }
    }

    /** A node with its community, and the way from there to its leaf. */
    public record PathMember(
            Node node,
            @Nullable Long communityId,
            List<Long> communityIds,
            List<Double> scores,
            List<Long> communityPath) {}

    /** A node with its FocusCO clusters, and those that it is an outlier of. */
    public record FocusMember(
            Node node,
            @Nullable Long communityId,
            List<Long> communityIds,
            List<Double> scores,
            List<Long> outlierOf,
            @Nullable Double outlierScore,
            List<String> outlierAttributes,
            @Nullable Double deviation,
            @Nullable Double resemblance) {}

    /** A community. */
    public record Group(
            long communityId,
            long size,
            List<Node> members,
            double conductance,
            List<String> attributes,
            List<Double> relevance,
            String caption,
            List<Double> insideShares,
            List<Double> outsideShares,
            List<String> warnings,
            String digest,
            List<Node> sharedNeighbours,
            @Nullable Double stability) {
        /** A row for each community, to which a method may add columns. */
        static <T> Stream<T> all(Outcome outcome, BiFunction<Group, Community, T> extension) {
            return IntStream.range(0, outcome.cover().tree().size())
                    .mapToObj(index -> extension.apply(
                            of(outcome, index),
                            outcome.cover().tree().communities().get(index)));
        }

        static Group of(Outcome outcome, int index) {
            return of(
                            outcome.cover().id(index),
                            outcome.cover().tree().communities().get(index),
                            outcome.conductances()[index],
                            outcome.portraits().get(index),
                            Digest.of(outcome.digests().sums()[index]),
                            outcome.sharedNeighbours().get(index),
                            outcome.scope(),
                            outcome.transaction(),
                            outcome.warnings())
                    .withStability(outcome.stability(index));
        }

        private Group withStability(@Nullable Double figure) {
            return new Group(
                    communityId,
                    size,
                    members,
                    conductance,
                    attributes,
                    relevance,
                    caption,
                    insideShares,
                    outsideShares,
                    warnings,
                    digest,
                    sharedNeighbours,
                    figure);
        }

        /** A slow client fetches a row long after the run, so nodes that have been deleted since are left out. */
        static Group of(
                long id,
                Community community,
                double conductance,
                Portrait portrait,
                String digest,
                List<Node> sharedNeighbours,
                Scope scope,
                Transaction transaction,
                List<String> warnings) {
            List<Node> members = Arrays.stream(community.ranked())
                    .filter(node -> Entities.exists(transaction, scope.id(node)))
                    .mapToObj(scope::node)
                    .toList();
            return new Group(
                    id,
                    members.size(),
                    members,
                    conductance,
                    List.of(portrait.names()),
                    portrait.column(Trait::relevance),
                    portrait.caption(),
                    portrait.column(Trait::insideShare),
                    portrait.column(Trait::outsideShare),
                    warnings,
                    digest,
                    sharedNeighbours.stream()
                            .filter(node -> Entities.exists(transaction, Entities.id(node)))
                            .toList(),
                    null);
        }
    }

    /** A community with its place in the tree. */
    public record TreeGroup(
            long communityId,
            long size,
            List<Node> members,
            double conductance,
            List<String> attributes,
            List<Double> relevance,
            String caption,
            List<Double> insideShares,
            List<Double> outsideShares,
            List<String> warnings,
            long level,
            @Nullable Long parentId,
            String digest,
            List<Node> sharedNeighbours,
            @Nullable Double stability) {}

    /** A FocusCO cluster. */
    public record FocusGroup(
            long communityId,
            long size,
            List<Node> members,
            double conductance,
            List<String> attributes,
            List<Double> relevance,
            List<Node> outliers,
            String caption,
            List<Double> insideShares,
            List<Double> outsideShares,
            List<String> warnings,
            String digest,
            List<Node> sharedNeighbours,
            @Nullable Double stability,
            @Nullable Double resemblance) {}

    /** An ACM community. */
    public record SubspaceGroup(
            long communityId,
            long size,
            List<Node> members,
            double conductance,
            List<String> attributes,
            List<Double> relevance,
            double fitness,
            String caption,
            List<Double> insideShares,
            List<Double> outsideShares,
            List<String> warnings,
            String digest,
            List<Node> sharedNeighbours,
            @Nullable Double stability) {}

    /** The heap that a run needs. */
    public record Estimate(
            String requiredMemory, long bytesMin, long bytesMax, long nodeCount, long relationshipCount) {
        static Estimate of(RunCall.Estimate estimate) {
            return new Estimate(
                    "[" + MemoryBudget.describe(estimate.leastBytes()) + " ... "
                            + MemoryBudget.describe(estimate.mostBytes()) + "]",
                    estimate.leastBytes(),
                    estimate.mostBytes(),
                    estimate.size().nodes(),
                    estimate.size().edges());
        }
    }

    /** The summary of a run. */
    public static class Stats {
        public final long nodeCount;
        public final long relationshipCount;
        public final long attributeCount;
        public final long communityCount;
        public final long unassignedCount;
        public final Map<String, Object> communityDistribution;
        public final Map<String, Object> attributeRelevance = new LinkedHashMap<>();
        public final Map<String, Object> metrics;
        public final long ranIterations;
        public final boolean didConverge;
        public final List<String> warnings;
        public final long preProcessingMillis;
        public final long computeMillis;
        public final Map<String, Object> configuration;
        public final @Nullable Map<String, Object> changes;

        Stats(Outcome outcome) {
            nodeCount = (long) outcome.scope().size() - outcome.vanished().cardinality();
            relationshipCount = outcome.edgeCount();
            attributeCount = outcome.attributeNames().size();
            communityCount = outcome.cover().communities().size();
            unassignedCount =
                    outcome.cover().unassignedCount() - outcome.vanished().cardinality();
            communityDistribution = Summaries.distribution(
                    outcome.cover().communities().stream().mapToLong(Community::size));
            outcome.detection()
                    .attributeRelevance()
                    .forEach(entry -> attributeRelevance.put(entry.name(), entry.value()));
            metrics = new TreeMap<>(outcome.detection().metrics());
            ranIterations = outcome.detection().iterations();
            didConverge = outcome.detection().converged();
            warnings = outcome.warnings();
            preProcessingMillis = outcome.projectionMillis();
            computeMillis = outcome.computeMillis();
            configuration = Summaries.configuration(
                    outcome.config(),
                    outcome.jobId(),
                    Optional.of(outcome.attributeNames())
                            .filter(names -> outcome.method().runsOnLinksAlone() || !names.isEmpty()));
            changes = outcome.changes().map(Summaries::changes).orElse(null);
        }
    }

    /** The summary of a write. */
    public static final class Written extends Stats {
        public final long writeMillis;
        public final long nodePropertiesWritten;

        Written(RunCall.Stored stored) {
            super(stored.outcome());
            writeMillis = stored.millis();
            nodePropertiesWritten = stored.propertiesWritten();
        }
    }

    /** The summary of a mutation. */
    public static final class Mutated extends Stats {
        public final long mutateMillis;
        public final long nodePropertiesWritten;

        Mutated(RunCall.Stored stored) {
            super(stored.outcome());
            mutateMillis = stored.millis();
            nodePropertiesWritten = stored.propertiesWritten();
        }
    }
}
