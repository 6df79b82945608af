package org.attributedcommunities.focusco.topic;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.graph.Proportions;
import org.attributedcommunities.stats.Evidence;

/** What some exemplars share in their words, tags or embeddings, and the nodes that share it too. */
public final class Topic {
    private final Resemblance resemblance;
    private final int[] exemplars;
    private final boolean beyondChance;
    /** In nats, against exemplars that are random nodes. */
    private final double evidence;

    private Topic(Resemblance resemblance, int[] exemplars, List<Likeness> tried) {
        this.resemblance = resemblance;
        this.exemplars = exemplars;
        double best = tried.stream().mapToDouble(Likeness::evidence).max().orElseThrow();
        beyondChance = best >= price(tried.size());
        // Links are left out of the evidence, or any property would seem to matter to exemplars that are linked.
        evidence = Math.max(best, ranks(resemblance::byContent).evidence());
    }

    /** In the themes that the caller weighed. */
    public static Topic given(Input input, List<Share> shares, int[] exemplars, Job job) {
        return new Topic(
                new Resemblance(input.graph(), shares, IntArrays.EMPTY_ARRAY, job),
                exemplars,
                shares.stream()
                        .map(share -> Likeness.of(share.theme(), exemplars, input.seed(), job))
                        .toList());
    }

    /** In the properties in which the exemplars are alike, or else the likeliest. Empty if they are less alike than random nodes in all. */
    public static Optional<Topic> learned(
            Input input, List<Likeness> tried, int[] exemplars, int[] counterExamples, Job job) {
        return tried.stream()
                .max(Comparator.comparingDouble(Likeness::evidence).thenComparingDouble(Likeness::lead))
                .filter(best -> best.lead() > 0)
                .map(best -> {
                    List<Likeness> admitted = tried.stream()
                            .filter(other ->
                                    other.equals(best) || (other.evidence() >= price(tried.size()) && other.lead() > 0))
                            .toList();
                    double total = admitted.stream().mapToDouble(Topic::say).sum();
                    List<Share> shares = admitted.stream()
                            .map(likeness -> new Share(likeness.theme(), say(likeness) / total))
                            .toList();
                    return new Topic(new Resemblance(input.graph(), shares, counterExamples, job), exemplars, tried);
                });
    }

    private static double say(Likeness likeness) {
        return likeness.lead() * likeness.theme().attribute().weight();
    }

    /** The nats that the evidence for one of so many properties needs. */
    public static double price(int tried) {
        return Math.log(tried) + Evidence.SIGNIFICANT;
    }

    private HeldOutRanks ranks(Function<int[], double[]> scorer) {
        return HeldOutRanks.of(exemplars, resemblance.graph().nodeCount(), scorer, resemblance.job());
    }

    /** The weights add up to 1. */
    public List<Share> shares() {
        return resemblance.shares();
    }

    public boolean isBeyondChance() {
        return beyondChance;
    }

    /** Single values say more, so they stay the focus if they have nearly all the evidence that the topic has. */
    public boolean yieldsTo(double nats) {
        return nats >= (1 - Proportions.STRAYS) * evidence;
    }

    /** The nats that speak for clusters on single values: 0 unless they hold nearly all exemplars. The first in each only says where to look. */
    public double evidenceOf(List<Community> clusters) {
        BitSet placed = new BitSet();
        double nats = 0;
        for (Community cluster : clusters) {
            int before = placed.cardinality();
            IntStream.range(0, exemplars.length)
                    .filter(i -> cluster.contains(exemplars[i]))
                    .forEach(placed::set);
            nats += Math.max(0, placed.cardinality() - before - 1)
                    * Math.log(resemblance.graph().nodeCount() / (double) cluster.size());
        }
        return Proportions.isNearlyAll(placed.cardinality(), exemplars.length) ? nats : 0;
    }

    /** Each node's score: from 0.5 at the topic's edge to 1 for the node that is most like the exemplars, and 0 outside. */
    public double[] membership() {
        int nodeCount = resemblance.graph().nodeCount();
        double[] scores = resemblance.byContentAndLinks(exemplars);
        double[] ascending = Arrays.stream(scores).sorted().toArray();
        int size =
                TopicSize.of(ranks(resemblance::byContentAndLinks), ascending, resemblance.halfAlikeCount(exemplars));
        double edge = ascending[nodeCount - size];
        double range = Math.max(Double.MIN_NORMAL, ascending[nodeCount - 1] - edge);
        Arrays.setAll(scores, node -> scores[node] < edge ? 0 : 0.5 + 0.5 * (scores[node] - edge) / range);
        Arrays.stream(resemblance.counterExamples()).forEach(node -> scores[node] = 0);
        return scores;
    }
}
