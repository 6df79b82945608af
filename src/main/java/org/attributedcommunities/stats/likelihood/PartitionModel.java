package org.attributedcommunities.stats.likelihood;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.linear.DenseRows;
import org.attributedcommunities.core.partition.Partition;

/** How likely a node's links and content are in each community of a partition. */
public final class PartitionModel {
    private final Term links;
    private final Optional<? extends Term> tokens;
    private final List<? extends Term> vectors;
    private final boolean hasVectorAttribute;
    private final Job job;

    /** What the links and the content count, where 1 is as usual. */
    public record Weights(double links, double content) {}

    PartitionModel(
            Term links,
            Optional<? extends Term> tokens,
            List<? extends Term> vectors,
            boolean hasVectorAttribute,
            Job job) {
        this.links = links;
        this.tokens = tokens;
        this.vectors = vectors;
        this.hasVectorAttribute = hasVectorAttribute;
        this.job = job;
    }

    /**
     * The model of a whole graph.
     *
     * @param reduced the content's principal components, if there are any
     * @param order for each node of the graph and of {@code reduced}, its number in the attributes
     */
    public static PartitionModel of(
            Graph graph,
            List<Attribute> attributes,
            Optional<DenseRows> reduced,
            int[] order,
            Weights weights,
            Job job) {
        boolean hasVectorAttribute = attributes.stream().anyMatch(Attribute.Vectors.class::isInstance);
        return new PartitionModel(
                new LinkTerm(graph, weights.links()),
                Optional.of(TokenTerm.rows(graph.nodeCount(), attributes, job))
                        .filter(rows -> rows.entryCount() > 0)
                        .map(rows -> new TokenTerm(rows, order, weights.content(), job)),
                reduced
                        .filter(rows -> !IntStream.range(0, rows.count()).allMatch(rows::isZero))
                        .map(rows -> new VectorTerm(rows, weights.content(), !hasVectorAttribute, false, job))
                        .stream()
                        .toList(),
                hasVectorAttribute,
                job);
    }

    public PartitionModel ofLinksAlone() {
        return new PartitionModel(links, Optional.empty(), List.of(), false, job);
    }

    /** The nats by which the partition explains the links better than no partition. */
    public double linkGain(Partition partition) {
        return gain(links, partition);
    }

    /**
     * The same for the content. The reduced content only speaks where tokens cannot, because the values of a single
     * category would look like perfect clusters to it.
     */
    public double contentGain(Partition partition) {
        return Stream.<Term>concat(tokens.stream(), vectors.stream().filter(term -> hasVectorAttribute))
                .mapToDouble(term -> gain(term, partition))
                .sum();
    }

    private double gain(Term term, Partition partition) {
        term.fit(partition, job);
        int[] labels = partition.toArray();
        List<Accumulator> scratch = job.perWorker(() -> new Accumulator(partition.count()));
        return job.sum(labels.length, 256, (worker, from, to) -> {
            Accumulator own = scratch.get(worker);
            double sum = 0;
            for (int node = from; node < to; node++) {
                if (labels[node] != Partition.NONE) {
                    own.clear();
                    own.add(labels[node], 0);
                    term.add(node, labels, own);
                    sum += own.get(labels[node]);
                }
            }
            return sum;
        });
    }

    void fit(Partition partition) {
        links.fit(partition, job);
        vectors.forEach(term -> term.fit(partition, job));
        tokens.ifPresent(term -> term.fit(partition, job));
    }

    /** The terms that cost little for each candidate. */
    void addLinksAndVectors(int node, int[] labels, Accumulator candidates) {
        links.add(node, labels, candidates);
        for (int i = 0; i < vectors.size(); i++) {
            vectors.get(i).add(node, labels, candidates);
        }
    }

    void addTokens(int node, int[] labels, Accumulator candidates) {
        if (tokens.isPresent()) {
            tokens.get().add(node, labels, candidates);
        }
    }
}
