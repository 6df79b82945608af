package org.attributedcommunities.likelihood;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.attributes.Content;
import org.attributedcommunities.attributes.Reduction;
import org.attributedcommunities.compute.Accumulator;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.Attribute;
import org.attributedcommunities.linear.DenseRows;
import org.attributedcommunities.partition.Partition;

/** Several views of the nodes' content, each of which says how likely a node is in each community of a partition. */
public final class ContentViews {
    /** The principal components of the view that mixes all attributes. Empirical, as in LICT. */
    private static final int DIMENSIONS = 32;

    /** They are fitted where there are this many labelled nodes for each. Empirical. */
    private static final int NODES_PER_DIMENSION = 4;

    private final List<Term> terms = new ArrayList<>();
    private int[] labels = {};

    /** One view for each attribute, in their order, and among enough nodes one more of their principal components. */
    public ContentViews(int nodeCount, int labelled, List<Attribute> attributes, Job job) {
        int[] all = IntStream.range(0, nodeCount).toArray();
        for (Attribute attribute : attributes) {
            terms.add(
                    attribute instanceof Attribute.Vectors vectors
                            ? new SphericalTerm(vectors, all, attribute.weight(), job)
                            : new TokenTerm(
                                    TokenTerm.rows(nodeCount, List.of(attribute), job), all, attribute.weight(), job));
        }
        if (labelled >= NODES_PER_DIMENSION * DIMENSIONS
                && attributes.stream().anyMatch(attribute -> attribute.isWhole() && attribute.width() > DIMENSIONS)) {
            DenseRows reduced = Reduction.of(Content.of(nodeCount, attributes, job), DIMENSIONS, 0, job);
            if (reduced.width() > 0) {
                terms.add(new VectorTerm(reduced, 1, true, job));
            }
        }
    }

    public int count() {
        return terms.size();
    }

    public void fit(Partition partition, Job job) {
        labels = partition.toArray();
        terms.forEach(term -> term.fit(partition, job));
    }

    /** Adds the nats for the node in each of the candidates, against all nodes together. Threads may call it at once. */
    public void add(int view, int node, Accumulator candidates) {
        terms.get(view).add(node, labels, candidates);
    }
}
