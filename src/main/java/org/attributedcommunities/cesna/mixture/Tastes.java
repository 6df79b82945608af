package org.attributedcommunities.cesna.mixture;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.attributedcommunities.graph.SlotIndex;
import org.attributedcommunities.graph.SparseRows;
import org.attributedcommunities.linear.QuickLog;

/**
 * The tastes of all communities, arranged for looking up a node's values.
 * @param favourites for each community, the values that it favours, with their lifts, in no order
 * @param fans for each value, the communities that favour it, with their lifts
 * @param index of the fans, unless it would be larger than the values that the nodes hold
 * @param logLifts aligned with the fans: the nats that the lift adds to the base
 * @param bases for each community, one for each attribute
 */
public record Tastes(
        SparseRows favourites,
        SparseRows fans,
        Optional<SlotIndex> index,
        float[] logLifts,
        float[] bases,
        float[] logBases) {
    /** The taste of each group. */
    public static List<Taste> each(Observations data, List<int[]> groups, IntToDoubleFunction mass) {
        Taste[] all = new Taste[groups.size()];
        List<TasteFinder> finders = data.job.perWorker(() -> new TasteFinder(data));
        data.job.forChunks(all.length, all.length / 256 + 1, (worker, from, to) -> {
            for (int community = from; community < to; community++) {
                all[community] = finders.get(worker).of(mass, groups.get(community));
            }
        });
        return List.of(all);
    }

    static Tastes of(Observations data, Affiliations state) {
        List<Taste> all = each(data, state.groups(data.job), node -> 1);
        int attributes = data.values.attributeCount();
        float[] bases = new float[Math.multiplyExact(all.size(), attributes)];
        float[] logBases = new float[bases.length];
        SparseRows favourites = SparseRows.filled(
                all.size(),
                data.values.count(),
                true,
                community -> all.get(community).values().length,
                (worker, community, rows) -> {
                    Taste taste = all.get(community);
                    for (int attribute = 0; attribute < attributes; attribute++) {
                        bases[community * attributes + attribute] = taste.bases()[attribute];
                        logBases[community * attributes + attribute] = (float) QuickLog.of(taste.bases()[attribute]);
                    }
                    for (int i = 0; i < taste.values().length; i++) {
                        rows.set(rows.start(community) + i, taste.values()[i], taste.lifts()[i]);
                    }
                },
                data.job);
        SparseRows fans = favourites.transpose(data.job);
        float[] logLifts = new float[fans.entryCount()];
        data.job.forEach(fans.rowCount(), value -> {
            for (int slot = fans.start(value); slot < fans.end(value); slot++) {
                logLifts[slot] = (float) QuickLog.of(
                        1 + fans.value(slot) / bases[fans.column(slot) * attributes + data.values.attribute(value)]);
            }
        });
        return new Tastes(
                favourites,
                fans,
                SlotIndex.within(data.values.rows().entryCount() / 2, fans, data.job),
                logLifts,
                bases,
                logBases);
    }
}
