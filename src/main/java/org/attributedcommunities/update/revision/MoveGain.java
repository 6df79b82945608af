package org.attributedcommunities.update.revision;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;

/**
 * Weighs a move at the cost of the links and the content of the nodes that it moves, and makes it. One instance serves one
 * thread, and no other may be at work while it makes a move.
 */
final class MoveGain {
    private final CoverModel model;
    private final Accumulator rowChange;
    private final Job job;

    /** Each node's set with the move made. */
    private final int[][] proposed;

    private final Totals[] changes;
    private final Accumulator touched;
    private final Totals after = new Totals();

    /** Each packs a community, a node, and whether the node's share in it comes or goes. */
    private final LongArrayList shares = new LongArrayList();

    MoveGain(CoverModel model, int worker, Job job) {
        this.model = model;
        this.job = job;
        rowChange = model.content.scratch.get(worker);
        proposed = model.sets.clone();
        changes = new Totals[model.totals.length];
        Arrays.setAll(changes, community -> new Totals());
        touched = new Accumulator(changes.length);
    }

    /** In nats. */
    double of(Move move) {
        double gain = weigh(move, false);
        for (int node : move.nodes()) {
            proposed[node] = model.sets[node];
        }
        return gain;
    }

    /** Returns its gain. */
    double make(Move move) {
        double gain = weigh(move, true);
        for (int i = 0; i < touched.size(); i++) {
            int community = touched.key(i);
            model.totals[community].add(changes[community]);
            model.worths[community] = model.worth(model.totals[community]);
        }
        for (int node : move.nodes()) {
            model.sets[node] = proposed[node];
        }
        return gain;
    }

    /** By how much the move that was last weighed, and not made, raises the number of communities of this size or more. */
    int countRise(int leastSize) {
        int rise = 0;
        for (int i = 0; i < touched.size(); i++) {
            int size = model.totals[touched.key(i)].size;
            rise += (size + changes[touched.key(i)].size >= leastSize ? 1 : 0) - (size >= leastSize ? 1 : 0);
        }
        return rise;
    }

    /**
     * For the move that was last weighed, and not made: what its nodes gain themselves, if each member has an equal part of its
     * community's worth. Infinite unless it creates a community.
     */
    double ofFounders() {
        boolean creates = false;
        double gain = 0;
        for (int i = 0; i < touched.size(); i++) {
            int community = touched.key(i);
            int size = model.totals[community].size;
            int rise = changes[community].size;
            creates |= size == 0;
            gain += rise > 0 ? worthAfter(community) * rise / (size + rise) : model.worths[community] * rise / size;
        }
        return creates ? gain : Double.POSITIVE_INFINITY;
    }

    /**
     * For the same move, if it creates one community: the nats by which the links among its founders exceed those that their
     * present communities explain. A ring within a community shows in this, however many links its members keep to the rest.
     */
    double ofDensity() {
        int created = -1;
        double explained = 0;
        for (int i = 0; i < touched.size(); i++) {
            int community = touched.key(i);
            if (model.totals[community].size == 0) {
                if (created >= 0) {
                    return 0;
                }
                created = community;
            } else if (changes[community].volume < 0) {
                explained += model.links.explainedAmong(-changes[community].volume, model.totals[community]);
            }
        }
        return created < 0 ? 0 : model.links.ofSurplus(changes[created], explained);
    }

    private double worthAfter(int community) {
        after.clear();
        after.add(model.totals[community]);
        after.add(changes[community]);
        return model.worth(after);
    }

    private double weigh(Move move, boolean made) {
        touched.clear();
        shares.clear();
        for (int i = 0; i < move.size(); i++) {
            int node = move.nodes()[i];
            proposed[node] = move.sets()[i];
            shift(node, model.sets[node], -1);
            shift(node, proposed[node], 1);
        }
        double gain = 0;
        for (int i = 0; i < move.size(); i++) {
            job.checkAt(i + 1);
            gain += relink(move.nodes()[i]);
        }
        shiftRows(made);
        for (int i = 0; i < touched.size(); i++) {
            gain += worthAfter(touched.key(i)) - model.worths[touched.key(i)];
        }
        return gain;
    }

    private void shift(int node, int[] set, int sign) {
        for (int community : set) {
            if (!touched.has(community)) {
                touched.add(community, 0);
                changes[community].clear();
            }
            model.addMember(changes[community], node, set, sign);
            if (model.content.has(node)) {
                shares.add((long) community << 32 | (long) node << 1 | (sign > 0 ? 1 : 0));
            }
        }
    }

    /** Returns the change in what the node's links lose to sharing. */
    private double relink(int node) {
        Graph graph = model.links.graph;
        double gain = 0;
        for (int slot = graph.start(node); slot < graph.end(node); slot++) {
            int other = graph.target(slot);
            // A link between two nodes that move is met from both ends.
            double weight = model.links.weight(node, slot) * (proposed[other] == model.sets[other] ? 2 : 1);
            gain += addLink(model.sets[node], model.sets[other], -weight)
                    + addLink(proposed[node], proposed[other], weight);
        }
        return gain;
    }

    private double addLink(int[] first, int[] second, double weight) {
        int shared = NodeSets.shared(first, second);
        for (int i = 0; i < first.length && shared > 0; i++) {
            if (NodeSets.contains(second, first[i])) {
                changes[first[i]].inner += weight / shared;
            }
        }
        return weight * model.links.ofSharing(shared, first, second);
    }

    private void shiftRows(boolean made) {
        long[] sorted = shares.elements();
        Arrays.sort(sorted, 0, shares.size());
        for (int at = 0; at < shares.size(); ) {
            int community = (int) (sorted[at] >>> 32);
            rowChange.clear();
            for (; at < shares.size() && (int) (sorted[at] >>> 32) == community; at++) {
                job.checkAt(at + 1);
                int node = (int) sorted[at] >>> 1;
                boolean comes = (sorted[at] & 1) == 1;
                model.content.addTo(
                        rowChange, node, comes ? 1.0 / proposed[node].length : -1.0 / model.sets[node].length);
            }
            changes[community].squaredSum = model.riseOfSquaredSum(community, rowChange);
            if (made) {
                model.addToSum(community, rowChange);
            }
        }
    }
}
