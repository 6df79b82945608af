package org.attributedcommunities.cesna.mixture;

import java.util.Collections;
import java.util.List;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.linear.QuickLog;

/**
 * The profiles of all communities, arranged for looking up a node's values.
 * @param favourites for each community, the values that it favours, with their lifts, in no order
 * @param favouredBy for each value, the communities that favour it, with their lifts
 * @param tables the favourites again, or none where they would take too much room
 * @param logLifts aligned with favouredBy: the nats that the lift adds to the base
 * @param bases for each community, one for each attribute
 */
public record ValueProfiles(
        SparseRows favourites,
        SparseRows favouredBy,
        List<LiftTable> tables,
        float[] logLifts,
        float[] bases,
        float[] logBases) {
    /** The cells of all tables, for each value that a node holds. A limit on memory. */
    private static final int CELLS_PER_ENTRY = 6;

    /** The profile of each group. */
    private static List<ValueProfile> each(Observations data, List<int[]> groups) {
        List<ProfileEstimator> estimators = data.job.perWorker(() -> new ProfileEstimator(data));
        return data.job.map(
                groups.size(), (worker, community) -> estimators.get(worker).of(groups.get(community)));
    }

    static ValueProfiles of(Observations data, Affiliations state) {
        List<ValueProfile> all = data.values.count() == 0
                ? Collections.nCopies(state.communityCount, ValueProfile.NONE)
                : each(data, state.groups(data.job));
        int attributes = data.values.attributeCount();
        float[] bases = new float[Math.multiplyExact(all.size(), attributes)];
        float[] logBases = new float[bases.length];
        SparseRows favourites = SparseRows.filled(
                state.communityCount,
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
                logLifts[slot] = ValueProfile.logLift(
                        favouredBy.value(slot),
                        bases[favouredBy.column(slot) * attributes + data.values.attribute(value)]);
            }
        });
        return new ValueProfiles(favourites, favouredBy, tables(data, all), logLifts, bases, logBases);
    }

    private static List<LiftTable> tables(Observations data, List<ValueProfile> all) {
        long cells = (long) all.size() * data.values.count();
        boolean fit = cells < (long) CELLS_PER_ENTRY * data.values.rows().entryCount()
                && all.stream().allMatch(LiftTable::canHold);
        return fit
                ? data.job.map(all.size(), (worker, community) -> new LiftTable(all.get(community), data.values))
                : List.of();
    }

    /** 0 for a value that the community does not favour. */
    float lift(int community, int value) {
        if (!tables.isEmpty()) {
            return tables.get(community).lift(value);
        }
        int slot = favouredBy.slotOf(value, community);
        return slot < 0 ? 0 : favouredBy.value(slot);
    }
}
