package org.attributedcommunities.stats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.attributedcommunities.core.attributes.Features;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.PartialAttribute;
import org.attributedcommunities.core.graph.SparseRows;

/**
 * How far linked nodes agree on an attribute: the one test for profile, 'auto', LICT and ACM.
 *
 * @param agreement the correlation between the two ends of an edge, with edges counted by their weight (Newman's
 *     assortativity, 2003). NaN where no edge joins two nodes with a value, or where those never differ
 * @param beyondChance whether that correlation is too high to be an accident
 * @param discriminant the factor on the similarity that tells linked pairs from random ones best: its mean along links,
 *     over its variance among random pairs. It is 0 unless the agreement is beyond chance
 */
public record Homophily(double agreement, boolean beyondChance, double discriminant) {
    private static final Homophily UNMEASURED = new Homophily(Double.NaN, false, 0);

    /** From this agreement on, it is strong. Empirical: 0.15 to 0.3 work. */
    public static final double STRONG = 0.2;

    /** The standard errors that are no accident. Derived: a useless attribute gets there once in 700 tries. */
    private static final double SIGNIFICANT = 3;

    /** A small graph has too few edges for that, so from this agreement on, half as many are enough. Empirical: 0.4 to 0.6 work. */
    private static final double PLAIN_AGREEMENT = 0.5;

    /** The nats that a shared value needs beyond the price of having searched all. Empirical: 6 to 11 work. */
    private static final double SHARED_VALUE_MARGIN = 8;

    /** How much more alike two nodes are than the ends of two different links. Threads may ask at once. */
    public interface Similarity {
        double between(int node, int other);

        /** That of the average end with itself; 0 if no two differ. */
        double variance();
    }

    /** An upper estimate of the heap that a test of the attribute needs. */
    public static long bytes(PartialAttribute attribute) {
        long nodes = attribute.nodes().length;
        return 12 * attribute.values().entryCount()
                + 48 * nodes
                + 32L * attribute.values().width()
                + 48 * Math.min(LinkSample.MOST, nodes * nodes);
    }

    public static Homophily of(Graph graph, PartialAttribute attribute, Job job) {
        LinkSample links = LinkSample.of(graph, attribute, job);
        return links.count() == 0
                ? UNMEASURED
                : along(
                        links,
                        CentredProduct.ofValues(attribute.values(), links.masses(attribute.nodes().length), job),
                        job);
    }

    public static Homophily along(LinkSample links, Similarity similarity, Job job) {
        double variance = similarity.variance();
        if (links.count() == 0 || variance <= 0) {
            return UNMEASURED;
        }
        double meanWeight = Arrays.stream(links.weights()).average().orElseThrow();
        double[] alike = new double[links.count()];
        job.forEach(
                alike.length, link -> alike[link] = similarity.between(links.firsts()[link], links.seconds()[link]));
        Excess linked = new Excess();
        for (int link = 0; link < links.count(); link++) {
            linked.add(links.weights()[link] / meanWeight * alike[link] / variance);
        }
        // Only rounding could take it outside.
        double agreement = Math.max(-1, Math.min(1, linked.sum() / links.count()));
        boolean beyondChance = linked.standardErrors() > (agreement > PLAIN_AGREEMENT ? SIGNIFICANT / 2 : SIGNIFICANT);
        return new Homophily(
                agreement,
                beyondChance,
                beyondChance ? agreement * variance / varianceByChance(links, similarity, job) : 0);
    }

    private static double varianceByChance(LinkSample links, Similarity similarity, Job job) {
        int pairs = Math.max(LinkSample.LEAST, links.count());
        // One pair of equals is granted, because rare values may never meet in the sample.
        double squares = similarity.variance() * similarity.variance()
                + job.sum(pairs, Job.grainOfLongWork(pairs), (worker, from, to) -> {
                    double sum = 0;
                    for (int pair = from; pair < to; pair++) {
                        int node = links.end(Hashing.below(1, pair, 2 * links.count()));
                        int other = links.end(Hashing.below(2, pair, 2 * links.count()));
                        sum += node == other ? 0 : Math.pow(similarity.between(node, other), 2);
                    }
                    return sum;
                });
        return squares / (pairs + 1);
    }

    /** A value that linked nodes share. It can mark one community although the attribute as a whole is noise. */
    public static Optional<String> sharedValue(Graph graph, PartialAttribute attribute, Job job) {
        if (attribute.values().type() == Attribute.Type.VECTOR) {
            return Optional.empty();
        }
        LinkSample links = LinkSample.of(graph, attribute, job);
        Attribute.Tokens tokens = Features.tokensOf(attribute.values());
        SparseRows rows = tokens.rows();
        double all = links.worth();
        double scale = all / Arrays.stream(links.weights()).sum();
        double[] ends = new double[tokens.width()];
        double[] shared = new double[tokens.width()];
        // Each end of a link is half of it.
        for (int end = 0; end < 2 * links.count(); end++) {
            job.checkAt(end);
            int node = links.end(end);
            double half = scale * links.weights()[end / 2] / 2;
            for (int slot = rows.start(node); slot < rows.end(node); slot++) {
                ends[rows.column(slot)] += half;
                shared[rows.column(slot)] += rows.contains(links.end(end ^ 1), rows.column(slot)) ? half : 0;
            }
        }
        IntFunction<Enrichment> enrichment = token -> Enrichment.of(shared[token], ends[token], ends[token] / all);
        return IntStream.range(0, ends.length)
                .boxed()
                .max(Comparator.comparingDouble(token -> enrichment.apply(token).evidence()))
                .filter(token -> enrichment.apply(token).isSignificant(ends.length, SHARED_VALUE_MARGIN))
                .map(tokens.labels()::get);
    }
}
