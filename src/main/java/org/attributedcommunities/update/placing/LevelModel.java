package org.attributedcommunities.update.placing;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Boundaries;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.stats.likelihood.ContentViews;

/** What a {@link Judge} knows of the communities of one level, which has labels of its own from 0. */
final class LevelModel {
    /**
     * A community's prior is its share of the known nodes to this power, since a few
     * of those tell it poorly. Empirical: 0.6 to 0.9 work.
     */
    private static final double PRIOR_POWER = 0.75;

    /** Nodes with this share of known tokens resemble the members. Empirical: 0.3 to 0.7 work. */
    private static final double FAMILIAR = 0.5;

    final Graph graph;
    final int newCount;
    final int level;

    /** For each known node, its labels. */
    final SparseRows held;

    final LinkVotes votes;

    private final KnownMemberships known;
    private final ContentViews views;
    private final Boundaries boundaries;
    private final int[] communities;
    private final Int2ObjectMap<IntArrayList> labelsByParent = new Int2ObjectOpenHashMap<>();
    private final double[] logPriors;

    /** For each label, the part of most of its known members. Some may have changed theirs since the run. */
    private final int[] parts;

    private double trustInLinks = 1;
    private double[] trust;
    private int[] sizes = {};

    /** The new nodes have the lowest numbers. */
    LevelModel(
            Graph graph,
            int newCount,
            KnownMemberships known,
            int level,
            ContentViews views,
            Boundaries boundaries,
            Job job) {
        this.graph = graph;
        this.newCount = newCount;
        this.known = known;
        this.level = level;
        this.views = views;
        this.boundaries = boundaries;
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
        held = SparseRows.of(
                IntStream.range(0, graph.nodeCount())
                        .mapToObj(node -> Arrays.stream(known.at(node, level))
                                .map(this::label)
                                .sorted()
                                .toArray())
                        .toList(),
                communities.length);
        double[] shares = Arrays.stream(held.columnSizes())
                .mapToDouble(size -> size / (double) held.entryCount())
                .toArray();
        double total =
                Arrays.stream(shares).map(share -> Math.pow(share, PRIOR_POWER)).sum();
        logPriors = Arrays.stream(shares)
                .map(share -> PRIOR_POWER * Math.log(share) - Math.log(total))
                .toArray();
        votes = new LinkVotes(graph, newCount, held, shares, job);
        parts = held.transpose(job).rows().stream()
                .map(members ->
                        Collections.max(boundaries.byPart(members), Comparator.comparingInt(share -> share.length)))
                .mapToInt(share -> boundaries.partOf(share[0]))
                .toArray();
        trust = Calibration.trust(
                views.count(),
                (worker, view, node, candidates) -> views.add(view, node, candidates),
                fitViews(Partition.unlabelled(newCount), job),
                newCount,
                job);
    }

    /**
     * Learns the content again, with the new nodes that have one of the {@code labels}. Those now vote for the known nodes too,
     * which shows what the links are worth beside the content.
     */
    void relearn(int[] labels, Job job) {
        List<Accumulator> tallies = job.perWorker(() -> new Accumulator(labelCount()));
        double[] joint = Calibration.trust(
                views.count() + 1,
                (worker, view, node, candidates) -> {
                    if (view < views.count()) {
                        views.add(view, node, candidates);
                    } else {
                        votes.tally(node, tallies.get(worker));
                        for (int i = 0; i < candidates.size(); i++) {
                            candidates.add(
                                    candidates.key(i), tallies.get(worker).get(candidates.key(i)));
                        }
                    }
                },
                fitViews(labels, job),
                newCount,
                job);
        // Links that counted more than in full would end all doubt, and with it the balance between communities.
        double scale = Math.max(1, joint[views.count()]);
        trust = Arrays.stream(joint, 0, views.count())
                .map(factor -> factor / scale)
                .toArray();
        trustInLinks = joint[views.count()] / scale;
    }

    private Partition fitViews(int[] labels, Job job) {
        Partition strongest = Partition.of(
                graph.nodeCount(),
                node -> node < newCount
                        ? labels[node]
                        : held.size(node) == 0 ? Partition.NONE : label(known.at(node, level)[0]));
        sizes = Arrays.copyOf(strongest.sizes(), communities.length);
        views.fit(strongest, job);
        return strongest;
    }

    int labelCount() {
        return communities.length;
    }

    int community(int label) {
        return communities[label];
    }

    int label(int community) {
        return Arrays.binarySearch(communities, community);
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

    boolean isConnected() {
        return boundaries.connected();
    }

    boolean sharesPart(int node, int label) {
        return parts[label] == boundaries.partOf(node);
    }

    /** For each view, and so first for each attribute. */
    double[] trust() {
        return trust;
    }

    double trustInLinks() {
        return trustInLinks;
    }

    /** The priors add up to 1. */
    double logPrior(int label) {
        return logPriors[label];
    }

    void addContent(int node, Accumulator candidates, Accumulator scratch) {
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
                    candidates.add(scratch.key(i), trust[view] * scratch.get(scratch.key(i)));
                }
            }
        }
    }

    /** Whether members have most of the nodes' values, or some attribute makes them likelier in the community than among all. */
    boolean resembles(int[] nodes, int label, Accumulator scratch) {
        if (views.familiarity(nodes) >= FAMILIAR) {
            return true;
        }
        for (int view = 0; view < views.attributeCount() && sizes[label] > 0; view++) {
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
