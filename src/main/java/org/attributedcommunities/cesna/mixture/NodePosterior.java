package org.attributedcommunities.cesna.mixture;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.graph.PackedRows;
import org.attributedcommunities.core.linear.QuickLog;
import org.attributedcommunities.stats.Evidence;

/**
 * The chances of the sets of communities that one node might have, given those of all others. The options are no
 * community, each candidate alone, and a chain that grows from the best one, by those whose support
 * exceeds their price. One instance serves one thread.
 */
final class NodePosterior {
    /** The chain draws on the best candidates only: this many more than the node has communities. A limit on time. */
    private static final int NEWCOMERS = 2;

    /** An option that trails the best by this many nats has no chance. A limit on time. */
    private static final double HOPELESS = 10;

    private final Observations data;
    private final PackedRows rows;
    private final SetSizes sizes;
    private final NodeLikelihood likelihood;
    private final int[] chain;

    /** An option is the start of the chain up to this length, and one more candidate. */
    private final int[] lengths;

    private final int[] places;
    private final double[] scores;
    private final double[] chances;
    private final int[] promising;
    private final double[] promises;
    private int promisingCount;
    private int optionCount;
    private int singlesEnd;
    private int degree;
    private double logEvidence;

    NodePosterior(Observations data, Affiliations state, Estimates estimates) {
        this.data = data;
        rows = state.rows;
        sizes = estimates.setSizes();
        likelihood = new NodeLikelihood(data, state, estimates);
        chain = new int[state.capacity];
        scores = new double[1 + state.communityCount + chain.length];
        chances = new double[scores.length];
        lengths = new int[scores.length];
        places = new int[scores.length];
        promising = new int[state.communityCount];
        promises = new double[state.communityCount];
    }

    void compute(int node) {
        likelihood.load(node);
        degree = data.graph.degree(node);
        scores[0] = sizes.logPrior(degree, 0);
        optionCount = 1;
        offerSingles();
        shortlist(rows.size(node) + NEWCOMERS);
        offerChain();
        normalise();
    }

    private void offerSingles() {
        promisingCount = 0;
        double bestFit = Double.NEGATIVE_INFINITY;
        for (int place = 0; place < likelihood.candidates.count; place++) {
            // A baseline is never above 0, so a promise is the most that a fit can be.
            if (likelihood.mayPromise(place, Math.min(0, bestFit - HOPELESS)) && likelihood.prepare(place)) {
                double promise = likelihood.support(place) + likelihood.logPrior(place);
                double fit = promise + likelihood.baseline(place);
                bestFit = fit > bestFit ? fit : bestFit;
                offer(0, place, fit);
                promising[promisingCount] = place;
                promises[promisingCount] = scores[optionCount - 1];
                promisingCount += promise > 0 ? 1 : 0;
            }
        }
        singlesEnd = optionCount;
    }

    /** Moves the best to the front, and forgets the rest. */
    private void shortlist(int most) {
        for (int i = 0; i < most && promisingCount > most; i++) {
            int top = largest(promises, i, promisingCount);
            IntArrays.swap(promising, i, top);
            DoubleArrays.swap(promises, i, top);
        }
        promisingCount = Math.min(promisingCount, most);
    }

    private void offerChain() {
        double priors = 0;
        int leader = best(1, singlesEnd);
        if (leader < 0 || !focusAround(places[leader])) {
            return;
        }
        for (int length = 1; length < chain.length && leader >= 0; length++) {
            chain[length - 1] = places[leader];
            priors += likelihood.logPrior(places[leader]);
            likelihood.add(places[leader]);
            renewPromises(places[leader]);
            if (promisingCount == 0) {
                return;
            }
            int top = largest(promises, 0, promisingCount);
            offer(length, promising[top], priors + promises[top] + likelihood.baseline(promising[top]));
            // How rare such sets are must not end the chain, or a size that no node has yet could never be reached.
            leader = fit(optionCount - 1) > fit(leader) - Evidence.SIGNIFICANT ? optionCount - 1 : -1;
        }
    }

    /** Tells whether there is any other candidate to join the leader. */
    private boolean focusAround(int leader) {
        int others = 0;
        for (int i = 0; i < promisingCount; i++) {
            promising[others] = promising[i];
            others += promising[i] == leader ? 0 : 1;
        }
        promisingCount = others;
        if (others > 0) {
            promising[others] = leader;
            likelihood.focus(promising, others + 1);
        }
        return others > 0;
    }

    private void renewPromises(int added) {
        int kept = 0;
        for (int i = 0; i < promisingCount; i++) {
            int place = promising[i];
            if (place != added) {
                promises[kept] = likelihood.support(place) + likelihood.logPrior(place);
                promising[kept] = place;
                kept += promises[kept] > 0 ? 1 : 0;
            }
        }
        promisingCount = kept;
    }

    private void offer(int length, int place, double fit) {
        lengths[optionCount] = length;
        places[optionCount] = place;
        scores[optionCount++] = fit + sizes.logPrior(degree, length + 1);
    }

    private double fit(int option) {
        return scores[option] - sizes.logPrior(degree, lengths[option] + 1);
    }

    /** -1 for an empty range. */
    private int best(int from, int to) {
        return from < to ? largest(scores, from, to) : -1;
    }

    private static int largest(double[] numbers, int from, int to) {
        int top = from;
        for (int i = from + 1; i < to; i++) {
            top = numbers[i] > numbers[top] ? i : top;
        }
        return top;
    }

    private void normalise() {
        double best = scores[best(0, optionCount)];
        double total = 0;
        for (int i = 0; i < optionCount; i++) {
            chances[i] = scores[i] < best - HOPELESS ? 0 : Math.exp(scores[i] - best);
            total += chances[i];
        }
        for (int i = 0; i < optionCount; i++) {
            chances[i] /= total;
        }
        logEvidence = best + QuickLog.of(total);
    }

    /** How much likelier the model makes the node's observations than chance does, in nats. */
    double logEvidence() {
        return logEvidence;
    }

    /** Writes the set that a uniform number picks as a packed row, and returns its chance. */
    double draw(double uniform, int[] out, int row) {
        int option = 0;
        for (double left = uniform; option < optionCount - 1 && left >= chances[option]; option++) {
            left -= chances[option];
        }
        return write(option, out, row);
    }

    private double write(int option, int[] out, int row) {
        out[row] = 0;
        for (int i = 0; i <= lengths[option] && option > 0; i++) {
            PackedRows.append(out, row, community(option, i), 1.0 / (lengths[option] + 1));
        }
        return chances[option];
    }

    private int community(int option, int index) {
        return likelihood.candidates.communities[index < lengths[option] ? chain[index] : places[option]];
    }

    /** Adds a multiple of the chance of being in each community. */
    void addChances(Accumulator sums, double factor) {
        for (int option = 1; option < optionCount; option++) {
            for (int i = 0; i <= lengths[option] && chances[option] > 0; i++) {
                sums.add(community(option, i), factor * chances[option]);
            }
        }
    }

    /** The community that the node would have if it had to have exactly one, or -1 if it has no candidate. */
    int bestSingle() {
        return singlesEnd > 1 ? community(best(1, singlesEnd), 0) : -1;
    }
}
