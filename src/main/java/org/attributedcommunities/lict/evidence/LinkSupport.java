package org.attributedcommunities.lict.evidence;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.stats.Excess;

/** Tests whether linked nodes are more alike on an attribute than random pairs are. */
final class LinkSupport {
    /** The most links that are compared at first. A limit on time. */
    private static final int SAMPLE = 20_000;

    /** The comparing ends early at this many standard errors. Derived: the mean is then known to within 8%. */
    private static final double CERTAIN = 12;

    /** The random pairs are as many as the links that were compared, and at least this many. Empirical. */
    private static final int LEAST_PAIRS = 1000;

    /** Before all attributes are given up, this many times as many links are compared. Empirical. */
    private static final int CLOSER_LOOK = 10;

    /** The standard errors that are no accident. Derived: a useless attribute gets there once in 700 tries. */
    private static final double SIGNIFICANT = 3;

    /** A small graph has too few links for that, so this correlation along them is enough too. Empirical. */
    private static final double PLAIN_CORRELATION = 0.5;

    private final Graph links;
    private final int[] sources;
    private final int[] slots;
    private final RandomPairs pairs;
    private final Job job;

    private LinkSupport(Graph links, int sample, long seed, Job job) {
        this.links = links;
        this.job = job;
        double share = sample / (double) Math.max(1, links.edgeCount());
        IntArrayList ends = new IntArrayList();
        IntArrayList chosen = new IntArrayList();
        for (int node = 0; node < links.nodeCount(); node++) {
            job.checkAt(node);
            for (int slot = links.start(node), end = links.endOfEarlier(node); slot < end; slot++) {
                if (Hashing.unit(seed, slot) < share) {
                    ends.add(node);
                    chosen.add(slot);
                }
            }
        }
        int[] order = Hashing.permutation(Hashing.mix(seed, -1), ends.size());
        sources = Arrays.stream(order).map(ends::getInt).toArray();
        slots = Arrays.stream(order).map(chosen::getInt).toArray();
        pairs = new RandomPairs(links.nodeCount(), sample, seed);
    }

    /** The {@link #weight} of each attribute. */
    static double[] weights(Input input, Job job) {
        Graph links = input.graph();
        double[] weights = new LinkSupport(links, SAMPLE, input.seed(), job).weights(input.attributes());
        return SAMPLE < links.edgeCount() && Arrays.stream(weights).allMatch(weight -> weight == 0)
                ? new LinkSupport(links, CLOSER_LOOK * SAMPLE, input.seed(), job).weights(input.attributes())
                : weights;
    }

    private double[] weights(List<Attribute> attributes) {
        return attributes.stream().mapToDouble(this::weight).toArray();
    }

    /**
     * The factor on the attribute's similarity that tells linked pairs from random ones best: its mean along links,
     * over its variance among random pairs. It is 0 unless that mean is beyond chance.
     */
    private double weight(Attribute attribute) {
        CentredCosine similarity = new CentredCosine(links.nodeCount(), attribute, job);
        double[] halves = new double[2];
        Excess linked = new Excess();
        double volume = 0;
        int i = 0;
        for (; i < slots.length && linked.standardErrors() < CERTAIN; i++) {
            job.checkAt(i);
            linked.add(links.weight(slots[i]) * similarity.between(sources[i], links.target(slots[i]), halves));
            volume += links.weight(slots[i]);
        }
        double needed = linked.sum() > PLAIN_CORRELATION * similarity.variance() * volume ? 1 : SIGNIFICANT;
        if (linked.standardErrors() <= needed) {
            return 0;
        }
        Excess random = new Excess();
        // One pair of equals is granted, because rare values may never meet in the sample.
        random.add(similarity.variance());
        int pairCount = Math.min(pairs.count(), Math.max(LEAST_PAIRS, i));
        for (int pair = 0; pair < pairCount; pair++) {
            job.checkAt(pair);
            random.add(similarity.between(pairs.first(pair), pairs.second(pair), halves));
        }
        return (linked.sum() / volume) / (random.squares() / (pairCount + 1));
    }
}
