package org.attributedcommunities.cesna;

import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.cesna.mixture.Observations;
import org.attributedcommunities.cesna.mixture.Predictions;
import org.attributedcommunities.cesna.mixture.ValueProfile;
import org.attributedcommunities.cesna.mixture.ValueProfiles;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Relevance;
import org.attributedcommunities.stats.FeatureCounts;

/** The scores and the attributes that the degree-corrected model gives to communities. */
record MixtureDescription(Observations data, Predictions predictions, Chances chances) {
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
        List<ValueProfile> profiles =
                ValueProfiles.each(data, groups.stream().map(Group::members).toList(), node -> 1);
        List<FeatureCounts> tallies = data.job.perWorker(() -> new FeatureCounts(data.given.features()));
        Community[] communities = new Community[groups.size()];
        data.job.forChunks(communities.length, Job.grainOfLongWork(communities.length), (worker, from, to) -> {
            for (int i = from; i < to; i++) {
                communities[i] = explained(groups.get(i), profiles.get(i), tallies.get(worker));
            }
        });
        return List.of(communities);
    }

    private Community explained(Group group, ValueProfile profile, FeatureCounts counts) {
        FeatureRelevance features = FeatureRelevance.of(data.given.features(), group.members(), counts);
        List<Relevance> relevance = Arrays.stream(profile.values())
                .map(data.values::feature)
                // The fit also uses faint preferences, which would mislead a reader.
                .filter(feature ->
                        feature >= 0 && counts.enrichment(feature).isSignificant(1, data.given.featurePrice()))
                .limit(MOST_ATTRIBUTES)
                .boxed()
                .flatMap(feature -> features.of(feature, features.rise(feature)).stream())
                .toList();
        double[] scores = new double[group.members().length];
        for (int i = 0; i < scores.length; i++) {
            data.job.checkAt(i);
            scores[i] = score(group.members()[i], group.community());
        }
        return new Community(group.members(), scores, relevance);
    }

    Fit.Parts parts() {
        double alpha = data.given.alpha();
        double ofLinks = predictions.ofLinks(data.graph);
        double ofValues = alpha > 0 ? predictions.ofValues(data.values) : 0;
        return new Fit.Parts(ofLinks, ofValues, (1 - alpha) * ofLinks + alpha * ofValues);
    }
}
