package org.attributedcommunities.cesna;

import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.compute.Accumulator;
import org.attributedcommunities.graph.Features;
import org.attributedcommunities.graph.Graph;

/**
 * The objective of equation 4, in time proportional to edges times memberships. The sum over unlinked pairs comes from
 * each community's total strength, and a node's features differ from the base rates only where W has entries.
 */
record Likelihood(double links, double attributes, double penalty, double prices) {
    private static final int GRAIN = 512;

    static Likelihood of(Problem problem, Model model) {
        double penalty = 0;
        double prices = 0;
        for (int community = 0; community < model.communityCount(); community++) {
            for (float weight : model.weightsOf(community).values()) {
                penalty += problem.penalty() * Math.abs(weight);
            }
            int size = model.sizes[community];
            prices += size == 0 ? 0 : size * problem.membershipPrice(size) + problem.communityPrice();
        }
        double links = ofEdges(problem, problem.graph(), model) - rateOfAllPairs(problem, model);
        return new Likelihood(links, ofAttributes(problem, model), penalty, prices);
    }

    /** What the search compares models by. */
    double objective() {
        return links + attributes - penalty - prices;
    }

    static double ofEdges(Problem problem, Graph graph, Model model) {
        List<Accumulator> scratch = problem.job().perWorker(() -> new Accumulator(model.communityCount()));
        double background = problem.background();
        return problem.job().sum(graph.nodeCount(), GRAIN, (worker, from, to) -> {
            Accumulator own = scratch.get(worker);
            double sum = 0;
            for (int node = from; node < to; node++) {
                own.clear();
                model.scatter(node, own);
                int end = graph.endOfEarlier(node);
                Prefetch.rows(model.memberships, graph.targets(), graph.start(node), end);
                for (int slot = graph.start(node); slot < end; slot++) {
                    sum += Link.logLikelihood(background + model.dot(graph.target(slot), own), graph.weight(slot));
                }
            }
            return sum;
        });
    }

    static double rateOfAllPairs(Problem problem, Model model) {
        double twice = problem.background() * problem.nodeCount() * (problem.nodeCount() - 1.0);
        for (double total : model.totals) {
            twice += total * total;
        }
        for (int node = 0; node < problem.nodeCount(); node++) {
            for (int i = 0; i < model.membershipCount(node); i++) {
                twice -= (double) model.strength(node, i) * model.strength(node, i);
            }
        }
        return twice / 2;
    }

    static double ofAttributes(Problem problem, Model model) {
        Features features = problem.features();
        double[] baseCosts =
                Arrays.stream(model.intercepts).map(Likelihood::softplus).toArray();
        double base = 0;
        for (int feature = 0; feature < features.count(); feature++) {
            base += problem.featureWeight(feature)
                    * (features.holders(feature) * model.intercepts[feature]
                            - features.observers(feature) * baseCosts[feature]);
        }
        List<Accumulator> scratch = problem.job().perWorker(() -> new Accumulator(features.count()));
        return base
                + problem.job().sum(problem.nodeCount(), GRAIN, (worker, from, to) -> {
                    Accumulator shifts = scratch.get(worker);
                    double sum = 0;
                    for (int node = from; node < to; node++) {
                        model.logitShifts(node, shifts);
                        for (int i = 0; i < shifts.size(); i++) {
                            int feature = shifts.key(i);
                            if (features.isObserved(node, feature)) {
                                double held = features.rows().contains(node, feature) ? shifts.get(feature) : 0;
                                double cost =
                                        softplus(model.intercepts[feature] + shifts.get(feature)) - baseCosts[feature];
                                sum += problem.featureWeight(feature) * (held - cost);
                            }
                        }
                    }
                    return sum;
                });
    }

    static double softplus(double logit) {
        return logit > 30 ? logit : Math.log(1 + Math.exp(logit));
    }
}
