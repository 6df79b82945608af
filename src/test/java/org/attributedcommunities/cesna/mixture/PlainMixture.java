package org.attributedcommunities.cesna.mixture;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.benchmark.Planted;
import org.attributedcommunities.cesna.CesnaParameters;
import org.attributedcommunities.core.attributes.Features;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.testing.RandomData;

/** A small random state, with the model's formula written out in plain loops. */
record PlainMixture(Observations data, Affiliations state, Estimates estimates, List<int[]> groups) {
    static PlainMixture of(long seed, int nodes, boolean weighted) {
        return of(seed, nodes, weighted, groups -> RandomData.attributes(nodes, seed));
    }

    /** Every third node holds one tag. The others hold up to 30, mostly from their groups' own 50. */
    static PlainMixture withLists(long seed, int width) {
        int nodes = 90;
        SplittableRandom random = new SplittableRandom(~seed);
        return of(seed, nodes, false, groups -> {
            List<IntArrayList> tags = Dataset.emptyLists(nodes);
            tags.forEach(held -> held.add(random.nextInt(200)));
            for (int group = 0; group < groups.size(); group++) {
                for (int node : groups.get(group)) {
                    random.ints(node % 3 == 0 ? 0 : 7, 50 * group, 50 * group + 50)
                            .forEach(tags.get(node)::add);
                }
            }
            return List.of(Dataset.tags("tags", tags, width));
        });
    }

    /** Forty groups favour the same two tags of a wide vocabulary, and a node has links to few of them. */
    static PlainMixture withCommonFavourites(long seed) {
        int nodes = 2000;
        int width = 4000;
        SplittableRandom random = new SplittableRandom(seed);
        List<int[]> groups = IntStream.range(0, 40)
                .mapToObj(
                        group -> IntStream.range(0, 12).map(i -> group + 40 * i).toArray())
                .toList();
        List<IntArrayList> tags = IntStream.range(0, nodes)
                .mapToObj(
                        node -> IntArrayList.wrap(node < 40 * 12 ? new int[] {0, 1} : Planted.sample(random, 5, width)))
                .toList();
        return of(
                seed, RandomData.graph(nodes, 0.003, false, seed), groups, List.of(Dataset.tags("tags", tags, width)));
    }

    private static PlainMixture of(
            long seed, int nodes, boolean weighted, Function<List<int[]>, List<Attribute>> attributes) {
        SplittableRandom random = new SplittableRandom(seed);
        List<int[]> groups = Stream.generate(() -> Planted.sample(random, nodes / 3, nodes))
                .limit(4)
                .toList();
        return of(seed, RandomData.graph(nodes, 0.3, weighted, seed), groups, attributes.apply(groups));
    }

    private static PlainMixture of(long seed, Graph graph, List<int[]> groups, List<Attribute> attributes) {
        Features features = new Features(graph.nodeCount(), attributes, RandomData.JOB);
        Observations data = new Observations(CesnaParameters.of(draft -> {
                    draft.attributeWeights = List.of(0.4);
                    draft.sparsity = 0;
                })
                .objective(graph, features, seed, RandomData.JOB));
        Affiliations state = new Affiliations(data, groups);
        return new PlainMixture(data, state, Estimates.of(data, state), groups);
    }

    double share(int node, int community) {
        long count = groups.stream()
                .filter(group -> Arrays.binarySearch(group, node) >= 0)
                .count();
        return Arrays.binarySearch(groups.get(community), node) >= 0 ? 1.0 / count : 0;
    }

    double volume(int community) {
        return Arrays.stream(groups.get(community))
                .mapToDouble(node -> data.graph.strength(node) * share(node, community))
                .sum();
    }

    /** How much commoner the community makes the value. */
    double ratio(int community, int value) {
        ValueProfile profile = new ProfileEstimator(data).of(groups.get(community));
        int at = IntArrayList.wrap(profile.values()).indexOf(value);
        return profile.bases()[data.values.attribute(value)] + (at < 0 ? 0 : profile.lifts()[at]);
    }

    /** Of the node's links and values against chance, if it had this set. */
    double logLikelihood(int node, List<Integer> set) {
        Graph graph = data.graph;
        double sum = 0;
        for (int slot = graph.start(node); slot < graph.end(node); slot++) {
            double ratio = 0;
            for (int community : set) {
                double others = groups.get(community).length - Math.ceil(share(node, community));
                double cohesion =
                        Math.min(estimates.links().cohesions[community], (others + 0.5) / data.linkCounts[node]);
                double volume = volume(community) - graph.strength(node) * share(node, community);
                ratio += 1
                        - cohesion
                        + cohesion
                                * share(graph.target(slot), community)
                                * (graph.volume() - graph.strength(node))
                                / Math.max(1e-9, volume);
            }
            sum += graph.weight(slot) * data.linkScales[node] * Math.log(ratio / set.size());
        }
        for (int value : data.values.rows().row(node)) {
            sum += 0.4
                    / 0.6
                    * Math.log(set.stream()
                            .mapToDouble(community -> ratio(community, value))
                            .average()
                            .orElseThrow());
        }
        return sum;
    }
}
