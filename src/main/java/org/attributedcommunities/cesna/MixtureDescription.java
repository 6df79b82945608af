package org.attributedcommunities.cesna;

import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.cesna.mixture.Observations;
import org.attributedcommunities.cesna.mixture.Predictions;
import org.attributedcommunities.cesna.mixture.ProfileEstimator;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Relevance;
import org.attributedcommunities.stats.FeatureCounts;

/** The scores and the attributes that the degree-corrected model gives to communities. Only one that {@code explains} gives attributes. */
record MixtureDescription(Observations data, Predictions predictions, Chances chances, boolean explains) {
    /** The nats of support that take a certain member about halfway from the least score to the most. Empirical: 3 to 6 work. */
    private static final double HALFWAY_SUPPORT = 4;

    /** The most attributes that explain one community. A limit on memory. */
    private static final int MOST_ATTRIBUTES = 128;

    /** How sure it is that a member is in its community. */
    interface Chances {
        double of(int node, int community);
    }

    /** The members of the community with this number. */
    record Group(int community, int[] members) {}

    /** Above a half. It rises with the chance of membership, and with what the node's links and values say for it. */
    private double score(int node, int community) {
        double support =
                predictions.linkSupport(node, community) + Math.max(0, predictions.valueSupport(node, community));
        double strength = chances.of(node, community) * (support + 1);
        return 1 - HALFWAY_SUPPORT / (strength + HALFWAY_SUPPORT) / 2;
    }

    List<Community> explained(List<Group> groups) {
        List<ProfileEstimator> estimators = data.job.perWorker(() -> new ProfileEstimator(data));
        List<FeatureCounts> tallies = data.job.perWorker(() -> new FeatureCounts(data.given.features()));
        return data.job.map(
                groups.size(),
                (worker, index) -> new Community(
                        groups.get(index).members(),
                        scores(groups.get(index)),
                        explains
                                ? relevance(groups.get(index).members(), estimators.get(worker), tallies.get(worker))
                                : List.of()));
    }

    private List<Relevance> relevance(int[] members, ProfileEstimator estimator, FeatureCounts counts) {
        FeatureRelevance features = FeatureRelevance.of(data.given.features(), members, counts);
        return Arrays.stream(estimator.of(members).values())
                .map(data.values::feature)
                // The fit also uses faint preferences, which would mislead a reader.
                .filter(feature ->
                        feature >= 0 && counts.enrichment(feature).isSignificant(1, data.given.featurePrice()))
                .boxed()
                .flatMap(feature -> features.of(feature, features.rise(feature)).stream())
                .sorted(Relevance.ORDER)
                .limit(MOST_ATTRIBUTES)
                .toList();
    }

    private double[] scores(Group group) {
        double[] scores = new double[group.members().length];
        for (int i = 0; i < scores.length; i++) {
            data.job.checkAt(i);
            scores[i] = score(group.members()[i], group.community());
        }
        return scores;
    }

    Fit.Parts parts() {
        double alpha = data.given.alpha();
        double ofLinks = predictions.ofLinks(data.graph);
        double ofValues = alpha > 0 ? predictions.ofValues(data.values) : 0;
        return new Fit.Parts(ofLinks, ofValues, (1 - alpha) * ofLinks + alpha * ofValues);
    }
}
