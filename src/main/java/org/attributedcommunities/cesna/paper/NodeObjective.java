package org.attributedcommunities.cesna.paper;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.floats.FloatArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.PackedRows;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.stats.Evidence;

/**
 * The objective as a function of one node's strengths, with everything else fixed (equation 5). Loading a node files
 * its neighbours' memberships by community, so that each community then costs only the edges that lead into it.
 */
final class NodeObjective {
    private final Objective objective;
    private final Model model;
    private final PackedRows weights;
    private final double background;
    /** The node's strengths as they stand now, by community. */
    private final double[] own;

    private final Accumulator stored;
    private final Accumulator shifts;
    private final Accumulator held;

    /** For each community, the sum of its positive weights on the node's features. */
    private final Accumulator heldWeights;
    /** For each community the head of its list of entries. It is 0 out of reach, and an empty list is negative. */
    private final int[] firstEntry;
    /** The node's own communities, then those of its neighbours, then those that favour its features. */
    private final int[] reach;

    private int reachCount;
    private int[] nextEntry = new int[64];
    private int[] entryEdge = new int[64];
    private float[] entryStrength = new float[64];
    private double[] rates = new double[64];
    private int node;
    private int firstSlot;

    /** Set by {@link #differentiate}. */
    double gradient;
    /** Set by {@link #differentiate}: the size of the second derivative. */
    double curvature;
    /**
     * Set by {@link #differentiate}: a Newton step on the reciprocal of the edges' pull, which is exact if that pull
     * falls as 1 / strength.
     */
    double step;

    NodeObjective(Objective objective, Model model) {
        this.objective = objective;
        this.model = model;
        weights = model.weights;
        background = objective.background();
        own = new double[model.communityCount()];
        reach = new int[model.communityCount() + 1];
        stored = new Accumulator(model.communityCount());
        shifts = new Accumulator(objective.features().count());
        held = new Accumulator(objective.features().count());
        heldWeights = new Accumulator(model.communityCount());
        firstEntry = new int[model.communityCount()];
    }

    /** {@code favouredBy} has a row for each feature, with the positive weights of the communities on it. */
    void load(int newNode, SparseRows favouredBy) {
        for (int i = 0; i < reachCount; i++) {
            firstEntry[reach[i]] = 0;
            own[reach[i]] = 0;
        }
        node = newNode;
        stored.clear();
        held.clear();
        model.scatter(node, stored);
        for (reachCount = 0; reachCount < stored.size(); reachCount++) {
            int community = stored.key(reachCount);
            reach[reachCount] = community;
            own[community] = stored.get(community);
            firstEntry[community] = -1;
        }
        model.logitShifts(node, shifts);
        SparseRows features = objective.features().rows();
        for (int slot = features.start(node); slot < features.end(node); slot++) {
            held.add(features.column(slot), 1);
        }
        loadNeighbours(objective.graph());
        loadFavouring(favouredBy);
    }

    private void loadFavouring(SparseRows favouredBy) {
        heldWeights.clear();
        for (int i = 0; i < held.size(); i++) {
            int feature = held.key(i);
            for (int slot = favouredBy.start(feature); slot < favouredBy.end(feature); slot++) {
                int community = favouredBy.column(slot);
                heldWeights.add(community, objective.featureWeight(feature) * favouredBy.value(slot));
                if (firstEntry[community] == 0) {
                    firstEntry[community] = -1;
                    reach[reachCount++] = community;
                }
            }
        }
    }

    private void loadNeighbours(Graph graph) {
        firstSlot = graph.start(node);
        int degree = graph.degree(node);
        rates = DoubleArrays.grow(rates, degree);
        int entries = 1 + model.memberships.entryCount(graph.columns(), firstSlot, firstSlot + degree);
        nextEntry = IntArrays.grow(nextEntry, entries);
        entryEdge = IntArrays.grow(entryEdge, entries);
        entryStrength = FloatArrays.grow(entryStrength, entries);
        int[] rows = model.memberships.cells();
        int entry = 1;
        int reached = reachCount;
        for (int edge = 0; edge < degree; edge++) {
            int row = model.memberships.start(graph.target(firstSlot + edge));
            double rate = background;
            for (int at = row + 1, end = row + 2 * rows[row]; at < end; at += 2, entry++) {
                int community = rows[at];
                float strength = Float.intBitsToFloat(rows[at + 1]);
                int previous = firstEntry[community];
                // A community is new if it had no entry, and only then does the count move past it. A branch on that
                // would be mispredicted often.
                reach[reached] = community;
                reached += ((previous | -previous) >>> 31) ^ 1;
                nextEntry[entry] = previous;
                firstEntry[community] = entry;
                entryEdge[entry] = edge;
                entryStrength[entry] = strength;
                rate += strength * own[community];
            }
            rates[edge] = rate;
        }
        reachCount = reached;
    }

