package org.attributedcommunities.update.placing;

import java.util.Arrays;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.stats.Evidence;

/**
 * What each node tells its neighbours about their community, as in belief propagation on a degree-corrected block model
 * (Decelle, Krzakala, Moore and Zdeborová, Physical Review E 84, 2011).
 *
 * <pre>
 * vote  =  ln(1 + the node's chance of being a member / the community's share of all link ends)
 * </pre>
 *
 * <p>So a community that grows wins less from each link, and a node that is in doubt passes on little.
 */
final class LinkVotes {
    /** A new node votes for this many communities. A limit on memory; with half as many, one in fifty more is misplaced among forty. */
    private static final int KEPT = 16;

    /** A known member counts as this chance, since its place is no echo of its neighbours'. Empirical: 2 to 5 work. */
    private static final double MEMBER = 3;

    /** A node's links repeat each other's evidence, so each counts by its degree to the minus this. Empirical: 0.5 to 0.6 work. */
    private static final double REDUNDANCY = 0.55;

    private final Graph graph;
    private final SparseRows held;
    private final double[] nodeShares;
    private final double[] strengths;
    private final double[] endShares;
    private final double[] ofMember;

    /** Each new node has a stretch of these three: its likeliest labels for their size, their chances, and its votes. */
    private final int[] labels;

    private final float[] chances;
    private final float[] votes;

    /** For each new node, the vote that the next label would get. It is taken off, so that the choice of those kept favours none. */
    private final float[] floors;

    /** The labels as the neighbours see them. */
    private final int[] announced;

    /** {@code held} has the labels of the known nodes, and {@code nodeShares} each label's share of those. */
    LinkVotes(Graph graph, int newCount, SparseRows held, double[] nodeShares, Job job) {
        this.graph = graph;
        this.held = held;
        this.nodeShares = nodeShares;
        strengths = graph.strengths(job);
        endShares = new double[nodeShares.length];
        ofMember = new double[nodeShares.length];
        labels = Partition.unlabelled(KEPT * newCount);
        announced = Partition.unlabelled(labels.length);
        chances = new float[labels.length];
        votes = new float[labels.length];
        floors = new float[newCount];
        rebalance(job);
    }

    /** Counts the link ends with the new nodes' present chances, and weighs all votes by that. */
    void rebalance(Job job) {
        Arrays.fill(endShares, 0);
        double undecided = Evidence.PRIOR_COUNT;
        for (int node = 0; node < graph.nodeCount(); node++) {
            job.checkAt(node);
            for (int at = held.start(node); at < held.end(node); at++) {
                endShares[held.column(at)] += strengths[node] / held.size(node);
            }
            double rest = node < floors.length ? 1 : 0;
            for (int at = KEPT * node; isInStretch(labels, node, at); at++) {
                endShares[labels[at]] += chances[at] * strengths[node];
                rest -= chances[at];
            }
            undecided += Math.max(0, rest) * strengths[node];
        }
        double total = Arrays.stream(endShares).sum() + undecided;
        for (int label = 0; label < endShares.length; label++) {
            endShares[label] = (endShares[label] + undecided * nodeShares[label]) / total;
            ofMember[label] = vote(label, MEMBER);
        }
        job.forEach(floors.length, this::announce);
    }

    private boolean isInStretch(int[] stretches, int node, int at) {
        return node < floors.length && at < KEPT * (node + 1) && stretches[at] != Partition.NONE;
    }

    private double vote(int label, double chance) {
        return Math.log1p(chance / endShares[label]);
    }

    /** Sums the votes of a node's neighbours, each by the weight of its link. In nats. */
    void tally(int node, Accumulator sums) {
        sums.clear();
        double discount = Math.pow(graph.degree(node), -REDUNDANCY);
        for (int slot = graph.start(node); slot < graph.end(node); slot++) {
            int other = graph.target(slot);
            double weight = discount * graph.weight(slot);
            for (int at = held.start(other); at < held.end(other); at++) {
                sums.add(held.column(at), weight * ofMember[held.column(at)] / Math.sqrt(held.size(other)));
            }
            for (int at = KEPT * other; isInStretch(announced, other, at); at++) {
                sums.add(announced[at], weight * votes[at]);
            }
        }
    }

    /** Keeps a new node's chances, which it overwrites. Its neighbours see them once they are {@link #announce}d. */
    void cast(int node, Accumulator odds) {
        for (int i = 0; i < odds.size(); i++) {
            odds.scale(odds.key(i), 1 / endShares[odds.key(i)]);
        }
        for (int at = KEPT * node; at < KEPT * (node + 1); at++) {
            int label = odds.heaviest();
            labels[at] = odds.get(label) > 0 ? label : Partition.NONE;
            chances[at] = (float) (odds.get(label) * endShares[label]);
            odds.scale(label, 0);
        }
        floors[node] = (float) Math.log1p(odds.get(odds.heaviest()));
    }

    /** No thread may be tallying. */
    void announce(int node) {
        System.arraycopy(labels, KEPT * node, announced, KEPT * node, KEPT);
        for (int at = KEPT * node; isInStretch(labels, node, at); at++) {
            votes[at] = (float) Math.max(0, vote(labels[at], chances[at]) - floors[node]);
        }
    }
}
