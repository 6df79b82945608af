package org.attributedcommunities.explain.report;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.names.Names;
import org.attributedcommunities.explain.Description;
import org.attributedcommunities.explain.Portrait;
import org.attributedcommunities.stats.LinkQuality;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.read.NodeNames;
import org.attributedcommunities.store.read.Projection;
import org.attributedcommunities.store.result.StoredCommunity;

/** Chooses what a page shows of a described result, so that it stays within {@link Html#MOST_BYTES}. */
public final class Report {
    /** Derived: a named member's label with its entries in the lists and maps, at the longest. */
    private static final int BYTES_PER_NAME = 800;
    /** Derived: a community's records with its ties, without members and attributes. */
    private static final int BYTES_PER_GROUP = 1500;
    /** A limit on the warnings that are shown. */
    private static final int MOST_WARNINGS = 50;
    /** A limit on the letters of each. */
    private static final int WARNING_LETTERS = 1000;

    private final List<StoredCommunity> all;
    private final Description described;
    private final Annotations annotations;
    private final CallContext context;
    private final NodeNames names;
    private final Page.Totals totals;
    private final List<RelatedCommunities> ties;
    private final int[] childCounts;

    /** The first of {@code all} communities, among which are their ancestors, have been {@code described}. */
    public Report(
            List<StoredCommunity> all,
            Description described,
            Annotations annotations,
            Projection projection,
            CallContext context) {
        this.all = all;
        this.described = described;
        this.annotations = annotations;
        this.context = context;
        Graph graph = projection.graph();
        context.memory()
                .claim(32L * graph.nodeCount()
                        + (long) BYTES_PER_GROUP * described.communities().size()
                        + (long) BYTES_PER_NAME * Math.min(graph.nodeCount(), 2 * Extent.FULL.nodes()));
        names = new NodeNames(projection.scope(), List.of());
        totals = totals(all, graph, context.job());
        ties = RelatedCommunities.of(leading(described.communities().size()), graph, context.job());
        childCounts = new int[all.size()];
        all.stream().filter(community -> community.level() > 0).forEach(community -> childCounts[community.parent()]++);
    }

    private List<StoredCommunity> leading(int count) {
        return all.subList(0, Math.min(count, all.size()));
    }

    private static Page.Totals totals(List<StoredCommunity> all, Graph graph, Job job) {
        List<int[]> roots = StoredCommunity.roots(all);
        int[] memberships = SparseRows.of(roots, graph.nodeCount()).columnSizes();
        return new Page.Totals(
                graph.nodeCount(),
                graph.edgeCount(),
                all.size(),
                all.isEmpty() ? 0 : all.get(all.size() - 1).level() + 1,
                (int) Arrays.stream(memberships).filter(count -> count == 0).count(),
                (int) Arrays.stream(memberships).filter(count -> count > 1).count(),
                Page.rounded(LinkQuality.modularity(graph, roots, job)));
    }

    public String html(String property) {
        Optional<String> html = Optional.empty();
        for (Extent extent = Extent.FULL; html.isEmpty(); extent = extent.halved()) {
            html = Html.of(page(property, extent), context.memory());
        }
        return html.get();
    }

    private Page page(String property, Extent extent) {
        List<StoredCommunity> shown = leading(extent.communities());
        int membersEach = extent.membersEach(shown, totals.nodes() - totals.unassigned());
        Int2IntMap positions = new Int2IntLinkedOpenHashMap();
        IntUnaryOperator position = node -> positions.computeIfAbsent(node, first -> positions.size());
        List<Page.Group> groups = IntStream.range(0, shown.size())
                .mapToObj(index -> group(index, extent, membersEach, position))
                .toList();
        List<NodeNames.Label> labels = positions
                .keySet()
                .intStream()
                .mapToObj(node -> {
                    context.job().checkAt(node);
                    return names.label(node);
                })
                .toList();
        return new Page(
                Extent.shortened(property),
                totals,
                omissions(groups, membersEach, extent),
                context.warnings().stream()
                        .limit(MOST_WARNINGS)
                        .map(warning -> Names.cut(warning, WARNING_LETTERS))
                        .toList(),
                groups,
                labels);
    }

    private Page.Group group(int index, Extent extent, int membersEach, IntUnaryOperator position) {
        context.job().check();
        StoredCommunity community = all.get(index);
        Portrait portrait = described.portraits().get(index);
        List<Community.Outlier> outliers = annotations.outliers(community.key());
        return new Page.Group(
                Extent.shortened(community.key()),
                Extent.shortened(annotations.caption(community.key()).orElse(portrait.caption())),
                community.parent(),
                community.size(),
                childCounts[index],
                Page.rounded(described.conductances()[index]),
                portrait.traits().stream()
                        .limit(extent.traits())
                        .map(Page.Share::of)
                        .toList(),
                Arrays.stream(described.communities().get(index).ranked())
                        .limit(membersEach)
                        .map(position)
                        .toArray(),
                outliers.size(),
                outliers.stream()
                        .limit(Math.min(
                                Extent.OUTLIERS, extent.nodes() / Math.min(extent.communities(), totals.communities())))
                        .map(outlier -> new Community.Outlier(
                                position.applyAsInt(outlier.node()),
                                Page.rounded(outlier.score()),
                                outlier.attributes()))
                        .toList(),
                ties.get(index).before(extent.communities()));
    }

    private List<String> omissions(List<Page.Group> groups, int membersEach, Extent extent) {
        List<String> omissions = new ArrayList<>();
        if (groups.size() < totals.communities()) {
            omissions.add(String.format(
                    Locale.ROOT,
                    "It shows the %,d largest of %,d communities%s. Narrow the scope to see others.",
                    groups.size(),
                    totals.communities(),
                    totals.levels() > 1 ? ", broader levels first" : ""));
        }
        if (groups.stream().anyMatch(group -> group.members().length < group.size())) {
            omissions.add(String.format(
                    Locale.ROOT,
                    "It names at most the %,d leading members of each community, and the search finds only those. Sizes and shares count all.",
                    membersEach));
        }
        if (described.portraits().stream()
                .limit(groups.size())
                .anyMatch(portrait -> portrait.traits().size() > extent.traits())) {
            omissions.add("It lists at most " + extent.traits() + " attributes of each community.");
        }
        return omissions;
    }
}
