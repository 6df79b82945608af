package org.attributedcommunities.cesna.mixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.benchmark.Planted;
import org.attributedcommunities.benchmark.Skewed;
import org.attributedcommunities.cesna.CesnaParameters;
import org.attributedcommunities.core.attributes.Features;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.linear.QuickLog;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.stats.Evidence;
import org.attributedcommunities.testing.RandomData;
import org.junit.jupiter.api.Test;

class MixtureTest {
    @Property(tries = 60, seed = "1")
    void theLikelihoodOfAGrowingSetMatchesTheFormula(
            @ForAll long seed, @ForAll @IntRange(min = 12, max = 50) int nodes, @ForAll boolean weighted) {
        assertThat(compareGrowingSets(PlainMixture.of(seed, nodes, weighted), nodes))
                .isGreaterThan(nodes);
    }

    /** Returns how many sets it has compared, over the first nodes. */
    private static int compareGrowingSets(PlainMixture plain, int nodes) {
        NodeLikelihood likelihood = new NodeLikelihood(plain.data(), plain.state(), plain.estimates());
        int compared = 0;
        for (int node = 0; node < nodes; node++) {
            likelihood.load(node);
            List<Integer> set = new ArrayList<>();
            int[] places = IntStream.range(0, likelihood.candidates.count)
                    .filter(likelihood::prepare)
                    .toArray();
            likelihood.focus(places, places.length);
            for (int place : places) {
                set.add(likelihood.candidates.communities[place]);
                assertThat(likelihood.baseline(place) + likelihood.support(place))
                        .isCloseTo(plain.logLikelihood(node, set), within(0.02));
                likelihood.add(place);
                compared++;
            }
        }
        return compared;
    }

    @Property(tries = 40, seed = "2")
    void eachCommunitySharesOutExactlyOneDrawOfEachAttribute(
            @ForAll long seed, @ForAll @IntRange(min = 12, max = 80) int nodes) {
        PlainMixture plain = PlainMixture.of(seed, nodes, false);
        Values values = plain.data().values;
        for (int community = 0; community < plain.groups().size(); community++) {
            double[] totals = new double[values.attributeCount()];
            for (int value = 0; value < values.count(); value++) {
                totals[values.attribute(value)] += values.chance(value) * plain.ratio(community, value);
            }
            assertThat(totals).containsExactly(new double[] {1, 1, 1}, within(1e-4));
        }
    }

    @Property(tries = 40, seed = "3")
    void predictionsMatchTheFormula(
            @ForAll long seed, @ForAll @IntRange(min = 12, max = 40) int nodes, @ForAll boolean weighted) {
        PlainMixture plain = PlainMixture.of(seed, nodes, weighted);
        Graph graph = plain.data().graph;
        Values values = plain.data().values;
        double links = 0;
        double held = 0;
        for (int u = 0; u < nodes; u++) {
            int node = u;
            int[] set = IntStream.range(0, 4)
                    .filter(community -> plain.share(node, community) > 0)
                    .toArray();
            for (int other : graph.row(node)) {
                double ratio = Arrays.stream(set)
                        .mapToDouble(c -> 1
                                + plain.estimates().links().cohesions[c]
                                        * (plain.share(other, c) * graph.volume() / plain.volume(c) - 1))
                        .average()
                        .orElse(1);
                links += graph.weight(graph.slotOf(node, other))
                        * Math.log(ratio * graph.strength(other) / graph.volume())
                        / 2;
            }
            for (int value : values.rows().row(node)) {
                held += Math.log(values.chance(value)
                        * Arrays.stream(set)
                                .mapToDouble(c -> plain.ratio(c, value))
                                .average()
                                .orElse(1));
            }
        }
        Predictions predictions = new Predictions(plain.data(), plain.state());
        assertThat(predictions.ofLinks(graph)).isCloseTo(links, within(0.05));
        assertThat(predictions.ofValues(values)).isCloseTo(held, within(0.05));
    }

    @Property(tries = 300, seed = "4")
    void theQuickLogarithmIsClose(@ForAll long seed) {
        double value = Math.exp(100 * Hashing.unit(seed, 0) - 50);
        assertThat(QuickLog.of(value)).isCloseTo(Math.log(value), within(3e-4));
    }

    @Test
    void theCohesionIsThePartOfTheLinksThatWasWiredInside() {
        Dataset planted = new Skewed(3000, 6, 0.3, 0).tagged(1);
        Observations data = observations(planted, CesnaParameters.DEFAULTS);
        LinkRates links = new LinkRates(data, new Affiliations(data, planted.truth()));
        // Repeated links merge, and most of those lie inside.
        assertThat(Arrays.stream(links.cohesions).average().orElseThrow()).isBetween(0.58, 0.7);
    }

    @Test
    void aNodeOverTheLimitKeepsTheCommunityOfMostOfItsLinks() {
        Dataset data = new Dataset("", RandomData.edges(6, 0, 1, 0, 3, 0, 4, 1, 2, 4, 5), List.of(), List.of());
        Affiliations state = new Affiliations(
                observations(data, CesnaParameters.of(draft -> draft.maxMemberships = 1)),
                List.of(new int[] {0, 1, 2}, new int[] {0, 3, 4, 5}));
        assertThat(state.groups(RandomData.JOB)).containsExactly(new int[] {1, 2}, new int[] {0, 3, 4, 5});
    }

