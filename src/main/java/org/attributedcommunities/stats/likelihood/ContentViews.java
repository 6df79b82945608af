package org.attributedcommunities.stats.likelihood;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.core.attributes.Content;
import org.attributedcommunities.core.attributes.Reduction;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Proportions;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.linear.DenseRows;
import org.attributedcommunities.core.partition.Partition;

/** Several views of the nodes' content, each of which says how likely a node is in each community of a partition. */
public final class ContentViews {
    private final List<Term> terms = new ArrayList<>();
    private final List<SparseRows> tokens = new ArrayList<>();
    private final int attributeCount;
    private List<BitSet> heldByMembers = List.of();
    private int[] labels = {};

    /** One view for each attribute, in their order, and among enough nodes one more of their principal components. {@code withNearest} then adds a costly one, of the nearest nodes by those. */
    public ContentViews(int nodeCount, int labelled, List<Attribute> attributes, boolean withNearest, Job job) {
        attributeCount = attributes.size();
        int[] all = IntStream.range(0, nodeCount).toArray();
        for (Attribute attribute : attributes) {
            if (attribute instanceof Attribute.Vectors vectors) {
                terms.add(new SphericalTerm(vectors, all, attribute.weight(), job));
            } else {
                SparseRows rows = TokenTerm.rows(nodeCount, List.of(attribute), job);
                tokens.add(rows);
                terms.add(new TokenTerm(rows, all, attribute.weight(), job));
            }
        }
        if (Proportions.dwarfs(labelled, Reduction.COMPONENTS)
                && attributes.stream()
                        .anyMatch(attribute -> attribute.isWhole() && attribute.width() > Reduction.COMPONENTS)) {
            DenseRows reduced = Reduction.of(Content.matrix(nodeCount, attributes, job), Reduction.COMPONENTS, 0, job);
            if (reduced.width() > 0) {
                terms.add(new VectorTerm(reduced, 1, true, true, job));
                if (withNearest) {
                    terms.add(new NearestTerm(reduced, job));
                }
            }
        }
    }

    public int count() {
        return terms.size();
    }

    /** The views of single attributes, which come first. */
    public int attributeCount() {
        return attributeCount;
    }

    public void fit(Partition partition, Job job) {
        labels = partition.toArray();
        terms.forEach(term -> term.fit(partition, job));
        heldByMembers = tokens.stream()
                .map(rows -> {
                    BitSet held = new BitSet();
                    for (int node = 0; node < labels.length; node++) {
                        job.checkAt(node);
                        for (int slot = rows.start(node); slot < rows.end(node) && partition.isLabelled(node); slot++) {
                            held.set(rows.column(slot));
                        }
                    }
                    return held;
                })
                .toList();
    }

    /** The share of these nodes' words, tags and values that some labelled node holds too. 0 if they have none. */
    public double familiarity(int[] nodes) {
        double familiar = 0;
        double all = 0;
        for (int i = 0; i < tokens.size(); i++) {
            SparseRows rows = tokens.get(i);
            for (int node : nodes) {
                for (int slot = rows.start(node); slot < rows.end(node); slot++) {
                    all += rows.value(slot);
                    familiar += heldByMembers.get(i).get(rows.column(slot)) ? rows.value(slot) : 0;
                }
            }
        }
        return all > 0 ? familiar / all : 0;
    }

    /** Adds the nats for the node in each of the candidates, against all nodes together. Threads may call it at once. */
    public void add(int view, int node, Accumulator candidates) {
        terms.get(view).add(node, labels, candidates);
    }
}
