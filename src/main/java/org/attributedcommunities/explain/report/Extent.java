package org.attributedcommunities.explain.report;

import java.util.List;
import org.attributedcommunities.core.names.Names;
import org.attributedcommunities.store.result.StoredCommunity;

/**
 * How much of a result a page shows.
 *
 * @param nodes the members that are named, in all
 * @param traits the attributes of each community
 */
public record Extent(int communities, int nodes, int traits) {
    /** What a browser still draws at once. A page that comes out too large has half of it, and so on. */
    public static final Extent FULL = new Extent(2000, 30_000, 50);

    /** A limit on the attributes that an outlier is said to deviate on. */
    static final int OUTLIER_ATTRIBUTES = 3;
    /** A limit on the outliers of one community. */
    static final int OUTLIERS = 100;
    /** A limit on the letters of a name. */
    private static final int LETTERS = 160;
    /** Derived: a member that is already named takes at most this many times less room in a further list. */
    private static final int MENTIONS_PER_NAME = 5;

    Extent halved() {
        return new Extent(communities / 2, nodes / 2, Math.max(Math.min(traits, 3), traits / 2));
    }

    /** The most members that each of these communities may list, where {@code assigned} nodes are in any. */
    int membersEach(List<StoredCommunity> shown, int assigned) {
        long room = assigned <= nodes ? (long) MENTIONS_PER_NAME * nodes : nodes;
        int[] sizes = shown.stream().mapToInt(StoredCommunity::size).sorted().toArray();
        for (int i = 0; i < sizes.length; i++) {
            long fairShare = room / (sizes.length - i);
            if (sizes[i] > fairShare) {
                return (int) fairShare;
            }
            room -= sizes[i];
        }
        return Integer.MAX_VALUE;
    }

    static String shortened(String text) {
        return Names.cut(text, LETTERS);
    }
}
