package org.attributedcommunities.cesna;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.cesna.mixture.Affiliations;
import org.attributedcommunities.cesna.mixture.Averages;
import org.attributedcommunities.cesna.mixture.LinkRates;
import org.attributedcommunities.cesna.mixture.Observations;
import org.attributedcommunities.cesna.mixture.Predictions;
import org.attributedcommunities.cesna.mixture.Sampler;
import org.attributedcommunities.cesna.mixture.ValueProfile;
import org.attributedcommunities.cesna.mixture.ValueProfiles;
import org.attributedcommunities.cesna.mixture.Values;
import org.attributedcommunities.cesna.mixture.search.Splits;
import org.attributedcommunities.core.attributes.Features;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.PackedRows;
import org.attributedcommunities.core.graph.Relevance;
import org.attributedcommunities.stats.FeatureCounts;

/** The degree-corrected model, fitted by sampling. */
final class MixtureFit implements Fit {
    /** A member is in its community with at least this chance. Derived: it is then more likely in than out. */
    private static final double LEAST_CHANCE = 0.5;

    /** The nats of support that take a certain member about halfway from the least score to the most. Empirical. */
    private static final double HALFWAY_SUPPORT = 4;

    /** The most attributes that explain one community. A limit on memory. */
    private static final int MOST_ATTRIBUTES = 128;

    private final Observations data;
    private final CesnaParameters parameters;
    private final Averages averages;
    private final Affiliations state;
    private final Predictions predictions;
    private final Fringe fringe;

    /** A rerun keeps a member for as long as the sampler does, however its chance wavers. */
    private final boolean holding;

    MixtureFit(Observations data, CesnaParameters parameters, Sampler sampler) {
        this.data = data;
        this.parameters = parameters;
        sampler.sweepUntilSteady();
        averages = Averages.of(data, sampler, parameters.tolerance(), parameters.maxIterations());
        state = sampler.state();
        holding = sampler.isHolding();
        predictions = new Predictions(data, state);
        fringe = new Fringe(data, predictions);
    }

    @Override
    public List<Community> communities(int leastSize) {
        return explained(find(leastSize));
    }

    /** Where too few communities have lasted, the largest are split. */
    private List<Group> find(int leastSize) {
        List<IntArrayList> members =
                Stream.generate(IntArrayList::new).limit(state.communityCount).toList();
        PackedRows chances = holding ? state.rows : averages.chances();
        for (int node = 0; node < data.nodeCount(); node++) {
            data.job.checkAt(node);
            for (int i = 0; i < Math.min(chances.size(node), parameters.maxMemberships()); i++) {
                if ((holding || chances.value(node, i) >= LEAST_CHANCE) && isStrongEnough(node, chances.key(node, i))) {
                    members.get(chances.key(node, i)).add(node);
                }
            }
        }
        List<Group> found = distinct(IntStream.range(0, members.size())
                .mapToObj(
                        community -> new Group(community, members.get(community).toIntArray()))
                .filter(group -> group.members().length >= leastSize));
        Splits splits = new Splits(data, leastSize);
        return distinct(splits
                .upTo(
                        parameters.minCommunities(),
                        found,
                        Group::members,
                        (group, side) -> new Group(group.community(), side))
                .stream());
    }

    private static List<Group> distinct(Stream<Group> groups) {
        Set<IntList> seen = new HashSet<>();
        return groups.filter(group -> seen.add(IntArrayList.wrap(group.members())))
                .toList();
    }

    /** Members of the community with this number: all of them, or those on one side of a split. */
    private record Group(int community, int[] members) {}

    private boolean isStrongEnough(int node, int community) {
        Optional<Double> threshold = parameters.membershipThreshold();
        return threshold.isPresent() ? strength(node, community) >= threshold.get() : !fringe.holds(node, community);
    }

    /** The paper's F: the product of two members' strengths is the rate at which the community links them. */
    private double strength(int node, int community) {
        LinkRates links = predictions.links;
        double volume = data.strengths[node] / Math.max(1, state.rows.size(node));
        return volume * Math.sqrt(links.cohesions[community] / Math.max(1e-9, links.volumes[community]));
    }

    /** Above a half. It rises with the chance of membership, and with what the node's links and values say for it. */
    private double score(int node, int community) {
        double support =
                predictions.linkSupport(node, community) + Math.max(0, predictions.valueSupport(node, community));
        double strength = Math.max(LEAST_CHANCE, averages.chances().find(node, community)) * (support + 1);
        return 1 - HALFWAY_SUPPORT / (strength + HALFWAY_SUPPORT) / 2;
    }

    private List<Community> explained(List<Group> groups) {
        List<ValueProfile> profiles =
                ValueProfiles.each(data, groups.stream().map(Group::members).toList(), node -> 1);
        List<FeatureCounts> tallies = data.job.perWorker(() -> new FeatureCounts(data.given.features()));
        Community[] communities = new Community[groups.size()];
        data.job.forChunks(communities.length, communities.length / 256 + 1, (worker, from, to) -> {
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

    @Override
    public Parts parts() {
        double alpha = data.given.alpha();
        double ofLinks = predictions.ofLinks(data.graph);
        double ofValues = alpha > 0 ? predictions.ofValues(data.values) : 0;
        return new Parts(ofLinks, ofValues, (1 - alpha) * ofLinks + alpha * ofValues);
    }

    @Override
    public double predict(Graph hiddenEdges, double hiddenShare, Features all) {
        Predictions ofResult = new Predictions(
                data,
                new Affiliations(data, find(2).stream().map(Group::members).toList()));
        return ofResult.ofLinks(hiddenEdges)
                + ofResult.ofValues(new Values(all, data.job))
                - ofResult.ofValues(data.values);
    }

    @Override
    public int iterations() {
        return averages.sweeps();
    }

    @Override
    public boolean converged() {
        return averages.converged();
    }
}
