package org.attributedcommunities.stats.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.stats.Evidence;

/** The model within one community, which knows nothing of the nodes outside it. One instance serves one thread. */
public final class InnerModel {
    /** This many of a node's tokens count in full. Empirical: 2.5 to 5 work. With more, real texts split into very small groups. */
    private static final double FULL_TOKENS = 2.5;

    private final PartitionModel model;
    private final List<Cohesion> terms = new ArrayList<>();
    private final int nodeCount;

    /** The content of the whole graph, from which each community takes its own. */
    public record Contents(SparseRows tokens, List<Attribute.Vectors> vectors, PartitionModel.Weights weights) {
        public static Contents of(int nodeCount, List<Attribute> attributes, PartitionModel.Weights weights, Job job) {
            return new Contents(
                    TokenTerm.rows(nodeCount, attributes, job),
                    attributes.stream()
                            .filter(Attribute.Vectors.class::isInstance)
                            .map(Attribute.Vectors.class::cast)
                            .toList(),
                    weights);
        }
    }

    /**
     * @param rows for each node of {@code links}, its number in the contents
     * @param scratch has a place for each token
     */
    public InnerModel(Graph links, Contents contents, int[] rows, Accumulator scratch, Job job) {
        nodeCount = links.nodeCount();
        double weight = Math.min(1, contents.weights().content());
        LinkTerm linkTerm = new LinkTerm(links, contents.weights().links());
        Optional<TokenTerm> tokens = Optional.of(shared(contents.tokens(), rows, scratch, job))
                .filter(shared -> shared.entryCount() > 0)
                .map(shared -> new TokenTerm(
                        shared, IntStream.range(0, nodeCount).toArray(), weight * redundancy(shared), job));
        List<SphericalTerm> vectors = contents.vectors().stream()
                .map(attribute -> new SphericalTerm(attribute, rows, weight, job))
                .toList();
        model = new PartitionModel(linkTerm, tokens, vectors, !vectors.isEmpty(), job);
        terms.add(linkTerm);
        tokens.ifPresent(terms::add);
        terms.addAll(vectors);
    }

    /** The words of a long text repeat each other, and any few texts that share a passage would pass for a community. */
    private static double redundancy(SparseRows tokens) {
        return Evidence.discount(tokens.entryCount() / (double) tokens.rowCount(), FULL_TOKENS);
    }

    /** These rows, with only the tokens that several of them hold, numbered anew. */
    private static SparseRows shared(SparseRows tokens, int[] rows, Accumulator holders, Job job) {
        holders.clear();
        tokens.tally(rows, holders);
        int[] kept = IntStream.range(0, holders.size())
                .map(holders::key)
                .filter(token -> holders.get(token) > 1)
                .sorted()
                .toArray();
        SparseRows.Builder shared = new SparseRows.Builder(
                rows.length,
                (long) Arrays.stream(kept).mapToDouble(holders::get).sum(),
                true);
        holders.clear();
        for (int number = 0; number < kept.length; number++) {
            holders.add(kept[number], number);
        }
        for (int row : rows) {
            job.checkAt(row);
            for (int slot = tokens.start(row); slot < tokens.end(row); slot++) {
                if (holders.has(tokens.column(slot))) {
                    shared.add((int) holders.get(tokens.column(slot)), tokens.value(slot));
                }
            }
            shared.endRow();
        }
        return shared.build(kept.length);
    }

    public PartitionModel model() {
        return model;
    }

    /**
     * The nats that a group of ascending nodes tells about their links and content, less those that it takes to say that
     * they are in it and to state its rate of links. The groups of a split add up.
     */
    public double worth(int[] members) {
        double worth = members.length * Math.log(members.length / (double) nodeCount) - Math.log(nodeCount);
        for (Cohesion term : terms) {
            worth += term.cohesion(members);
        }
        return worth;
    }
}
