package org.attributedcommunities.lict;

import java.util.List;
import java.util.Optional;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.CanonicalOrder;
import org.attributedcommunities.core.graph.Earlier;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.lict.evidence.Balance;
import org.attributedcommunities.lict.levels.StoredTree;
import org.attributedcommunities.update.revision.Limits;
import org.attributedcommunities.update.revision.Observed;
import org.attributedcommunities.update.revision.Revision;

/** The stored result, and what its revision goes by, in the numbering of the fused graph. */
record Rerun(Earlier earlier, Observed data, Limits limits) {
    /** Empty if there is nothing to keep. */
    static Optional<Rerun> of(FusedGraph fused, Balance balance, Input input, LictParameters parameters, Job job) {
        if (!input.earlier().holds()) {
            return Optional.empty();
        }
        int[] order = fused.numbering().order();
        Earlier earlier = input.earlier().renumbered(CanonicalOrder.inverse(order));
        // Another method's communities may overlap.
        List<int[]> disjoint =
                Partition.ofGroups(earlier.communities(), order.length).groups(1, job);
        Optional<Integer> count = parameters.communityCount();
        return Optional.of(new Rerun(
                earlier.withCommunities(disjoint),
                Observed.of(
                        fused.links(),
                        balance.matrix(job),
                        order,
                        parameters.weightsOn(fused.links(), balance.attributes()),
                        job),
                new Limits(
                        input.minCommunitySize(),
                        count.orElse(0),
                        count.orElse(Integer.MAX_VALUE),
                        0,
                        input.boundaries().among(order))));
    }

    /** Level 0, without the groups that are too small. Empty where the {@code fresh} partition stands. */
    Optional<Partition> revised(Partition fresh, Job job) {
        return Revision.of(earlier, fresh.groups(limits.leastSize(), job), fresh.nodeCount(), () -> data, limits, job)
                .map(groups -> Partition.ofGroups(groups, fresh.nodeCount()));
    }

    /** Empty if the stored result has no levels to keep. */
    Optional<StoredTree> tree(Job job) {
        return earlier.levels().isEmpty() ? Optional.empty() : Optional.of(StoredTree.of(earlier, data, job));
    }
}
