package org.attributedcommunities.cesna.mixture;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.attributedcommunities.graph.SparseRows;

/**
 * The tastes of all communities, arranged for looking up a node's values.
 *
 * @param fans for each value, the communities that favour it, with their lifts
 * @param bases for each community, one for each attribute
 */
public record Tastes(SparseRows fans, float[] bases) {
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
        SparseRows.Builder rows = new SparseRows.Builder(
                all.size(),
                all.stream().mapToLong(taste -> taste.values().length).sum(),
                true);
        for (int community = 0; community < all.size(); community++) {
            Taste taste = all.get(community);
            System.arraycopy(taste.bases(), 0, bases, community * attributes, attributes);
            for (int i = 0; i < taste.values().length; i++) {
                rows.add(taste.values()[i], taste.lifts()[i]);
            }
            rows.endRow();
        }
        return new Tastes(rows.build(data.values.count()).transpose(data.job), bases);
    }
}
