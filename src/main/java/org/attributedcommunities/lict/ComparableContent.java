package org.attributedcommunities.lict;

import java.util.Optional;
import org.attributedcommunities.core.attributes.Reduction;
import org.attributedcommunities.core.attributes.Smoothing;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.linear.Cells;
import org.attributedcommunities.core.linear.DenseRows;
import org.attributedcommunities.core.linear.DenseSimilarity;
import org.attributedcommunities.core.linear.Similarity;
import org.attributedcommunities.core.linear.SparseSimilarity;
import org.attributedcommunities.lict.evidence.Balance;

/**
 * The nodes' content in a form that can be compared, with the links in the same numbering.
 *
 * @param reduced the rows that are compared, unless those are the tokens themselves
 */
record ComparableContent(Similarity similarity, Optional<Smoothing> reduced, Graph links, Renumbering numbering) {
    /** The paper's form: every token is a dimension. */
    static ComparableContent raw(Balance balance, Job job) {
        return new ComparableContent(
                new SparseSimilarity(balance.content(job)),
                Optional.empty(),
                balance.links(),
                Renumbering.none(balance.links().nodeCount()));
    }

    /** Ours: the principal components, smoothed over the links. */
    static ComparableContent reduced(Balance balance, LictParameters parameters, long seed, Job job) {
        DenseRows components = Reduction.of(balance.matrix(job), parameters.dimensions(), seed, job);
        Smoothing smoothing = Smoothing.meanOfSteps(balance.links(), components, parameters.smoothing(), job);
        Optional<Cells> cells = smoothing.content().rowsInUse(job).length > DenseSimilarity.EXACT_NODES
                ? Optional.of(Cells.of(smoothing.content(), seed, job))
                : Optional.empty();
        Renumbering numbering = cells.map(found -> new Renumbering(found.order()))
                .orElseGet(() -> Renumbering.none(balance.links().nodeCount()));
        DenseRows rows = numbering.apply(smoothing.content(), job);
        return new ComparableContent(
                new DenseSimilarity(rows, seed, cells.map(Cells::inOwnOrder)),
                Optional.of(new Smoothing(rows, smoothing.steps())),
                numbering.apply(balance.links(), job),
                numbering);
    }
}
