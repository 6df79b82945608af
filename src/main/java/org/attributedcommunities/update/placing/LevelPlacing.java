package org.attributedcommunities.update.placing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Batches;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Boundaries;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.partition.Flooding;
import org.attributedcommunities.core.partition.Partition;

/**
 * Places the new nodes on one level. Places spread from the known nodes along links, and are then revised with all
 * neighbours in sight. What that does not reach goes by its attributes, with the new nodes that link to each other as one. Connected communities
 * only spread, which ties each node to a member that stays.
 */
final class LevelPlacing {
    /** Among up to this many communities, a node with known neighbours may also join one that none of them is in. A limit on time. */
    private static final int FEW = 64;

    /** The sweeps that revise the places. Empirical. */
    private static final int SWEEPS = 2;

    /** Nodes are revised in this many turns, so that two linked nodes seldom swap places. Empirical. */
    private static final int BATCHES = 4;

    /** By attributes alone, a community must lead the least likely one by this many nats. Empirical. */
    private static final double LEAST_LEAD = 0.3;

    /** A further community takes this many links that the node's others do not explain. Empirical. */
    private static final double FURTHER_LINKS = 2;

    /** It also takes this share of all the node's weight. Empirical. */
    private static final double FURTHER_SHARE = 0.2;

    /** A result that overlaps leaves doubtful nodes out, so there the attributes must make it likelier than not. Derived. */
    private static final double LEAST_CHANCE = 0.5;

    private final Graph graph;
    private final MembershipOdds odds;
    private final Boundaries boundaries;
    /** For each label, the part of most of its known members. Some may have changed theirs since the run. */
    private final int[] parts;

    private final Placing.Place[] places;
    private final Job job;
    private final int[] labels;
    private final double[] chances;
    private final List<Scratch> scratch;

    private record Scratch(Accumulator links, Accumulator candidates, Accumulator view) {}

    /** It adds to the {@code places}, which hold the levels above. */
    LevelPlacing(Graph graph, MembershipOdds odds, Boundaries boundaries, Placing.Place[] places, Job job) {
        this.graph = graph;
        this.odds = odds;
        this.boundaries = boundaries;
        this.places = places;
        parts = odds.held.transpose(job).rows().stream()
                .map(members ->
                        Collections.max(boundaries.byPart(members), Comparator.comparingInt(share -> share.length)))
                .mapToInt(share -> boundaries.partOf(share[0]))
                .toArray();
        this.job = job;
        labels = Partition.unlabelled(places.length);
        chances = new double[places.length];
        scratch = job.perWorker(() -> new Scratch(
                new Accumulator(odds.labelCount()),
                new Accumulator(odds.labelCount()),
                new Accumulator(odds.labelCount())));
    }

    void run(boolean byAttributes) {
        int[] open = IntStream.range(0, places.length)
                .filter(node -> places[node].communities().length == odds.level
                        && !odds.labelsUnder(parentOf(node)).isEmpty())
                .toArray();
        spread(open);
        if (!boundaries.connected()) {
            revise(open);
        }
        if (byAttributes && !boundaries.connected()) {
            placeByAttributes(Arrays.stream(open)
                    .filter(node -> labels[node] == Partition.NONE)
                    .toArray());
        }
        for (int node : open) {
            job.checkAt(node);
            if (labels[node] != Partition.NONE) {
                record(node, scratch.get(0).links());
            }
        }
    }

