package org.attributedcommunities.cesna;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.cesna.MixtureDescription.Group;
import org.attributedcommunities.cesna.mixture.Affiliations;
import org.attributedcommunities.cesna.mixture.Averages;
import org.attributedcommunities.cesna.mixture.Observations;
import org.attributedcommunities.cesna.mixture.Predictions;
import org.attributedcommunities.cesna.mixture.Sampler;
import org.attributedcommunities.cesna.mixture.Values;
import org.attributedcommunities.cesna.mixture.search.Nesting;
import org.attributedcommunities.core.attributes.Features;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.PackedRows;
import org.attributedcommunities.store.read.Parts;

/** The degree-corrected model, fitted by sampling. */
final class MixtureFit implements Fit {
    /** A member is in its community with at least this chance. Derived: it is then more likely in than out. */
    private static final double LEAST_CHANCE = 0.5;

    private final Observations data;
    private final CesnaParameters parameters;
    private final Averages averages;
    private final Affiliations state;
    private final Predictions predictions;
    private final Fringe fringe;
    private final MixtureDescription description;

    MixtureFit(Observations data, CesnaParameters parameters, Sampler sampler, boolean explains) {
        this.data = data;
        this.parameters = parameters;
        averages = Averages.of(data, sampler, parameters.tolerance(), parameters.maxIterations());
        state = sampler.state();
        predictions = new Predictions(data, state);
        fringe = new Fringe(data, predictions, parameters.membershipThreshold());
        description = new MixtureDescription(
                data,
                predictions,
                (node, community) -> Math.max(LEAST_CHANCE, averages.chances().find(node, community)),
                explains);
    }

    @Override
    public List<Community> communities(int leastSize) {
        List<Group> found = find(leastSize);
        return found.size() >= parameters.minCommunities()
                ? description.explained(found)
                : describe(filledUp(found, leastSize), found.size()).communities();
    }

    @Override
    public List<int[]> members(int leastSize) {
        return filledUp(find(leastSize), leastSize);
    }

    private List<int[]> filledUp(List<Group> found, int leastSize) {
        return Nesting.upTo(
                parameters.minCommunities(), found.stream().map(Group::members).toList(), leastSize, data);
    }

    private List<Group> find(int leastSize) {
        List<IntArrayList> members =
                Stream.generate(IntArrayList::new).limit(state.communityCount).toList();
        PackedRows chances = averages.chances();
        for (int node = 0; node < data.nodeCount(); node++) {
            data.job.checkAt(node);
            for (int i = 0; i < Math.min(chances.size(node), parameters.maxMemberships()); i++) {
                if (chances.value(node, i) >= LEAST_CHANCE && !fringe.holds(node, chances.key(node, i))) {
                    members.get(chances.key(node, i)).add(node);
                }
            }
        }
        return distinct(IntStream.range(0, members.size())
                .mapToObj(
                        community -> new Group(community, members.get(community).toIntArray()))
                .filter(group -> group.members().length >= leastSize));
    }

    private static List<Group> distinct(Stream<Group> groups) {
        Set<IntList> seen = new HashSet<>();
        return groups.filter(group -> seen.add(IntArrayList.wrap(group.members())))
                .toList();
    }

    /** The groups are taken as certain. */
    @Override
    public Described describe(List<int[]> groups) {
        return describe(groups, groups.size());
    }

    /** Those after the {@code certain} ones only fill up the count, so they get the least chance. */
    private Described describe(List<int[]> groups, int certain) {
        MixtureDescription given = new MixtureDescription(
                data,
                new Predictions(data, new Affiliations(data, groups)),
                (node, community) -> community < certain ? 1 : LEAST_CHANCE,
                description.explains());
        return new Described(
                given.explained(IntStream.range(0, groups.size())
                        .mapToObj(community -> new Group(community, groups.get(community)))
                        .toList()),
                given::parts);
    }

    @Override
    public Parts parts() {
        return description.parts();
    }

    @Override
    public double predict(Graph hiddenEdges, double hiddenShare, Features all) {
        Predictions ofResult = new Predictions(data, new Affiliations(data, members(2)));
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
