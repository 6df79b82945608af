package org.attributedcommunities.procedures;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.calls.AssignCall;
import org.attributedcommunities.calls.Call;
import org.attributedcommunities.calls.EvaluateCall;
import org.attributedcommunities.calls.ExplainCall;
import org.attributedcommunities.calls.InspectCall;
import org.attributedcommunities.calls.ProfileCall;
import org.attributedcommunities.explain.Description;
import org.attributedcommunities.stats.Agreement;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.read.auto.Verdict;
import org.attributedcommunities.store.result.Digest;
import org.attributedcommunities.store.result.StoredCommunity;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/** The rows that the helpers return. Each field is a column; docs/reference.md explains them. */
public final class HelperRows {
    private HelperRows() {}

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
            List<String> warnings,
            long level,
            @Nullable Object parentId,
            String digest,
            List<Node> sharedNeighbours) {
        static Stream<StoredGroup> all(ExplainCall.Explained result, Transaction transaction, List<String> warnings) {
            Description description = result.description();
            return IntStream.range(0, result.stored().size()).mapToObj(index -> {
                StoredCommunity stored = result.stored().get(index);
                Rows.Group group = Rows.Group.of(
                        index,
                        description.communities().get(index),
                        description.conductances()[index],
                        description.portraits().get(index),
                        Digest.of(result.digests()[index]),
                        result.sharedNeighbours().get(index),
                        result.scope(),
                        transaction,
                        warnings);
                return new StoredGroup(
                        stored.id(),
                        group.size(),
                        group.members(),
                        group.conductance(),
                        group.attributes(),
                        group.relevance(),
                        group.caption(),
                        group.insideShares(),
                        group.outsideShares(),
                        warnings,
                        stored.level(),
                        stored.level() == 0
                                ? null
                                : result.stored().get(stored.parent()).id(),
                        group.digest(),
                        group.sharedNeighbours());
            });
        }
    }

    /** A node in one of its stored communities. */
    public record Inspection(
            Node node,
            @Nullable Object communityId,
            @Nullable Double fit,
            @Nullable Double insideShare,
            List<Node> neighbours,
            List<String> attributes,
            List<Map<String, Object>> differences,
            @Nullable Object alternativeId,
            List<String> warnings) {
        static Inspection of(InspectCall.Standing standing, Transaction transaction, List<String> warnings) {
            return new Inspection(
                    standing.node(),
                    standing.communityId(),
                    standing.fit(),
                    standing.insideShare(),
                    standing.neighbours().stream()
                            .filter(node -> Entities.exists(transaction, Entities.id(node)))
                            .toList(),
                    standing.attributes(),
                    standing.differences().stream()
                            .map(difference -> Map.of(
                                    "attribute",
                                    difference.attribute(),
                                    "value",
                                    difference.value(),
                                    "typical",
                                    difference.typical()))
                            .toList(),
                    standing.alternativeId(),
                    warnings);
        }
    }

    /** A new node with its place in a stored result, whose ids are as it stores them. */
    public record Placed(
            Node node,
            @Nullable Object communityId,
            List<Object> communityIds,
            List<Double> scores,
            List<Object> communityPath,
            List<String> warnings) {
        static Placed of(AssignCall.Placed placed, List<String> warnings) {
            return new Placed(
                    placed.node(),
                    placed.path().isEmpty() ? null : placed.path().get(0),
                    placed.ids(),
                    placed.scores(),
                    placed.path(),
                    warnings);
        }
    }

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
            long nodePropertiesWritten) {
        static Assigned of(AssignCall.Summary summary, Call call) {
            return new Assigned(
                    summary.nodeCount(),
                    summary.linkCount(),
                    summary.attributeNames().size(),
                    summary.gains().size(),
                    summary.unplacedCount(),
                    Summaries.distribution(summary.gains().stream().mapToLong(Long::longValue)),
                    new TreeMap<>(summary.attributeShares()),
                    Map.of("nodesRead", (double) summary.nodesRead()),
                    1,
                    true,
                    call.warnings(),
                    summary.readMillis(),
                    summary.computeMillis(),
                    Summaries.configuration(call.config(), call.jobId(), Optional.of(summary.attributeNames())),
                    Summaries.changes(summary.changes()),
                    summary.writeMillis(),
                    summary.propertiesWritten());
        }
    }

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
            List<String> languages) {
        static Profile of(ProfileCall.Profile profile) {
            Optional<ProfileCall.Reading> reading = profile.reading();
            Verdict verdict = profile.verdict();
            return new Profile(
                    profile.name(),
                    reading.map(read -> read.type().label()).orElse(null),
                    reading.map(read -> read.census().distinct()).orElse(null),
                    reading.map(read -> read.census().missing()).orElse(null),
                    reading.map(ProfileCall.Reading::bins).orElse(List.of()),
                    Double.isNaN(verdict.agreement()) ? null : verdict.agreement(),
                    verdict.recommended(),
                    verdict.advice(),
                    profile.warnings(),
                    reading.map(ProfileCall.Reading::languages).orElse(List.of()));
        }
    }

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
            List<String> warnings) {
        static Evaluation of(EvaluateCall.Scores scores, List<String> warnings) {
            Optional<Agreement> agreement = scores.withTruth().map(EvaluateCall.Comparison::agreement);
            return new Evaluation(
                    agreement.map(Agreement::f1).orElse(null),
                    agreement.map(Agreement::jaccard).orElse(null),
                    scores.withTruth().map(EvaluateCall.Comparison::nmi).orElse(null),
                    agreement.map(Agreement::overlappingNmi).orElse(null),
                    scores.modularity(),
                    scores.conductance(),
                    scores.coverage(),
                    scores.nodeCount(),
                    scores.communityCount(),
                    warnings);
        }
    }

    /** A self-contained page about a stored result. */
    public record Page(String html) {}

    /** A call that is running. */
    public record Running(String jobId, String procedure, String phase, double progress, long elapsedMillis) {
        static Running of(Call call) {
            return new Running(
                    call.jobId(),
                    call.procedure(),
                    call.job().progress().phase(),
                    call.job().progress().fraction(),
                    call.elapsedMillis());
        }
    }
}