    private void revise(int[] open) {
        int[] revisable = Arrays.stream(open)
                .filter(node -> labels[node] != Partition.NONE
                        && graph.degree(node) > 0
                        && graph.target(graph.start(node)) < places.length)
                .toArray();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            place(revisable, BATCHES);
        }
    }

    private boolean mayJoin(int node, int label) {
        return parts[label] == boundaries.partOf(node);
    }

    private int parentOf(int node) {
        return odds.level == 0 ? -1 : places[node].communities()[odds.level - 1];
    }

    private void spread(int[] open) {
        BitSet waiting = new BitSet();
        Arrays.stream(open).forEach(waiting::set);
        for (int[] front = open; front.length > 0; ) {
            place(front, 1);
            int[] placed = Arrays.stream(front)
                    .filter(node -> labels[node] != Partition.NONE)
                    .toArray();
            Arrays.stream(placed).forEach(waiting::clear);
            front = Arrays.stream(placed)
                    .flatMap(node -> Arrays.stream(graph.row(node)))
                    .filter(waiting::get)
                    .distinct()
                    .toArray();
        }
    }

    private void place(int[] nodes, int batches) {
        int[] proposals = new int[Batches.slots(nodes.length, batches)];
        Batches.sweep(
                job,
                nodes.length,
                batches,
                8,
                (worker, item, slot) -> proposals[slot] = byLinks(nodes[item], scratch.get(worker)),
                (item, slot) -> labels[nodes[item]] = proposals[slot]);
    }

    /** None without a link to a node that has a place under the same parent. */
    private int byLinks(int node, Scratch own) {
        boolean touchesKnown = tallyLinks(node, own.links());
        if (own.links().size() == 0) {
            return labels[node];
        }
        Accumulator candidates = own.candidates();
        candidates.clear();
        for (int i = 0; i < own.links().size(); i++) {
            int label = own.links().key(i);
            candidates.add(
                    label,
                    odds.logShare(label) + odds.ofLinks(node, label, own.links().get(label)));
        }
        IntList siblings = odds.labelsUnder(parentOf(node));
        for (int i = 0; touchesKnown && !boundaries.connected() && siblings.size() <= FEW && i < siblings.size(); i++) {
            if (!candidates.has(siblings.getInt(i)) && mayJoin(node, siblings.getInt(i))) {
                candidates.add(siblings.getInt(i), odds.logShare(siblings.getInt(i)));
            }
        }
        if (candidates.size() > 1) {
            odds.addContent(node, 1, candidates, own.view());
            odds.addNeighboursContent(node, candidates, own.view());
        }
        chances[node] = chanceOfBest(candidates);
        return candidates.heaviest();
    }

    /** Sums the weight to each label under the node's parent, and tells whether any of it leads to a known node. */
    private boolean tallyLinks(int node, Accumulator links) {
        links.clear();
        boolean touchesKnown = false;
        for (int slot = graph.start(node); slot < graph.end(node); slot++) {
            int other = graph.target(slot);
            if (other < labels.length
                    && labels[other] != Partition.NONE
                    && odds.parent(labels[other]) == parentOf(node)) {
                links.add(labels[other], graph.weight(slot));
            }
            for (int at = odds.held.start(other); at < odds.held.end(other); at++) {
                if (odds.parent(odds.held.column(at)) == parentOf(node) && mayJoin(node, odds.held.column(at))) {
                    links.add(odds.held.column(at), graph.weight(slot) / Math.sqrt(odds.held.size(other)));
                    touchesKnown = true;
                }
            }
        }
        return touchesKnown;
    }

    private static double chanceOfBest(Accumulator candidates) {
        double best = candidates.get(candidates.heaviest());
        double sum = 0;
        for (int i = 0; i < candidates.size(); i++) {
            sum += Math.exp(candidates.get(candidates.key(i)) - best);
        }
        return 1 / sum;
    }

    private void placeByAttributes(int[] nodes) {
        Graph among = graph.among(nodes, job);
        List<int[]> groups = Flooding.components(
                        among.filter((node, slot) -> parentOf(nodes[node]) == parentOf(nodes[among.target(slot)]), job),
                        job)
                .groups(1, job);
        job.forChunks(groups.size(), 4, (worker, from, to) -> {
            for (int index = from; index < to; index++) {
                placeTogether(
                        Arrays.stream(groups.get(index))
                                .map(position -> nodes[position])
                                .toArray(),
                        scratch.get(worker));
            }
        });
    }

    /** Below level 0 they must get a child, however little they are like it. */
    private void placeTogether(int[] group, Scratch own) {
        Accumulator candidates = own.candidates();
        candidates.clear();
        IntList siblings = IntArrayList.toList(
                odds.labelsUnder(parentOf(group[0])).intStream().filter(label -> mayJoin(group[0], label)));
        if (siblings.isEmpty()) {
            return;
        }
        siblings.forEach(label -> candidates.add(label, 0));
        for (int node : group) {
            job.check();
            odds.addContent(node, 1, candidates, own.view());
        }
        double least = siblings.intStream().mapToDouble(candidates::get).min().orElseThrow();
        siblings.forEach(label -> candidates.add(label, odds.logShare(label)));
        int best = candidates.heaviest();
        boolean leads = siblings.size() == 1 || candidates.get(best) - odds.logShare(best) - least >= LEAST_LEAD;
        double chance = chanceOfBest(candidates);
        if (odds.level > 0
                || (leads
                        && (!odds.isOverlapping() || chance >= LEAST_CHANCE)
                        && odds.resembles(group, best, own.view()))) {
            for (int node : group) {
                labels[node] = best;
                chances[node] = chance;
            }
        }
    }

    /** A score is the chance of the community, times about the share of the node's links that stay inside. */
    private void record(int node, Accumulator links) {
        tallyLinks(node, links);
        double first = chances[node] * shareInside(node, links.get(labels[node]));
        Placing.Place place = places[node].and(odds.community(labels[node]), first);
        BitSet explained = new BitSet();
        for (int label = labels[node]; odds.isOverlapping(); ) {
            tallyUnexplained(node, label, explained, links);
            label = links.heaviest();
            if (label < 0 || links.get(label) < Math.max(FURTHER_LINKS, FURTHER_SHARE * graph.strength(node))) {
                break;
            }
            place = place.and(odds.community(label), Math.min(first, shareInside(node, links.get(label))));
        }
        places[node] = place;
    }

    /** One link more inside and one outside keep a node with few links from passing for the core. */
    private double shareInside(int node, double weight) {
        return (weight + 1) / (graph.strength(node) + 2);
    }

    /** Adds the links to members of the {@code label} to those {@code explained}, and sums the rest by label. */
    private void tallyUnexplained(int node, int label, BitSet explained, Accumulator links) {
        links.clear();
        for (int i = 0; i < graph.degree(node); i++) {
            int other = graph.target(graph.start(node) + i);
            explained.set(i, explained.get(i) || odds.held.contains(other, label));
            for (int at = odds.held.start(other); at < odds.held.end(other) && !explained.get(i); at++) {
                if (mayJoin(node, odds.held.column(at))) {
                    links.add(odds.held.column(at), graph.weight(graph.start(node) + i));
                }
            }
        }
    }
}
