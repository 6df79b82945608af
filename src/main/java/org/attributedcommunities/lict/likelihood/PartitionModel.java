package org.attributedcommunities.lict.likelihood;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.compute.Accumulator;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.Attribute;
import org.attributedcommunities.graph.Graph;
import org.attributedcommunities.linear.DenseRows;
import org.attributedcommunities.partition.Partition;

/** How likely a node's links and content are in each community of a partition. */
public final class PartitionModel {
    private final Term links;
    private final Optional<Term> tokens;
    private final Optional<Term> vectors;
    private final boolean hasVectorAttribute;
    private final Job job;

    /** What the links and the content count, where 1 is as usual. */
    public record Weights(double links, double content) {}

    /**
     * @param reduced the content's principal components, if there are any
     * @param order for each node of the graph and of {@code reduced}, its number in the attributes
     */
    public PartitionModel(
            Graph graph,
            List<Attribute> attributes,
            Optional<DenseRows> reduced,
            int[] order,
            Weights weights,
            Job job) {
        this.job = job;
        List<Attribute> discrete = attributes.stream()
                .filter(attribute -> attribute.type() != Attribute.Type.VECTOR)
                .toList();
        hasVectorAttribute = discrete.size() < attributes.size();
        links = new LinkTerm(graph, weights.links());
        tokens = Optional.of(TokenTerm.rows(graph.nodeCount(), discrete, job))
                .filter(rows -> rows.entryCount() > 0)
                .map(rows -> new TokenTerm(rows, order, weights.content(), job));
        vectors = reduced.filter(rows -> !IntStream.range(0, rows.count()).allMatch(rows::isZero))
                .map(rows -> new VectorTerm(rows, weights.content(), job));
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
        return Stream.concat(tokens.stream(), vectors.filter(term -> hasVectorAttribute).stream())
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
        Stream.of(Optional.of(links), vectors, tokens)
                .flatMap(Optional::stream)
                .forEach(term -> term.fit(partition, job));
    }

    /** The terms that cost little for each candidate. */
    void addLinksAndVectors(int node, int[] labels, Accumulator candidates) {
        links.add(node, labels, candidates);
        if (vectors.isPresent()) {
            vectors.get().add(node, labels, candidates);
        }
    }

    void addTokens(int node, int[] labels, Accumulator candidates) {
        if (tokens.isPresent()) {
            tokens.get().add(node, labels, candidates);
        }
    }
}
