package org.attributedcommunities.stats.likelihood;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.stats.Evidence;

/**
 * A degree-corrected block model. A pair expects the product of its strengths over the volume, times its community's
 * rate if it is within one, and else times the rate between communities.
 */
final class LinkTerm implements Term, Cohesion {
    private final Graph links;
    private final double[] strengths;
    private final double volume;
    private final double factor;

    /** The nats of a unit of weight: uneven weights are worth fewer links, and each link is met from both ends. */
    private final double worth;

    private final BitSet marked = new BitSet();
    private double[] volumes = {};
    private double[] rates = {};
    private double[] logRatios = {};
    private double rateBetween = 1;
    private double logRateBetween;

    LinkTerm(Graph links, double weight) {
        this.links = links;
        strengths = links.strengths();
        volume = Math.max(Double.MIN_NORMAL, Arrays.stream(strengths).sum());

        double squares = links.squaredWeights();
        worth = squares > 0 ? Math.min(1, weight) * volume / squares / 2 : 0;
        factor = weight;
    }

    @Override
    public void fit(Partition partition, Job job) {
        double[] inner = partition.totals(partition.innerStrengths(links, job));
        volumes = partition.totals(strengths);
        double[] expected =
                Arrays.stream(volumes).map(part -> part * part / volume).toArray();
        // One link more, both seen and expected, keeps the rates off 0.
        rateBetween = (volume - Arrays.stream(inner).sum() + 1)
                / (volume - Arrays.stream(expected).sum() + 1);
        logRateBetween = Math.log(rateBetween);
        rates = IntStream.range(0, inner.length)
                .mapToDouble(label -> Math.max(rateBetween, (inner[label] + 1) / (expected[label] + 1)))
                .toArray();
        logRatios =
                Arrays.stream(rates).map(rate -> Math.log(rate / rateBetween)).toArray();
    }

    @Override
    public void add(int node, int[] labels, Accumulator candidates) {
        for (int slot = links.start(node); slot < links.end(node); slot++) {
            int label = labels[links.target(slot)];
            if (label != Partition.NONE && candidates.has(label)) {
                candidates.add(label, factor * links.weight(slot) * logRatios[label]);
            }
        }
        for (int i = 0; i < candidates.size(); i++) {
            int label = candidates.key(i);
            double others = volumes[label] - (label == labels[node] ? strengths[node] : 0);
            double expectedRate = rateBetween + (rates[label] - rateBetween) * others / volume;
            candidates.add(label, factor * strengths[node] * (logRateBetween - expectedRate + 1));
        }
    }

    @Override
    public double cohesion(int[] members) {
        marked.clear();
        for (int node : members) {
            marked.set(node);
        }
        double inner = 0;
        double own = 0;
        for (int node : members) {
            own += strengths[node];
            for (int slot = links.start(node); slot < links.end(node); slot++) {
                inner += marked.get(links.target(slot)) ? links.weight(slot) : 0;
            }
        }
        return worth * Evidence.ofExcess(inner, own, own / volume);
    }
}
