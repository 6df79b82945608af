package org.attributedcommunities.update.placing;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.stats.likelihood.ContentViews;

/**
 * The log-odds of a new node in each community of one level, which has labels of its own from 0.
 *
 * <pre>
 * ln share  +  degree^-0.6 * Σ over links to members  weight * ln(1 + 3 / share)  +  Σ over views  trust * nats
 * </pre>
 *
 * <p>The share is the community's among the known nodes. The nats are the node's own, and a part of its neighbours' mean.
 */
final class MembershipOdds {
    /** A link stays inside its community at these odds. Empirical. */
    private static final double INSIDE_ODDS = 3;

    /** A node's links repeat each other's evidence, so each counts by its degree to the minus this. Empirical. */
    private static final double REDUNDANCY = 0.6;

    /** What the neighbours' content counts beside the node's own. Empirical. */
    private static final double NEIGHBOURS_WORTH = 0.3;

    /** The neighbours whose content is read for that. A limit on time. */
    private static final int NEIGHBOURS = 8;

    /** Nodes with this share of known tokens may also resemble a community by the principal components. Empirical. */
    private static final double FAMILIAR = 0.5;

    final int level;

    /** For each known node, its labels. */
    final SparseRows held;

    private final Graph graph;
    private final KnownMemberships known;
    private final ContentViews views;
    private final int attributeCount;
    private final int[] communities;
    private final Int2ObjectMap<IntArrayList> labelsByParent = new Int2ObjectOpenHashMap<>();
    private final double[] shares;
    private final double[] trust;
    private final int[] sizes;

    MembershipOdds(Graph graph, KnownMemberships known, int level, ContentViews views, int attributeCount, Job job) {
        this.graph = graph;
        this.known = known;
        this.level = level;
        this.views = views;
        this.attributeCount = attributeCount;
        communities = IntStream.range(0, graph.nodeCount())
                .flatMap(node -> Arrays.stream(known.at(node, level)))
                .distinct()
                .sorted()
                .toArray();
        for (int label = 0; label < communities.length; label++) {
            labelsByParent
                    .computeIfAbsent(parent(label), first -> new IntArrayList())
                    .add(label);
        }
        List<int[]> labels = IntStream.range(0, graph.nodeCount())
                .mapToObj(node -> Arrays.stream(known.at(node, level))
                        .map(community -> Arrays.binarySearch(communities, community))
                        .toArray())
                .toList();
        held = SparseRows.of(
                labels.stream()
                        .map(row -> Arrays.stream(row).sorted().toArray())
                        .toList(),
                communities.length);
        shares = Arrays.stream(held.columnSizes())
                .mapToDouble(size -> size / (double) held.entryCount())
                .toArray();
        Partition strongest = Partition.of(
                graph.nodeCount(), node -> labels.get(node).length == 0 ? Partition.NONE : labels.get(node)[0]);
        sizes = Arrays.copyOf(strongest.sizes(), communities.length);
        views.fit(strongest, job);
        trust = Calibration.trust(views, strongest, job);
    }

    int labelCount() {
        return communities.length;
    }

    int community(int label) {
        return communities[label];
    }

    /** A community, or -1 on level 0. */
    int parent(int label) {
        return known.parents()[communities[label]];
    }

    IntList labelsUnder(int parent) {
        return labelsByParent.containsKey(parent) ? labelsByParent.get(parent) : IntList.of();
    }

    boolean isOverlapping() {
        return known.overlapping();
    }

    double[] trustInAttributes() {
        return Arrays.copyOf(trust, attributeCount);
    }

    double logShare(int label) {
        return Math.log(shares[label]);
    }

    /** For links of this summed weight to members. */
    double ofLinks(int node, int label, double weight) {
        return weight
                * Math.log1p(INSIDE_ODDS / shares[label])
                * Math.pow(Math.max(1, graph.degree(node)), -REDUNDANCY);
    }

    void addContent(int node, double factor, Accumulator candidates, Accumulator scratch) {
        for (int view = 0; view < trust.length; view++) {
            if (trust[view] > 0) {
                scratch.clear();
                for (int i = 0; i < candidates.size(); i++) {
                    if (sizes[candidates.key(i)] > 0) {
                        scratch.add(candidates.key(i), 0);
                    }
                }
                views.add(view, node, scratch);
                for (int i = 0; i < scratch.size(); i++) {
                    candidates.add(scratch.key(i), factor * trust[view] * scratch.get(scratch.key(i)));
                }
            }
        }
    }

    void addNeighboursContent(int node, Accumulator candidates, Accumulator scratch) {
        int count = Math.min(NEIGHBOURS, graph.degree(node));
        for (int i = 0; i < count; i++) {
            addContent(
                    graph.target(graph.start(node) + (int) ((long) i * graph.degree(node) / count)),
                    NEIGHBOURS_WORTH / count,
                    candidates,
                    scratch);
        }
    }

    /** Whether some view makes the nodes likelier in the community than among all. Values that no member has never do. */
    boolean resembles(int[] nodes, int label, Accumulator scratch) {
        int trusted = views.familiarity(nodes) >= FAMILIAR ? views.count() : attributeCount;

        for (int view = 0; view < trusted && sizes[label] > 0; view++) {
            scratch.clear();
            scratch.add(label, 0);
            for (int node : nodes) {
                views.add(view, node, scratch);
            }
            if (scratch.get(label) > 0) {
                return true;
            }
        }
        return false;
    }
}
