package org.attributedcommunities.update.placing;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Proportions;
import org.attributedcommunities.core.graph.Tree;
import org.attributedcommunities.core.partition.Flooding;
import org.attributedcommunities.core.partition.Partition;

/**
 * Places the new nodes on one level.
 *
 * <ol>
 *   <li>Places spread from the known nodes along links. Connected communities do no more, which ties each node to a member that stays.
 *   <li>They are revised with all neighbours in sight.
 *   <li>What that has not reached goes by its attributes, with the new nodes that link to each other as one.
 *   <li>Where the new nodes outnumber the known ones, the content of each community is learned from them too, and steps 2 and 3 are repeated.
 * </ol>
 */
final class LevelPlacing {
    /** The repeats of step 4. Empirical: 3 to 6 work. */
    private static final int ROUNDS = 4;

    /** By attributes alone, a community must lead another by this many nats. Empirical: 0.15 to 0.6 work. */
    private static final double LEAST_LEAD = 0.3;

    /**
     * A further community takes this many links that the node's others do not explain,
     * and more than its strays. Empirical: 1.5 to 2 work.
     */
    private static final double FURTHER_LINKS = 2;

    /** A result that overlaps leaves doubtful nodes out, so there the attributes must make it likelier than not. Derived. */
    private static final double LEAST_CHANCE = 0.5;

    private final Graph graph;
    private final LevelModel model;
    private final Placing.Place[] places;
    private final Job job;
    private final int[] labels;
    private final double[] chances;
    private final List<Judge> judges;
    private final Judge.Eligibility eligibility = this::mayJoin;

    /** It adds to the {@code places}, which hold the levels above. */
    LevelPlacing(LevelModel model, Placing.Place[] places, Job job) {
        this.model = model;
        this.places = places;
        this.job = job;
        graph = model.graph;
        labels = Partition.unlabelled(places.length);
        chances = new double[places.length];
        judges = job.perWorker(() -> new Judge(model));
    }

    void run(boolean byAttributes) {
        int[] open = IntStream.range(0, places.length)
                .filter(node -> places[node].communities().length == model.level
                        && !model.labelsUnder(parentOf(node)).isEmpty())
                .toArray();
        spread(open);
        int[] reached = Arrays.stream(open).filter(this::isPlaced).toArray();
        int[] unreached = Arrays.stream(open)
                .filter(node -> byAttributes && !isPlaced(node))
                .toArray();
        if (!model.isConnected()) {
            revise(Arrays.stream(reached).filter(this::hasNewNeighbour).toArray());
            placeByAttributes(unreached);
            for (int round = 0; round < ROUNDS && open.length > model.held.entryCount(); round++) {
                model.relearn(labels, job);
                revise(reached);
                placeByAttributes(unreached);
            }
        }
        Accumulator links = new Accumulator(model.labelCount());
        for (int node : open) {
            job.checkAt(node);
            if (isPlaced(node)) {
                record(node, links);
            }
        }
    }

    private boolean isPlaced(int node) {
        return labels[node] != Partition.NONE;
    }

    private boolean hasNewNeighbour(int node) {
        return graph.target(graph.start(node)) < places.length;
    }

    private boolean mayJoin(int node, int label) {
        return model.parent(label) == parentOf(node) && model.sharesPart(node, label);
    }

    private int parentOf(int node) {
        return model.level == 0 ? Tree.NO_PARENT : places[node].communities()[model.level - 1];
    }

    private void spread(int[] open) {
        BitSet waiting = new BitSet();
        Arrays.stream(open).forEach(waiting::set);
        for (int[] front = open; front.length > 0; ) {
            place(front);
            int[] placed = Arrays.stream(front).filter(this::isPlaced).toArray();
            Arrays.stream(placed).forEach(waiting::clear);
            front = Arrays.stream(placed)
                    .flatMap(node -> Arrays.stream(graph.row(node)))
                    .filter(waiting::get)
                    .distinct()
                    .toArray();
        }
    }

