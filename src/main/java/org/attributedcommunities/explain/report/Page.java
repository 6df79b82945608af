package org.attributedcommunities.explain.report;

import java.util.List;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.explain.Trait;
import org.attributedcommunities.store.read.NodeNames;

/**
 * What report.js draws. Communities and nodes refer to each other by their positions in the two lists.
 *
 * @param omissions sentences on what the page leaves out
 */
record Page(
        String property,
        Totals totals,
        List<String> omissions,
        List<String> warnings,
        List<Group> communities,
        List<NodeNames.Label> nodes) {
    /** Of the whole result, whatever the page shows. */
    record Totals(
            int nodes, int links, int communities, int levels, int unassigned, int inSeveral, double modularity) {}

    /** The {@code members} and the {@code outliers} are the leading ones. */
    record Group(
            String id,
            String caption,
            int parent,
            int size,
            int childCount,
            double conductance,
            List<Share> traits,
            int[] members,
            int outlierCount,
            List<Community.Outlier> outliers,
            RelatedCommunities ties) {}

    /** One is {@code weak} if it could be chance, or is too rare inside to describe the community. */
    record Share(String name, double inside, double outside, boolean weak) {
        static Share of(Trait trait) {
            return new Share(
                    Extent.shortened(trait.name()),
                    rounded(trait.insideShare()),
                    rounded(trait.outsideShare()),
                    trait.phrase().isEmpty() && trait.insideShare() - trait.outsideShare() < Trait.LEAST_LEAD);
        }
    }

    record Tie(int other, double amount) {}

    /** To the four decimals that the page could show. */
    static double rounded(double number) {
        return Math.rint(number * 1e4) / 1e4;
    }
}
