package org.attributedcommunities.update.revision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.attributedcommunities.testing.RandomData.JOB;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.core.attributes.Content;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.stats.Evidence;
import org.attributedcommunities.stats.likelihood.PartitionModel;
import org.attributedcommunities.testing.RandomData;

/** The model's running sums against sums over all pairs. */
class CoverModelTest {
    private static final int NODES = 24;
    private static final int COMMUNITIES = 4;
    private static final int SPARE = 2;

    private static int[] randomSet(int bound, SplittableRandom random) {
        return random.ints(random.nextInt(3), 0, bound).distinct().sorted().toArray();
    }

    @Property(tries = 40, seed = "1")
    void aMoveGainsWhatThePlainWorthRises(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Graph graph = RandomData.graph(NODES, 0.4, random.nextBoolean(), seed);
        List<Attribute> attributes = new ArrayList<>(RandomData.attributes(NODES, seed));
        float[][] embedding = new float[NODES][12];
        Arrays.stream(embedding).forEach(row -> IntStream.range(0, 12).forEach(i -> row[i] = random.nextFloat()));
        embedding[0] = new float[12];
        attributes.add(Dataset.vectors("embedding", embedding));
        Observed data = Observed.of(
                graph,
                Content.matrix(NODES, attributes, JOB),
                IntStream.range(0, NODES).toArray(),
                new PartitionModel.Weights(1, 1),
                JOB);
        int[][] drawn = new int[NODES][];
        Arrays.setAll(drawn, node -> randomSet(COMMUNITIES, random));
        Communities start = new Communities(NodeSets.members(drawn, COMMUNITIES, JOB), NODES);
        LinkEvidence links = new LinkEvidence(graph, 1, start, JOB);
        ContentEvidence content = new ContentEvidence(data, JOB);
        assertThat(content.precision).isPositive();
        Plain plain = new Plain(links, content.precision, centred(Content.of(NODES, attributes, JOB)));
        CoverModel model = new CoverModel(links, content, start, SPARE, JOB);
        int[][] sets = start.sets();
        assertThat(model.worth()).isCloseTo(plain.worth(sets), within(1e-3));

        MoveGain gain = new MoveGain(model, 0, JOB);
        for (int step = 0; step < 6; step++) {
            int[] nodes =
                    random.ints(1 + 2L * step, 0, NODES).distinct().sorted().toArray();
            int[][] targets = new int[nodes.length][];
            Arrays.setAll(targets, i -> randomSet(start.count() + SPARE, random).clone());
            double before = plain.worth(sets);
            IntStream.range(0, nodes.length).forEach(i -> sets[nodes[i]] = targets[i]);
            Move move = new Move(nodes, targets);
            assertThat(gain.of(move)).isCloseTo(plain.worth(sets) - before, within(1e-3));
            gain.make(move);
        }
    }

    /** A node without content lies at the mean. */
    private static double[][] centred(SparseRows content) {
        int[] present =
                IntStream.range(0, NODES).filter(node -> content.size(node) > 0).toArray();
        double[][] rows = new double[NODES][];
        Arrays.fill(rows, new double[0]);
        double[] mean = new double[content.columnCount()];
        for (int node : present) {
            rows[node] = new double[mean.length];
            for (int slot = content.start(node); slot < content.end(node); slot++) {
                rows[node][content.column(slot)] = content.value(slot);
                mean[content.column(slot)] += content.value(slot) / present.length;
            }
        }
        Arrays.stream(rows).forEach(row -> Arrays.setAll(row, column -> row[column] - mean[column]));
        return rows;
    }

    private record Plain(LinkEvidence links, double precision, double[][] rows) {
        double worth(int[][] sets) {
            return NodeSets.members(sets, COMMUNITIES + SPARE, JOB).stream()
                    .filter(members -> members.length > 0)
                    .mapToDouble(members -> worth(members, sets))
                    .sum();
        }

        private double worth(int[] members, int[][] sets) {
            Totals totals = new Totals();
            double sharing = 0;
            double pairs = 0;
            for (int one : members) {
                totals.volume += links.strength(one) / sets[one].length;
                totals.mass += rows[one].length > 0 ? 1.0 / sets[one].length : 0;
                for (int other : members) {
                    int slot = links.graph.slotOf(one, other);
                    int shared = (int) Arrays.stream(sets[one])
                            .filter(id -> Arrays.stream(sets[other]).anyMatch(same -> same == id))
                            .count();
                    double weight = slot < 0 ? 0 : links.weight(one, slot) / shared;
                    totals.inner += weight;
                    sharing += weight * links.ofSharing(shared, sets[one], sets[other]);
                    for (int i = 0; one != other && i < Math.min(rows[one].length, rows[other].length); i++) {
                        pairs += rows[one][i] * rows[other][i] / sets[one].length / sets[other].length;
                    }
                }
            }
            return links.ofCommunity(totals)
                    + sharing
                    + precision / 2 * pairs / (totals.mass + Evidence.PRIOR_COUNT)
                    + Evidence.NAMING_SHARE * members.length * Math.log(members.length / (double) NODES)
                    - Math.log(NODES);
        }
    }
}
