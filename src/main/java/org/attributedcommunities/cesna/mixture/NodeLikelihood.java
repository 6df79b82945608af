package org.attributedcommunities.cesna.mixture;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import org.attributedcommunities.core.linear.QuickLog;

/**
 * The log-likelihood of one node's observations under a growing set of communities, against chance. A community makes all
 * observations of a kind {@code base} times as likely as chance does, and some of them {@code lift} times more. So with one
 * more candidate, the set has
 *
 * <pre>
 * Σ over observations  weight * log(mean over the communities of (base + lift))  =  baseline + support
 * </pre>
 *
 * <p>where the baseline leaves out the candidate's lifts. One instance serves one thread.
 */
final class NodeLikelihood {
    /** A candidate with a single link and no value for it is passed over if that has less than this share of the weight of the links. A
     * limit on time.
     */
    private static final double SLIGHT_SHARE = 0.12;

    final Candidates candidates;
    private final Observations data;
    private final Affiliations state;
    private final Estimates estimates;
    private final ValueLikelihood values;
    private final double priceFactor;
    private final double[] linkBases;
    private final double[] linkLifts;
    private final double[] logPriors;

    private double[] setLifts = DoubleArrays.EMPTY_ARRAY;
    private double setBase;
    private int setSize;
    private int node;
    private int firstSlot;
    private int linkCount;
    private double linkScale;

    NodeLikelihood(Observations data, Affiliations state, Estimates estimates) {
        this.data = data;
        this.state = state;
        this.estimates = estimates;
        priceFactor = Math.max(1, data.given.sparsity());
        candidates = new Candidates(data, state);
        values = new ValueLikelihood(data, estimates.profiles(), state.communityCount);
        linkBases = new double[state.communityCount];
        linkLifts = new double[state.communityCount];
        logPriors = new double[state.communityCount];
    }

    /** The set starts empty. */
    void load(int newNode) {
        node = newNode;
        firstSlot = data.graph.start(node);
        linkCount = data.graph.degree(node);
        linkScale = data.linkScales[node];
        candidates.load(node, estimates.profiles().favouredBy());
        values.load(node, candidates.communities, candidates.count);
        setSize = 0;
    }

    /** Only the candidates in these places, all prepared, may then join the set or be weighed with it. */
    void focus(int[] places, int count) {
        values.focus(candidates.communities, places, count);
        setBase = 0;
        setLifts = DoubleArrays.grow(setLifts, linkCount);
        Arrays.fill(setLifts, 0, linkCount, 0);
    }

    /** False only if its support and prior together are below the bar. That is quick to tell where it has no links. */
    boolean mayPromise(int place, double bar) {
        int community = candidates.communities[place];
        return candidates.firstEntry[place] > 0
                || values.supportAlone(community) + priceFactor * estimates.links().logShares[community] >= bar;
    }

    /** Readies a candidate as it would be without the node, and tells whether it is worth weighing. */
    boolean prepare(int place) {
        boolean own = place < state.rows.size(node);
        if (!own && isSlight(place)) {
            return false;
        }
        LinkRates links = estimates.links();
        int community = candidates.communities[place];
        double others = links.sizes[community] - (own ? 1 : 0);
        double volume = links.volumes[community] - (own ? data.strengths[node] * state.rows.value(node, place) : 0);
        // A node cannot link to more members than there are. Without this, a hub would be too large for a small
        // community.
        double cohesion = Math.min(links.cohesions[community], (others + 0.5) / data.linkCounts[node]);
        linkBases[place] = 1 - cohesion;
        linkLifts[place] = cohesion * (data.volume - data.strengths[node]) / Math.max(volume, 1e-9);
        logPriors[place] = priceFactor * (own ? QuickLog.of(others / links.memberships) : links.logShares[community]);
        return others > 0;
    }

    private boolean isSlight(int place) {
        int entry = candidates.firstEntry[place];
        return entry > 0
                && candidates.nextEntry[entry] == 0
                && values.supportAlone(candidates.communities[place]) == 0
                && data.graph.weight(firstSlot + candidates.entryLink[entry]) < SLIGHT_SHARE * data.strengths[node];
    }

    /** Less the nats that it takes to name the candidate. */
    double logPrior(int place) {
        return logPriors[place];
    }

    double support(int place) {
        int community = candidates.communities[place];
        return linkScale * (data.graph.isWeighted() ? weightedLinkSupport(place) : linkSupport(place))
                + (setSize == 0 ? values.supportAlone(community) : values.support(community));
    }

    private double weightedLinkSupport(int place) {
        double sum = 0;
        for (int entry = candidates.firstEntry[place]; entry > 0; entry = candidates.nextEntry[entry]) {
            sum += data.graph.weight(firstSlot + candidates.entryLink[entry])
                    * QuickLog.of(1 + candidates.entryShare[entry] * linkLifts[place] / rateWithout(place, entry));
        }
        return sum;
    }

    /** Links of one weight share a logarithm. */
    private double linkSupport(int place) {
        double sum = 0;
        for (int entry = candidates.firstEntry[place]; entry > 0; ) {
            double with = 1;
            double without = 1;
            for (int i = 0; i < QuickLog.FACTORS && entry > 0; i++, entry = candidates.nextEntry[entry]) {
                double rate = rateWithout(place, entry);
                without *= rate;
                with *= rate + candidates.entryShare[entry] * linkLifts[place];
            }
            sum += QuickLog.of(with / without);
        }
        return sum;
    }

    private double rateWithout(int place, int entry) {
        return setSize == 0 ? linkBases[place] : linkBases[place] + setBase + setLifts[candidates.entryLink[entry]];
    }

    double baseline(int place) {
        int community = candidates.communities[place];
        if (setSize == 0) {
            return linkScale * data.strengths[node] * QuickLog.of(linkBases[place]) + values.baselineAlone(community);
        }
        double share = 1.0 / (setSize + 1);
        return linkScale * linkBaseline(setBase + linkBases[place], share) + values.baseline(community, share);
    }

    private double linkBaseline(double base, double share) {
        if (!data.graph.isWeighted()) {
            return QuickLog.sumOf(setLifts, 0, linkCount, base, share);
        }
        double sum = 0;
        for (int link = 0; link < linkCount; link++) {
            sum += data.graph.weight(firstSlot + link) * QuickLog.of((base + setLifts[link]) * share);
        }
        return sum;
    }

    void add(int place) {
        setSize++;
        setBase += linkBases[place];
        for (int entry = candidates.firstEntry[place]; entry > 0; entry = candidates.nextEntry[entry]) {
            setLifts[candidates.entryLink[entry]] += candidates.entryShare[entry] * linkLifts[place];
        }
        values.add(candidates.communities[place]);
    }
}
