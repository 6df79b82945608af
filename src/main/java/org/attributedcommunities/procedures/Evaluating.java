package org.attributedcommunities.procedures;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.stats.Agreement;
import org.attributedcommunities.stats.LinkQuality;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.read.AttributeReader;
import org.attributedcommunities.store.read.Projection;
import org.attributedcommunities.store.result.StoredCover;
import org.attributedcommunities.store.values.Named;

/** Scores a stored result against the links and, if there is one, against a truth. */
final class Evaluating {
    private Evaluating() {}

    static Rows.Evaluation run(Call call) {
        String property = call.config.get(Keys.COMMUNITY_PROPERTY);
        Job job = call.job();
        Source source = call.source();
        Projection projection = Projection.of(source, call.selection, call.context);
        Scope scope = projection.scope();
        StoredCover found = StoredCover.read(source, scope, List.of(property), call.context);
        if (found.present().isEmpty()) {
            call.context
                    .warnings()
                    .add("No node in scope has the communityProperty '" + property
                            + "', so it counts as an empty result.");
        }
        int minSize = call.config.get(Keys.LEAST_EVALUATED_SIZE);
        List<int[]> communities = found.communities().stream()
                .filter(members -> members.length >= minSize)
                .toList();
        double modularity = LinkQuality.modularity(projection.graph(), communities, job);
        double conductance = Arrays.stream(LinkQuality.conductances(projection.graph(), communities, job))
                .average()
                .orElse(0);
        Partition covered = Partition.ofGroups(communities, scope.size());
        double coverage = IntStream.range(0, scope.size())
                .map(node -> covered.isLabelled(node) ? 1 : 0)
                .average()
                .orElse(0);
        if (!call.config.isSet(Keys.TRUTH_PROPERTY)) {
            return new Rows.Evaluation(
                    null,
                    null,
                    null,
                    null,
                    modularity,
                    conductance,
                    coverage,
                    scope.size(),
                    communities.size(),
                    call.context.warnings());
        }
        StoredCover truth =
                StoredCover.read(source, scope, List.of(call.config.get(Keys.TRUTH_PROPERTY)), call.context);
        if (truth.present().isEmpty()) {
            throw new AttributeReader(source, scope, Named.NONE, call.context)
                    .absent(Keys.TRUTH_PROPERTY.name(), call.config.get(Keys.TRUTH_PROPERTY), "node in scope");
        }
        // A node without the truth property is unlabelled, so nothing found about it is right or wrong.
        int[] known = truth.present().stream().toArray();
        Agreement agreement =
                Agreement.of(restricted(truth.communities(), known), restricted(communities, known), known.length, job);
        Partition strongest = found.strongest();
        Partition counted = strongest.only(
                node -> strongest.isLabelled(node) && found.communities().get(strongest.label(node)).length >= minSize);
        double nmi = Agreement.nmi(truth.strongest().among(known), counted.among(known));
        return new Rows.Evaluation(
                agreement.f1(),
                agreement.jaccard(),
                nmi,
                agreement.overlappingNmi(),
                modularity,
                conductance,
                coverage,
                scope.size(),
                communities.size(),
                call.context.warnings());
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
