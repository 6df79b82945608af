package org.attributedcommunities.cesna.mixture;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import org.attributedcommunities.linear.QuickLog;

/**
 * The log-likelihood of one node's clues under a growing set of communities, against chance. A community makes all
 * clues of a kind {@code base} times as likely as chance does, and some of them {@code lift} times more. So with one
 * more candidate, the set has
 *
 * <pre>
 * Σ over clues  weight * log(mean over the communities of (base + lift))  =  baseline + support
 * </pre>
 *
 * <p>where the baseline leaves out the candidate's lifts. One instance serves one thread.
 */
final class NodeLikelihood {
    /**
     * A candidate with a single clue is passed over if that has less than this share of the weight of the links. A
     * limit on time.
     */
    private static final double SLIGHT_SHARE = 0.12;

    final Clues clues;
    private final Observations data;
    private final Affiliations state;
    private final Estimates estimates;
    private final int attributeCount;
    private final double[] linkBases;
    private final double[] linkLifts;
    private final double[] logPriors;
    private final double[] setBases;
    private final double[] trialBases;
    private double[] setLifts = DoubleArrays.EMPTY_ARRAY;
    private int setSize;
    private int node;

    NodeLikelihood(Observations data, Affiliations state, Estimates estimates) {
        this.data = data;
        this.state = state;
        this.estimates = estimates;
        clues = new Clues(data, state);
        attributeCount = data.values.attributeCount();
        setBases = new double[1 + attributeCount];
        trialBases = new double[setBases.length];
        linkBases = new double[state.communityCount];
        linkLifts = new double[state.communityCount];
        logPriors = new double[state.communityCount];
    }

    /** The set starts empty. */
    void load(int newNode) {
        node = newNode;
        clues.load(node, estimates.tastes().fans());
        setSize = 0;
        setLifts = DoubleArrays.grow(setLifts, clues.count);
        Arrays.fill(setLifts, 0, clues.count, 0);
        Arrays.fill(setBases, 0);
    }

    /** Readies a candidate as it would be without the node, and tells whether it is worth weighing. */
    boolean prepare(int place) {
        boolean own = place < state.rows.size(node);
        int entry = clues.firstEntry[place];
        if (!own && clues.nextEntry[entry] == 0 && isSlight(clues.entryClue[entry])) {
            return false;
        }
        LinkRates links = estimates.links();
        int community = clues.candidates[place];
        double others = links.sizes[community] - (own ? 1 : 0);
        double volume = links.volumes[community] - (own ? data.strengths[node] * state.rows.value(node, place) : 0);
        // A node cannot link to more members than there are. Without this, a hub would be too large for a small
        // community.
        double cohesion = Math.min(links.cohesions[community], (others + 0.5) / data.linkCounts[node]);
        linkBases[place] = 1 - cohesion;
        linkLifts[place] = cohesion * (data.volume - data.strengths[node]) / Math.max(volume, 1e-9);
        logPriors[place] = Math.max(1, data.given.sparsity()) * QuickLog.of(others / links.memberships);
        return others > 0;
    }

    private boolean isSlight(int clue) {
        return clues.weights[clue] < SLIGHT_SHARE * clues.kindWeights[0];
    }

    /** Less the nats that it takes to name the candidate. */
    double logPrior(int place) {
        return logPriors[place];
    }

    double base(int place, int kind) {
        return kind == 0
                ? linkBases[place]
                : estimates.tastes().bases()[clues.candidates[place] * attributeCount + kind - 1];
    }

    private double lift(int place, int entry) {
        return clues.entrySize[entry] * (clues.entryClue[entry] < clues.linkCount ? linkLifts[place] : 1);
    }

    double support(int place) {
        double sum = 0;
        for (int entry = clues.firstEntry[place]; entry > 0; entry = clues.nextEntry[entry]) {
            int clue = clues.entryClue[entry];
            int kind = clues.kinds[clue];
            sum += clues.weights[clue]
                    * QuickLog.of(1 + lift(place, entry) / (base(place, kind) + setBases[kind] + setLifts[clue]));
        }
        return sum;
    }

    double baseline(int place) {
        double sum = 0;
        if (setSize == 0) {
            for (int kind = 0; kind < setBases.length; kind++) {
                sum += clues.kindWeights[kind] * QuickLog.of(base(place, kind));
            }
            return sum;
        }
        for (int kind = 0; kind < setBases.length; kind++) {
            trialBases[kind] = setBases[kind] + base(place, kind);
        }
        double share = 1.0 / (setSize + 1);
        for (int clue = 0; clue < clues.count; clue++) {
            sum += clues.weights[clue] * QuickLog.of((trialBases[clues.kinds[clue]] + setLifts[clue]) * share);
        }
        return sum;
    }

    void add(int place) {
        setSize++;
        for (int kind = 0; kind < setBases.length; kind++) {
            setBases[kind] += base(place, kind);
        }
        for (int entry = clues.firstEntry[place]; entry > 0; entry = clues.nextEntry[entry]) {
            setLifts[clues.entryClue[entry]] += lift(place, entry);
        }
    }
}
