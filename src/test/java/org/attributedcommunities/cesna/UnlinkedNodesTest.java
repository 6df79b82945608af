package org.attributedcommunities.cesna;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.attributedcommunities.graph.Features;
import org.attributedcommunities.graph.Graph;
import org.attributedcommunities.partition.Labels;
import org.attributedcommunities.testing.RandomData;

class UnlinkedNodesTest {
    private static final int NODES = 60;
    private static final int LINKED = 20;

    @Property(tries = 60, seed = "1")
    void theBoundChangesNoChoice(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Features features = new Features(NODES, RandomData.attributes(NODES, seed), RandomData.JOB);
        Graph graph = RandomData.graph(NODES, 0.5, false, seed);
        Problem problem = new Problem(
                graph.filter((node, slot) -> node < LINKED && graph.target(slot) < LINKED, RandomData.JOB),
                features,
                CesnaParameters.DEFAULTS,
                seed,
                RandomData.JOB);
        Model model = new Model(
                problem,
                Stream.generate(() -> column(features, random)).limit(30).toList());
        int[] placed = Labels.of(
                UnlinkedNodes.place(problem, model).stream()
                        .map(IntArrayList::toIntArray)
                        .toList(),
                NODES);
        int[] expected = IntStream.range(0, NODES)
                .map(node -> node < LINKED ? -1 : bestOfAll(problem, model, node))
                .toArray();
        assertThat(Labels.count(expected)).isPositive();
        assertThat(placed).isEqualTo(expected);
    }

    private static Column column(Features features, SplittableRandom random) {
        int[] favoured = random.ints(4, 0, features.count()).distinct().toArray();
        float[] weights = new float[favoured.length];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = (float) random.nextDouble(-3, 4);
        }
        int[] nodes = random.ints(8, 0, LINKED).distinct().sorted().toArray();
        float[] strengths = new float[nodes.length];
        Arrays.fill(strengths, (float) random.nextDouble(0.5, 1));
        return new Column(nodes, strengths, new Column.FeatureWeights(favoured, weights));
    }

    private static int bestOfAll(Problem problem, Model model, int node) {
        NodeView view = new NodeView(problem, model);
        view.load(node);
        IntToDoubleFunction gain = community -> view.gain(community, model.typicalStrength(community))
                + model.typicalStrength(community) * view.others(community)
                - problem.membershipPrice(model.sizes[community]) / 2;
        return IntStream.range(0, model.communityCount())
                .filter(community -> view.holdsFeatureOf(community) && gain.applyAsDouble(community) > 0)
                .boxed()
                .max(Comparator.comparingDouble(gain::applyAsDouble))
                .orElse(-1);
    }
}
