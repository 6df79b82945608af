package org.attributedcommunities.acm;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.stats.Enrichment;
import org.attributedcommunities.stats.Evidence;
import org.attributedcommunities.stats.Homophily;

/** Tells what a set of nodes really shares from what it shares by chance. One instance serves one thread. */
final class Significance {
    /** A shared value is held by at least this share of the members. Empirical: 0.55 to 0.65 work. */
    private static final double MAJORITY = 0.6;

    private final Concern concern;
    private final AgreementCounts agreeing;

    Significance(Concern concern) {
        this.concern = concern;
        agreeing = new AgreementCounts(concern);
    }

    /** The members' typical value on each concerned attribute. */
    float[] centres(int[] members) {
        float[] centres = new float[concern.concerned.length];
        for (int i = 0; i < centres.length; i++) {
            centres[i] = concern.centre(concern.concerned[i], members);
        }
        return centres;
    }

    /** On how many concerned attributes the node differs from the centres. */
    int disagreements(int node, float[] centres) {
        int count = 0;
        for (int i = 0; i < centres.length; i++) {
            count += concern.agrees(concern.concerned[i], node, centres[i]) ? 0 : 1;
        }
        return count;
    }

    boolean keepsConcern(int[] members, float[] centres) {
        return IntStream.range(0, centres.length)
                .allMatch(i -> concern.holders(concern.concerned[i], members, centres[i]) >= MAJORITY * members.length);
    }

    /** Whether more of the nodes agree on each concerned attribute than chance would give in any such group. */
    boolean isRichInConcern(int[] nodes, float[] centres) {
        return nodes.length > 1
                && IntStream.range(0, centres.length)
                        .allMatch(i -> Evidence.ofExcess(
                                        concern.holders(concern.concerned[i], nodes, centres[i]),
                                        nodes.length,
                                        concern.chance(concern.concerned[i], centres[i]))
                                >= price(i));
    }

    /** Where nearly all links keep to an attribute, a group that shares it is no surprise. */
    private double price(int index) {
        return Math.log(concern.graph.nodeCount()) * (1 - concern.homophilies[index] * concern.homophilies[index]);
    }

    /** Whether links keep to every concerned attribute throughout the graph. */
    boolean followsLinks() {
        return Arrays.stream(concern.homophilies).allMatch(homophily -> homophily >= Homophily.STRONG);
    }

    /**
     * Whether each concerned attribute draws links on its own. Among the members' edges to nodes that agree on the
     * other concerned attributes, more must agree on this one than chance gives. A few people in one dormitory who
     * happen to share a major fail this, however well linked the dormitory is.
     */
    boolean drawsLinks(int[] members, float[] centres) {
        return linkEvidence(members, centres) >= Math.log(concern.graph.nodeCount());
    }

    /** The evidence of {@link #drawsLinks} for the least convincing attribute, in the edges or in their weights. */
    double linkEvidence(int[] members, float[] centres) {
        double counted = linkEvidence(members, centres, false);
        return concern.graph.isWeighted() ? Math.max(counted, linkEvidence(members, centres, true)) : counted;
    }

    private double linkEvidence(int[] members, float[] centres, boolean weighted) {
        Graph graph = concern.graph;
        double sum = 0;
        double squares = 0;
        double full = 0;
        double[] lackingOnly = new double[centres.length];
        for (int node : members) {
            concern.job.checkAt(node);
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                int other = graph.target(slot);
                int disagreements = disagreements(other, centres);
                // An edge between two members is met from both ends.
                double once = disagreements <= 1 && Arrays.binarySearch(members, other) >= 0 ? 0.5 : 1;
                double weight = weighted ? graph.weight(slot) : 1;
                sum += once * weight;
                squares += once * weight * weight;
                full += disagreements == 0 ? once * weight : 0;
                for (int i = 0; i < centres.length && disagreements == 1; i++) {
                    lackingOnly[i] += concern.agrees(concern.concerned[i], other, centres[i]) ? 0 : once * weight;
                }
            }
        }
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < centres.length; i++) {
            least = Math.min(
                    least,
                    Evidence.ofExcess(full, full + lackingOnly[i], concern.chance(concern.concerned[i], centres[i])));
        }
        // Uneven weights are worth fewer links than even ones.
        return squares > 0 ? least * (sum / squares) : least;
    }

    /** Whether the edges within the whole set the part apart from the rest of it. Both ascend. */
    boolean standsApart(int[] part, int[] whole) {
        Graph graph = concern.graph;
        // The weight of the edges' ends, by how many of an edge's two nodes are in the part.
        double[] ends = new double[3];
        double squares = 0;
        int inPart = 0;
        for (int node : whole) {
            concern.job.checkAt(node);
            int side = Arrays.binarySearch(part, node) >= 0 ? 1 : 0;
            inPart += side;
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                if (Arrays.binarySearch(whole, graph.target(slot)) >= 0) {
                    double weight = graph.weight(slot);
                    ends[side + (Arrays.binarySearch(part, graph.target(slot)) >= 0 ? 1 : 0)] += weight;
                    squares += weight * weight;
                }
            }
        }
        double across = ends[1] / 2;
        double told = Evidence.toName(ends[0] + across, ends[2] + across)
                - Evidence.toName(ends[0], across, across, ends[2]) / 2;
        // Uneven weights are worth fewer links than even ones.
        return told * (ends[0] + ends[1] + ends[2]) / squares > Evidence.toName(inPart, whole.length - inPart);
    }

    /** The concerned attributes, and every other that most members share and chance does not explain. */
    int[] subspace(int[] members) {
        agreeing.count(members);
        IntStream shared = agreeing.dimensions().filter(dimension -> {
            concern.job.check();
            float centre = concern.centre(dimension, members);
            int holders = agreeing.of(dimension, centre);
            return holders >= MAJORITY * members.length
                    && Enrichment.of(holders - 1, members.length - 1, concern.chance(dimension, centre))
                            .isSignificant(concern.dimensions.count(), Evidence.SIGNIFICANT);
        });
        return IntStream.concat(shared, Arrays.stream(concern.concerned))
                .distinct()
                .sorted()
                .toArray();
    }

    /** What a node's values on those dimensions of the members' subspace that count say about its being one of them. */
    SharedValues sharedBy(int[] members, IntPredicate counts) {
        int[] subspace = Arrays.stream(subspace(members)).filter(counts).toArray();
        return new SharedValues(concern, members, agreeing, subspace);
    }
}
