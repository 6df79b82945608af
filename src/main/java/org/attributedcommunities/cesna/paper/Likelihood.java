package org.attributedcommunities.cesna.paper;

import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.core.attributes.Features;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.graph.Graph;

/**
 * The objective of equation 4, in time proportional to edges times memberships. The sum over unlinked pairs comes from
 * each community's total strength, and a node's features differ from the base rates only where W has entries.
 */
public record Likelihood(double links, double attributes, double penalty, double prices) {
    /** Above this logit, softplus is the logit itself. Derived: they then differ by under 1e-13. */
    private static final double LINEAR_FROM = 30;

    public static Likelihood of(Objective objective, Model model) {
        double penalty = 0;
        double prices = 0;
        for (int community = 0; community < model.communityCount(); community++) {
            for (float weight : model.weightsOf(community).values()) {
                penalty += objective.penalty() * Math.abs(weight);
            }
            int size = model.sizes[community];
            prices += size == 0 ? 0 : size * objective.membershipPrice(size) + objective.communityPrice();
        }
        double links = ofEdges(objective, objective.graph(), model) - rateOfAllPairs(objective, model);
        return new Likelihood(links, ofAttributes(objective, model), penalty, prices);
    }

    /** What the search compares models by. */
    public double total() {
        return links + attributes - penalty - prices;
    }

    /**
     * The likelihood of edges that the fit has not seen, and of the same share of the unlinked pairs. Linked pairs are
     * kept out of that share: in a dense group their rates are so high that the luck of the draw would outweigh the rest.
     */
    public static double ofHidden(Objective objective, Graph hidden, double share, Model model) {
        double hiddenRate = rateOfEdges(objective, hidden, model);
        double unlinkedRate =
                rateOfAllPairs(objective, model) - rateOfEdges(objective, objective.graph(), model) - hiddenRate;
        return ofEdges(objective, hidden, model) - hiddenRate - share * unlinkedRate;
    }

    private static double rateOfEdges(Objective objective, Graph graph, Model model) {
        return objective.background() * graph.edgeCount()
                + model.sumOverEdges(graph, (node, slot, rate) -> rate, objective.job());
    }

    private static double ofEdges(Objective objective, Graph graph, Model model) {
        double background = objective.background();
        return model.sumOverEdges(
                graph,
                (node, slot, rate) -> EdgeTerm.logLikelihood(background + rate, graph.weight(slot)),
                objective.job());
    }

    /**
     * The sum over all pairs of nodes: half of each community's total strength squared, less each node paired with
     * itself.
     */
    private static double rateOfAllPairs(Objective objective, Model model) {
        double twice = objective.background() * objective.nodeCount() * (objective.nodeCount() - 1.0);
        for (double total : model.totals) {
            twice += total * total;
        }
        for (int node = 0; node < objective.nodeCount(); node++) {
            for (int i = 0; i < model.membershipCount(node); i++) {
                twice -= (double) model.strength(node, i) * model.strength(node, i);
            }
        }
        return twice / 2;
    }

    /** The likelihood of equation 2 if every node had the base rates, corrected wherever a community shifts one. */
    public static double ofAttributes(Objective objective, Model model) {
        Features features = objective.features();
        double[] baseCosts =
                Arrays.stream(model.intercepts).map(Likelihood::softplus).toArray();
        double base = 0;
        for (int feature = 0; feature < features.count(); feature++) {
            base += objective.featureWeight(feature)
                    * (features.holders(feature) * model.intercepts[feature]
                            - features.observers(feature) * baseCosts[feature]);
        }
        List<Accumulator> scratch = objective.job().perWorker(() -> new Accumulator(features.count()));
        return base
                + objective.job().sum(objective.nodeCount(), 512, (worker, from, to) -> {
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
                                sum += objective.featureWeight(feature) * (held - cost);
                            }
                        }
                    }
                    return sum;
                });
    }

    public static double softplus(double logit) {
        return logit > LINEAR_FROM ? logit : Math.log(1 + Math.exp(logit));
    }
}
