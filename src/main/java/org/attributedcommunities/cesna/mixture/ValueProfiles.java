package org.attributedcommunities.cesna.mixture;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.SlotIndex;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.linear.QuickLog;

/**
 * The profiles of all communities, arranged for looking up a node's values.
 * @param favourites for each community, the values that it favours, with their lifts, in no order
 * @param favouredBy for each value, the communities that favour it, with their lifts
 * @param index of favouredBy, unless it would be larger than the values that the nodes hold
 * @param logLifts aligned with favouredBy: the nats that the lift adds to the base
 * @param bases for each community, one for each attribute
 */
public record ValueProfiles(
        SparseRows favourites,
        SparseRows favouredBy,
        Optional<SlotIndex> index,
        float[] logLifts,
        float[] bases,
        float[] logBases) {
    /** The profile of each group. */
    public static List<ValueProfile> each(Observations data, List<int[]> groups, IntToDoubleFunction mass) {
        ValueProfile[] all = new ValueProfile[groups.size()];
        List<ProfileEstimator> finders = data.job.perWorker(() -> new ProfileEstimator(data));
        data.job.forChunks(all.length, Job.grainOfLongWork(all.length), (worker, from, to) -> {
            for (int community = from; community < to; community++) {
                all[community] = finders.get(worker).of(mass, groups.get(community));
            }
        });
        return List.of(all);
    }

    static ValueProfiles of(Observations data, Affiliations state) {
        List<ValueProfile> all = each(data, state.groups(data.job), node -> 1);
        int attributes = data.values.attributeCount();
        float[] bases = new float[Math.multiplyExact(all.size(), attributes)];
        float[] logBases = new float[bases.length];
        SparseRows favourites = SparseRows.filled(
                all.size(),
                data.values.count(),
                true,
                community -> all.get(community).values().length,
                (worker, community, rows) -> {
                    ValueProfile profile = all.get(community);
                    for (int attribute = 0; attribute < attributes; attribute++) {
                        bases[community * attributes + attribute] = profile.bases()[attribute];
                        logBases[community * attributes + attribute] = (float) QuickLog.of(profile.bases()[attribute]);
                    }
                    for (int i = 0; i < profile.values().length; i++) {
                        rows.set(rows.start(community) + i, profile.values()[i], profile.lifts()[i]);
                    }
                },
                data.job);
        SparseRows favouredBy = favourites.transpose(data.job);
        float[] logLifts = new float[favouredBy.entryCount()];
        data.job.forEach(favouredBy.rowCount(), value -> {
            for (int slot = favouredBy.start(value); slot < favouredBy.end(value); slot++) {
                logLifts[slot] = (float) QuickLog.of(1
                        + favouredBy.value(slot)
                                / bases[favouredBy.column(slot) * attributes + data.values.attribute(value)]);
            }
        });
        return new ValueProfiles(
                favourites,
                favouredBy,
                SlotIndex.within(data.values.rows().entryCount() / 2, favouredBy, data.job),
                logLifts,
                bases,
                logBases);
    }
}