    private void revise(int[] nodes) {
        model.votes.rebalance(job);
        place(nodes);
    }

    /** All at once, so that their order does not matter. */
    private void place(int[] nodes) {
        job.forChunks(nodes.length, 8, (worker, from, to) -> {
            for (int i = from; i < to; i++) {
                placeByLinks(nodes[i], judges.get(worker));
            }
        });
        for (int node : nodes) {
            model.votes.announce(node);
        }
    }

    /** It does nothing without a link to a node that has a place under the same parent. */
    private void placeByLinks(int node, Judge judge) {
        judge.gather(node, eligibility);
        if (judge.candidates.size() == 0) {
            return;
        }
        IntList siblings = model.labelsUnder(parentOf(node));
        if (!model.isConnected() && siblings.size() <= Judge.FEW) {
            judge.offer(node, siblings, eligibility);
        }
        judge.rate(node);
        judge.ruleOutUnlinked(LEAST_LEAD);
        judge.normalize();
        labels[node] = judge.candidates.heaviest();
        chances[node] = judge.candidates.get(labels[node]);
        if (model.isConnected()) {
            judge.candidates.clear();
            judge.candidates.add(labels[node], 1);
        }
        model.votes.cast(node, judge.candidates);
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
                        judges.get(worker));
            }
        });
    }

    /** Below level 0 they must get a child, however little they are like it. */
    private void placeTogether(int[] group, Judge judge) {
        Accumulator candidates = judge.candidates;
        candidates.clear();
        judge.offer(group[0], model.labelsUnder(parentOf(group[0])), eligibility);
        if (candidates.size() == 0) {
            return;
        }
        for (int node : group) {
            job.check();
            judge.addContent(node);
        }
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < candidates.size(); i++) {
            least = Math.min(least, candidates.get(candidates.key(i)));
            candidates.add(candidates.key(i), model.logPrior(candidates.key(i)));
        }
        int best = candidates.heaviest();
        boolean leads = candidates.size() == 1 || candidates.get(best) - model.logPrior(best) - least >= LEAST_LEAD;
        judge.normalize();
        double chance = candidates.get(best);
        boolean fits = model.level > 0
                || (leads && (!model.isOverlapping() || chance >= LEAST_CHANCE) && judge.resembles(group, best));
        for (int node : group) {
            labels[node] = fits ? best : Partition.NONE;
            chances[node] = chance;
        }
    }

    /** A score is the chance of the community, times about the share of the node's links that stay inside. */
    private void record(int node, Accumulator links) {
        double first = chances[node] * shareInside(node, weightInside(node));
        Placing.Place place = places[node].and(model.community(labels[node]), first);
        BitSet explained = new BitSet();
        for (int label = labels[node]; model.isOverlapping(); ) {
            tallyUnexplained(node, label, explained, links);
            label = links.heaviest();
            if (label < 0 || links.get(label) < Math.max(FURTHER_LINKS, Proportions.STRAYS * graph.strength(node))) {
                break;
            }
            place = place.and(model.community(label), Math.min(first, shareInside(node, links.get(label))));
        }
        places[node] = place;
    }

    private double weightInside(int node) {
        double weight = 0;
        for (int slot = graph.start(node); slot < graph.end(node); slot++) {
            int other = graph.target(slot);
            boolean inside =
                    other < labels.length ? labels[other] == labels[node] : model.held.contains(other, labels[node]);
            weight += inside ? graph.weight(slot) : 0;
        }
        return weight;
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
            explained.set(i, explained.get(i) || model.held.contains(other, label));
            for (int at = model.held.start(other); at < model.held.end(other) && !explained.get(i); at++) {
                if (model.sharesPart(node, model.held.column(at))) {
                    links.add(model.held.column(at), graph.weight(graph.start(node) + i));
                }
            }
        }
    }
}