    @Test
    void longListsFavourNothingForTheirLengthAlone() {
        SplittableRandom random = new SplittableRandom(1);
        List<IntArrayList> tags = IntStream.range(0, 400)
                .mapToObj(node -> IntArrayList.wrap(Planted.sample(random, node < 100 ? 60 : 6, 200)))
                .toList();
        IntStream.range(100, 150).forEach(node -> tags.get(node).add(7));
        Dataset data =
                new Dataset("", RandomData.edges(400, 0, 1), List.of(Dataset.tags("tags", tags, 200)), List.of());
        ProfileEstimator finder = new ProfileEstimator(observations(data, CesnaParameters.DEFAULTS));
        assertThat(finder.of(IntStream.range(0, 100).toArray()).values()).isEmpty();
        assertThat(finder.of(IntStream.range(100, 150).toArray()).values()).containsExactly(7);
    }

    private static Observations observations(Dataset data, CesnaParameters parameters) {
        return new Observations(parameters.objective(
                data.graph(), new Features(data.nodeCount(), data.attributes(), RandomData.JOB), 1, RandomData.JOB));
    }

    /** Narrow attributes take the tables. Among wide ones, short lists take a search, and long lists a scan. */
    @Property(tries = 20, seed = "5")
    void theLikelihoodOfListsOfAnyLengthMatchesTheFormula(
            @ForAll long seed, @ForAll @IntRange(min = 200, max = 4000) int width) {
        PlainMixture plain = PlainMixture.withLists(seed, width);

        assertThat(compareGrowingSets(plain, 12)).isGreaterThan(12);
    }

    @Property(tries = 3, seed = "8")
    void searchingTheManyCommunitiesThatFavourAValueMatchesTheFormula(@ForAll long seed) {
        PlainMixture plain = PlainMixture.withCommonFavourites(seed);

        assertThat(plain.estimates().profiles().tables()).isEmpty();
        assertThat(plain.estimates().profiles().favouredBy().size(0)).isEqualTo(40);
        assertThat(compareGrowingSets(plain, 12)).isGreaterThan(12);
    }

    @Property(tries = 40, seed = "6")
    void relabellingMatchesMergingTheGroups(@ForAll long seed) {
        PlainMixture plain = PlainMixture.of(seed, 30, false);
        List<int[]> groups = plain.groups();
        int[] union = IntStream.concat(Arrays.stream(groups.get(0)), Arrays.stream(groups.get(3)))
                .distinct()
                .sorted()
                .toArray();
        Affiliations expected = new Affiliations(plain.data(), List.of(groups.get(1), union));
        Affiliations merged =
                new Affiliations(plain.data(), plain.state(), new Partition(new int[] {1, 0, Partition.NONE, 1}));
        for (int cell = 0; cell < 60; cell++) {
            assertThat(merged.rows.find(cell / 2, cell % 2)).isEqualTo(expected.rows.find(cell / 2, cell % 2));
        }
    }

    @Property(tries = 30, seed = "7")
    void theFavouredValuesAreThoseThatASortedListGives(@ForAll long seed) {
        PlainMixture lists = PlainMixture.withLists(seed, 200);
        Observations data = new Observations(CesnaParameters.DEFAULTS.objective(
                lists.data().graph, lists.data().given.features(), seed, RandomData.JOB));
        int[] members = lists.groups().get(0);
        double[] counts = new double[data.values.count()];
        Arrays.stream(members)
                .flatMap(node -> Arrays.stream(data.values.rows().row(node)))
                .forEach(value -> counts[value]++);
        double total = Arrays.stream(counts).sum();
        IntToDoubleFunction evidence = value -> {
            double seen = counts[value] - 1;
            double expected = total * data.values.chance(value);
            return seen > expected ? seen * QuickLog.of(seen / expected) - seen + expected : 0;
        };
        List<Integer> ranked = IntStream.range(0, counts.length)
                .boxed()
                .sorted(Comparator.comparingDouble(value -> -evidence.applyAsDouble(value)))
                .toList();
        int kept = IntStream.range(1, counts.length)
                .filter(rank -> evidence.applyAsDouble(ranked.get(rank - 1))
                        > Evidence.NAMING_SHARE * QuickLog.of(counts.length / (double) rank))
                .max()
                .orElse(0);
        ProfileEstimator estimator = new ProfileEstimator(data);
        double gain = estimator.gain(estimator.tally(members, node -> 1));
        assertThat(Arrays.stream(estimator.of(members).values()).boxed())
                .containsExactlyInAnyOrderElementsOf(ranked.subList(0, gain > 0 ? kept : 0));
        int half = members.length / 2;
        assertThat(estimator.gain(
                        estimator.tally(Arrays.copyOf(members, half), node -> 1),
                        estimator.tally(Arrays.copyOfRange(members, half, members.length), node -> 1)))
                .isCloseTo(gain, within(1e-9));
    }
}
