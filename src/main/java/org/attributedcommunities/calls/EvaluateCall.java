package org.attributedcommunities.calls;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.stats.Agreement;
import org.attributedcommunities.stats.LinkQuality;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.read.Projection;
import org.attributedcommunities.store.result.StoredResult;

/** Scores a stored result against the links and, if there is one, against a truth. */
public final class EvaluateCall {
    /** The scores of one level of a result. */
    public record Scores(
            Optional<Comparison> withTruth,
            double modularity,
            double conductance,
            double coverage,
            int nodeCount,
            int communityCount) {}

    /** {@code nmi} is on each node's strongest community. */
    public record Comparison(Agreement agreement, double nmi) {}

    private EvaluateCall() {}

    public static Scores run(Call call) {
        Job job = call.job();
        Source source = call.source();
        Projection projection = Projection.of(source, call.selection, call.context);
        Scope scope = projection.scope();
        NamedResult named = NamedResult.of(Keys.COMMUNITY_PROPERTY, source, scope, call);
        int level = call.config.find(Keys.LEVEL).orElse(0);
        StoredResult found = read(named, level);
        review(found, level, call);

        int minSize = call.config.get(Keys.LEAST_EVALUATED_SIZE);
        List<int[]> communities = found.membersAt(level, job).stream()
                .filter(members -> members.length >= minSize)
                .toList();
        Partition covered = Partition.ofGroups(communities, scope.size());
        Optional<Comparison> comparison = call.config.find(Keys.TRUTH_PROPERTY).map(given -> {
            Partition strongest = found.strongestAt(level);
            return compare(
                    NamedResult.of(Keys.TRUTH_PROPERTY, source, scope, call),
                    communities,
                    strongest.only(node -> strongest.isLabelled(node)
                            && found.communities().get(strongest.label(node)).size() >= minSize),
                    level,
                    call);
        });
        return new Scores(
                comparison,
                LinkQuality.modularity(projection.graph(), communities, job),
                Arrays.stream(LinkQuality.conductances(projection.graph(), communities, job))
                        .average()
                        .orElse(0),
                IntStream.range(0, scope.size())
                        .map(node -> covered.isLabelled(node) ? 1 : 0)
                        .average()
                        .orElse(0),
                scope.size(),
                communities.size());
    }

    /** A level below the first is in the path, whichever part of a result was named. */
    private static StoredResult read(NamedResult named, int level) {
        return level > 0 && named.layout().isTree() ? named.whole() : named.shown();
    }

    private static void review(StoredResult found, int level, Call call) {
        String property = call.config.get(Keys.COMMUNITY_PROPERTY);
        int levels = found.levelCount();
        if (!found.layout().isPresent()) {
            call.warnings()
                    .add("No node in scope has the communityProperty '" + property
                            + "', so it counts as an empty result.");
        } else if (level >= Math.max(1, levels)) {
            throw new IllegalArgumentException("level is " + level + ", but the result under '" + property + "' has "
                    + (levels > 1
                            ? "only the levels 0 to " + (levels - 1) + ". Pass one of those."
                            : "no levels. Leave the key out."));
        } else if (levels > 1 && !call.config.isSet(Keys.LEVEL)) {
            call.warnings()
                    .add("'" + property + "' holds " + levels
                            + " levels, and the broadest was scored. Pass level: 0 to " + (levels - 1)
                            + " to choose one.");
        }
    }

    private static Comparison compare(
            NamedResult named, List<int[]> communities, Partition strongest, int level, Call call) {
        named.requirePresent();
        StoredResult truth = read(named, level);
        if (truth.levelCount() > 1 && !call.config.isSet(Keys.LEVEL)) {
            call.warnings()
                    .add("The truthProperty holds " + truth.levelCount()
                            + " levels, and the broadest was compared. level chooses another.");
        }
        // A node without the truth property is unlabelled, so nothing found about it is right or wrong.
        int[] known = named.holders();
        return new Comparison(
                Agreement.of(
                        restricted(truth.membersAt(level, call.job()), known),
                        restricted(communities, known),
                        known.length,
                        call.job()),
                Agreement.nmi(truth.strongestAt(level).among(known), strongest.among(known)));
    }

    /** The communities among the known nodes alone, which are numbered by their position. */
    private static List<int[]> restricted(List<int[]> communities, int[] known) {
        return communities.stream()
                .map(members -> Arrays.stream(members)
                        .map(node -> Arrays.binarySearch(known, node))
                        .filter(position -> position >= 0)
                        .toArray())
                .filter(members -> members.length > 0)
                .toList();
    }
}
