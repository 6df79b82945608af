package org.attributedcommunities.cesna;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.compute.Accumulator;
import org.attributedcommunities.graph.SparseRows;

/** Places nodes without links by their attributes. The link model would hold their lack of links against any choice. */
final class UnlinkedNodes {
    private UnlinkedNodes() {}

    /** For each community, the unlinked nodes whose attributes fit it best, and well enough to pay for a membership. */
    static List<IntArrayList> place(Problem problem, Model model) {
        List<int[]> favoured = IntStream.range(0, model.communityCount())
                .mapToObj(model::weightsOf)
                .map(weights -> IntStream.range(0, weights.size())
                        .filter(i -> weights.values()[i] > 0)
                        .map(i -> weights.features()[i])
                        .toArray())
                .toList();
        SparseRows favouring =
                SparseRows.of(favoured, problem.features().count()).transpose(problem.job());
        SparseRows held = problem.features().rows();
        List<IntArrayList> placed =
                Stream.generate(IntArrayList::new).limit(model.communityCount()).toList();
        NodeView view = new NodeView(problem, model);
        Accumulator gains = new Accumulator(model.communityCount());
        for (int node = 0; node < problem.nodeCount(); node++) {
            if (problem.graph().degree(node) > 0 || model.membershipCount(node) > 0) {
                continue;
            }
            problem.job().check();
            view.load(node);
            gains.clear();
            for (int slot = held.start(node); slot < held.end(node); slot++) {
                for (int at = favouring.start(held.column(slot)); at < favouring.end(held.column(slot)); at++) {
                    int community = favouring.column(at);
                    if (!gains.has(community) && model.sizes[community] > 0) {
                        double typical = model.totals[community] / model.sizes[community];
                        double fit = view.gain(community, typical) + typical * view.others(community);
                        gains.add(community, fit - problem.membershipPrice(model.sizes[community]) / 2);
                    }
                }
            }
            int best = gains.heaviest();
            if (best >= 0 && gains.get(best) > 0) {
                placed.get(best).add(node);
            }
        }
        return placed;
    }
}