    int reachCount() {
        return reachCount;
    }

    /** The communities within reach: the node's own come first. */
    int reached(int index) {
        return reach[index];
    }

    double strength(int community) {
        return own[community];
    }

    /** False only if the gradient at a strength of 0 is not positive. The features that the node lacks are left out. */
    boolean mayRiseFromZero(int community) {
        double pull = heldWeights.get(community);
        for (int entry = firstEntry[community]; entry > 0; entry = nextEntry[entry]) {
            double weight = objective.graph().weight(firstSlot + entryEdge[entry]);
            pull += entryStrength[entry] * (weight * EdgeTerm.oddsAgainst(rates[entryEdge[entry]]) + 1);
        }
        return model.sizes[community] > 0 && pull > others(community);
    }

    /** The summed strength of the community's other members. */
    double others(int community) {
        return model.totals[community] - stored.get(community);
    }

    /** How many of the node's edges the community would account for, if the node joined with this strength. */
    double explainedEdges(int community, double strength) {
        double sum = 0;
        for (int entry = firstEntry[community]; entry > 0; entry = nextEntry[entry]) {
            double rate = strength * entryStrength[entry];
            sum += rate / (rate + rates[entryEdge[entry]]);
        }
        return sum;
    }

    void differentiate(int community, double strength) {
        double change = strength - own[community];
        double pull = 0;
        double bend = 0;
        for (int entry = firstEntry[community]; entry > 0; entry = nextEntry[entry]) {
            double partner = entryStrength[entry];
            double odds = EdgeTerm.oddsAgainst(rateAfter(entry, change));
            double weighted = odds * objective.graph().weight(firstSlot + entryEdge[entry]);
            pull += partner * (weighted + 1);
            bend += partner * partner * weighted * (odds + 1);
        }
        double attributePull = 0;
        double attributeBend = 0;
        for (int i = 0; i < weights.size(community); i++) {
            int feature = weights.key(community, i);
            if (objective.features().isObserved(node, feature)) {
                double weight = weights.value(community, i);
                double expected = Evidence.logistic(logit(feature) + weight * change);
                double scaled = objective.featureWeight(feature) * weight;
                attributePull += scaled * (held.get(feature) - expected);
                attributeBend += scaled * weight * expected * (1 - expected);
            }
        }
        gradient = pull - others(community) + attributePull;
        curvature = bend + attributeBend;
        step = gradient / (1e-9 + attributeBend + (pull > 0 ? bend * others(community) / pull : 0));
    }

    /** How much the objective rises when the community's strength moves from its present value to this one. */
    double gain(int community, double strength) {
        double change = strength - own[community];
        double gain = -change * others(community);
        // Without weights the edges' factors are multiplied, and one logarithm serves for many.
        double ratio = 1;
        for (int entry = firstEntry[community]; entry > 0; entry = nextEntry[entry]) {
            double factor = (1 + EdgeTerm.oddsAgainst(rates[entryEdge[entry]]))
                    / (1 + EdgeTerm.oddsAgainst(rateAfter(entry, change)));
            gain += change * entryStrength[entry];
            if (objective.graph().isWeighted()) {
                gain += objective.graph().weight(firstSlot + entryEdge[entry]) * Math.log(factor);
            } else if (ratio > 1e200 || ratio < 1e-200) {
                gain += Math.log(ratio);
                ratio = factor;
            } else {
                ratio *= factor;
            }
        }
        for (int i = 0; i < weights.size(community); i++) {
            int feature = weights.key(community, i);
            if (objective.features().isObserved(node, feature)) {
                double shift = weights.value(community, i) * change;
                double cost = Likelihood.softplus(logit(feature) + shift) - Likelihood.softplus(logit(feature));
                gain += objective.featureWeight(feature) * (held.get(feature) * shift - cost);
            }
        }
        return gain + Math.log(ratio);
    }

    void set(int community, double strength) {
        double change = strength - own[community];
        for (int entry = firstEntry[community]; entry > 0; entry = nextEntry[entry]) {
            rates[entryEdge[entry]] = rateAfter(entry, change);
        }
        for (int i = 0; i < weights.size(community); i++) {
            shifts.add(weights.key(community, i), weights.value(community, i) * change);
        }
        own[community] = strength;
    }

    private double rateAfter(int entry, double change) {
        double rate = rates[entryEdge[entry]] + change * entryStrength[entry];
        return rate > background ? rate : background;
    }

    private double logit(int feature) {
        return model.intercepts[feature] + shifts.get(feature);
    }
}
