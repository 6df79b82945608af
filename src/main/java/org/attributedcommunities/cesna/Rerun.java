package org.attributedcommunities.cesna;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.attributedcommunities.cesna.mixture.Affiliations;
import org.attributedcommunities.cesna.mixture.Observations;
import org.attributedcommunities.core.attributes.Content;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Earlier;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.stats.likelihood.PartitionModel;
import org.attributedcommunities.update.revision.Limits;
import org.attributedcommunities.update.revision.Observed;
import org.attributedcommunities.update.revision.Revision;

/** Hands a stored result and a fresh one to the revision, with what CESNA's keys ask of it. */
final class Rerun {
    private Rerun() {}

    /** Empty where the {@code fresh} communities stand. The count keeps to the {@code requested} parameters. */
    static Optional<List<int[]>> revised(Input input, List<int[]> fresh, Observations data, CesnaParameters requested) {
        if (!input.earlier().holds()) {
            return Optional.empty();
        }
        Job job = data.job;
        int nodeCount = data.nodeCount();
        // The stored result may give a node more than maxMemberships.
        Earlier earlier = input.earlier()
                .withCommunities(new Affiliations(data, input.earlier().communities()).groups(job));
        double alpha = data.given.alpha();
        return Revision.of(
                earlier,
                fresh,
                nodeCount,
                () -> Observed.of(
                        data.graph,
                        Content.matrix(nodeCount, input.attributes(), job),
                        IntStream.range(0, nodeCount).toArray(),
                        new PartitionModel.Weights(1, alpha / (1 - alpha)),
                        job),
                new Limits(
                        input.minCommunitySize(),
                        requested.minCommunities(),
                        requested.maxCommunities(),
                        0,
                        input.boundaries()),
                job);
    }
}
