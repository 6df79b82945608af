package org.attributedcommunities.update.placing;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.function.IntPredicate;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Boundaries;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.stats.likelihood.ContentViews;

/**
 * Judges one node after another against the communities of a {@link LevelModel}. Placing, inspecting and reruns all go by
 * these log-odds. One instance serves one thread.
 *
 * <pre>
 * ln prior  +  trust * the neighbours' {@link LinkVotes}  +  Σ over views of the content  trust * nats
 * </pre>
 */
public final class Judge {
    /** Among up to this many communities, a node may also join one that none of its neighbours is in. A limit on time. */
    public static final int FEW = 64;

    /** By label: the log-odds of each, once it has been {@link #rate}d. */
    final Accumulator candidates;

    private final LevelModel model;

    private final Accumulator links;
    private final Accumulator view;

    /** Which communities a node may be in. */
    interface Eligibility {
        boolean admits(int node, int label);
    }

    Judge(LevelModel model) {
        this.model = model;

        candidates = new Accumulator(model.labelCount());
        links = new Accumulator(model.labelCount());
        view = new Accumulator(model.labelCount());
    }

    /** Starts on a node, with the eligible communities that its neighbours vote for. */
    void gather(int node, Eligibility eligibility) {
        model.votes.tally(node, links);
        candidates.clear();
        for (int i = 0; i < links.size(); i++) {
            if (eligibility.admits(node, links.key(i))) {
                candidates.add(links.key(i), 0);
            }
        }
    }

    /** Further candidates. */
    void offer(int node, IntList labels, Eligibility eligibility) {
        for (int i = 0; i < labels.size(); i++) {
            if (eligibility.admits(node, labels.getInt(i))) {
                candidates.add(labels.getInt(i), 0);
            }
        }
    }

    void rate(int node) {
        for (int i = 0; i < candidates.size(); i++) {
            int label = candidates.key(i);
            candidates.add(label, withoutContent(label));
        }
        addContent(node);
    }

    /** Rules out the rated candidates without a vote, unless the content favours them by this many nats. Size alone must not beat a link. */
    void ruleOutUnlinked(double lead) {
        double ofLinked = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < candidates.size(); i++) {
            ofLinked = links.has(candidates.key(i)) ? Math.max(ofLinked, ofContent(candidates.key(i))) : ofLinked;
        }
        for (int i = 0; i < candidates.size(); i++) {
            int label = candidates.key(i);
            if (!links.has(label) && ofContent(label) < ofLinked + lead) {
                candidates.set(label, Double.NEGATIVE_INFINITY);
            }
        }
    }

    private double ofContent(int label) {
        return candidates.get(label) - withoutContent(label);
    }

    private double withoutContent(int label) {
        return model.logPrior(label) + model.trustInLinks() * links.get(label);
    }

    void addContent(int node) {
        model.addContent(node, candidates, view);
    }

    boolean resembles(int[] nodes, int label) {
        return model.resembles(nodes, label, view);
    }

    /** Turns the log-odds into chances that add up to 1. */
    void normalize() {
        double best = candidates.get(candidates.heaviest());
        double sum = 0;
        for (int i = 0; i < candidates.size(); i++) {
            int label = candidates.key(i);
            double odds = Math.exp(candidates.get(label) - best);
            candidates.set(label, odds);
            sum += odds;
        }
        for (int i = 0; i < candidates.size(); i++) {
            candidates.scale(candidates.key(i), 1 / sum);
        }
    }

    /** By links alone, for the nodes of a whole graph that are in none of its communities. {@code sets} has each node's. */
    public static Judge byLinks(Graph graph, List<int[]> sets, int communityCount, Job job) {
        return new Judge(new LevelModel(
                graph,
                0,
                new KnownMemberships(sets, Partition.unlabelled(communityCount), true),
                0,
                new ContentViews(graph.nodeCount(), 0, List.of(), false, job),
                Boundaries.NONE,
                job));
    }

    /** The likeliest of the communities that pass and that the node links to, or the {@code fallback} if there is none. */
    public int choose(int node, IntPredicate passes, int fallback) {
        gather(node, (any, label) -> passes.test(model.community(label)));
        rate(node);
        return candidates.size() == 0 ? fallback : model.community(candidates.heaviest());
    }
}
