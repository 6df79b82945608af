package org.attributedcommunities.procedures;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.explain.Portrait;
import org.attributedcommunities.explain.Trait;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Scope;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/** The rows that procedures return. Each field is a column; docs/reference.md explains them. */
public final class Rows {
    private Rows() {}

    /** A node with its communities. */
    public record Member(Node node, @Nullable Long communityId, List<Long> communityIds, List<Double> scores) {}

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
            @Nullable Double deviation) {}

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
            List<String> warnings) {
        /** A slow client fetches a row long after the run, so members that have been deleted since are left out. */
        static Group of(
                long id,
                Community community,
                double conductance,
                Portrait portrait,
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
                    warnings);
        }
    }

    /** A community of a stored result, with its id as it is stored. */
    public record StoredGroup(
            Object communityId,
            long size,
            List<Node> members,
            double conductance,
            List<String> attributes,
            List<Double> relevance,
            String caption,
            List<Double> insideShares,
            List<Double> outsideShares,
            List<String> warnings) {}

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
            @Nullable Long parentId) {}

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
            List<String> warnings) {}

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
            List<String> warnings) {}

    /** A new node with its place in a stored result, whose ids are as it stores them. */
    public record Placed(
            Node node,
            @Nullable Object communityId,
            List<Object> communityIds,
            List<Double> scores,
            List<Object> communityPath,
            List<String> warnings) {}

    /** The summary of adding nodes to a stored result. */
    public record Assigned(
            long nodeCount,
            long relationshipCount,
            long attributeCount,
            long communityCount,
            long unassignedCount,
            Map<String, Object> communityDistribution,
            Map<String, Object> attributeRelevance,
            Map<String, Object> metrics,
            long ranIterations,
            boolean didConverge,
            List<String> warnings,
            long preProcessingMillis,
            long computeMillis,
            Map<String, Object> configuration,
            Map<String, Object> changes,
            long writeMillis,
            long nodePropertiesWritten) {}

    /** The heap that a run needs. */
    public record Estimate(
            String requiredMemory, long bytesMin, long bytesMax, long nodeCount, long relationshipCount) {}

    /** How one attribute would be read. */
    public record Profile(
            String attribute,
            @Nullable String type,
            @Nullable Long distinctCount,
            @Nullable Long missingCount,
            List<String> bins,
            @Nullable Double agreement,
            boolean recommended,
            String advice,
            List<String> warnings,
            List<String> languages) {}

    /** The scores of a stored result. Those against a truth are null without one. */
    public record Evaluation(
            @Nullable Double f1,
            @Nullable Double jaccard,
            @Nullable Double nmi,
            @Nullable Double overlappingNmi,
            double modularity,
            double conductance,
            double coverage,
            long nodeCount,
            long communityCount,
            List<String> warnings) {}

    /** A self-contained page about a stored result. */
    public record Page(String html) {}

    /** A call that is running. */
    public record RunningJob(String jobId, String procedure, String phase, double progress, long elapsedMillis) {}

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
            configuration = outcome.configuration();
            changes = outcome.changes()
                    .map(since -> Summaries.changes(
                            since.created(), since.removed(), since.changed(), since.movedNodeCount()))
                    .orElse(null);
        }
    }

    /** The summary of a write. */
    public static final class Written extends Stats {
        public final long writeMillis;
        public final long nodePropertiesWritten;

        Written(Outcome outcome, long millis, long properties) {
            super(outcome);
            writeMillis = millis;
            nodePropertiesWritten = properties;
        }
    }

    /** The summary of a mutation. */
    public static final class Mutated extends Stats {
        public final long mutateMillis;
        public final long nodePropertiesWritten;

        Mutated(Outcome outcome, long millis, long properties) {
            super(outcome);
            mutateMillis = millis;
            nodePropertiesWritten = properties;
        }
    }
}
