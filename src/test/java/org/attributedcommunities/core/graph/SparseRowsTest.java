package org.attributedcommunities.core.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.linear.DenseRows;
import org.attributedcommunities.testing.RandomData;

class SparseRowsTest {
    private static SparseRows random(long seed, int rows, int columns, double density) {
        return SparseRows.of(
                IntStream.range(0, rows)
                        .mapToObj(row -> IntStream.range(0, columns)
                                .filter(column -> Hashing.unit(seed + row, column) < density)
                                .toArray())
                        .toList(),
                columns);
    }

    @Property(tries = 15, seed = "1")
    void aTransposeHasEachEntryInOrderOnAnyThreads(@ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int threads) {
        SparseRows matrix = random(seed, 900, 200, 0.4);

        SparseRows transposed = matrix.transpose(Job.unattended(threads));

        IntStream.range(0, 200)
                .forEach(column -> assertThat(transposed.row(column))
                        .isEqualTo(IntStream.range(0, 900)
                                .filter(row -> matrix.contains(row, column))
                                .toArray()));
    }

    @Property(tries = 50, seed = "2")
    void aUnionHasTheEntriesOfAllThree(@ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int columns) {
        List<SparseRows> parts = List.of(
                random(seed, 20, columns, 0.1), random(~seed, 20, columns, 0.3), random(3 * seed, 20, columns, 0.5));

        SparseRows union = Union.of(parts.get(0), parts.get(1), parts.get(2), RandomData.JOB);

        IntStream.range(0, 20)
                .forEach(row -> assertThat(union.row(row))
                        .isEqualTo(IntStream.range(0, columns)
                                .filter(column -> parts.stream().anyMatch(part -> part.contains(row, column)))
                                .toArray()));
    }

    @Property(tries = 50, seed = "3")
    void anIndexFindsWhatASearchDoes(@ForAll long seed, @ForAll @IntRange(min = 1, max = 130) int columns) {
        SparseRows matrix = random(seed, 9, columns, Hashing.unit(seed, -1));

        float[] numbered = new float[matrix.entryCount()];
        IntStream.range(0, numbered.length).forEach(slot -> numbered[slot] = slot + 1);

        // The first has room for its table, and the second does not.
        for (int mostCells : new int[] {45, 8}) {
            SlotIndex index = new SlotIndex(matrix, mostCells, RandomData.JOB);
            for (int cell = 0; cell < 9 * columns; cell++) {
                int slot = Math.max(-1, matrix.slotOf(cell % 9, cell / 9));
                assertThat(index.slotOf(cell % 9, cell / 9)).isEqualTo(slot);
                assertThat(index.valueOf(cell % 9, cell / 9, numbered)).isEqualTo(slot + 1f);
            }
        }
    }

    @Property(tries = 40, seed = "9")
    void productsMatchPlainLoops(@ForAll long seed, @ForAll @IntRange(min = 1, max = 45) int width) {
        // Dense and sparse ones take different loops.
        Graph graph = RandomData.graph(30, Hashing.unit(seed, 0) * 0.5, true, seed);
        double[][] plain = RandomData.dense(graph);
        DenseRows right = DenseRows.random(30, width, seed);
        DenseRows product = DenseRows.product(graph, right, RandomData.JOB);
        for (int row = 0; row < 30; row++) {
            double[] left = plain[row];
            assertThat(graph.dot(row, 0))
                    .isCloseTo(
                            IntStream.range(0, 30)
                                    .mapToDouble(i -> left[i] * plain[0][i])
                                    .sum(),
                            within(1e-6));
            for (int at = 0; at < width; at++) {
                int column = at;
                assertThat((double) product.values()[row * width + column])
                        .isCloseTo(
                                IntStream.range(0, 30)
                                        .mapToDouble(i -> left[i] * right.values()[i * width + column])
                                        .sum(),
                                within(1e-4));
            }
        }
    }

    @Property(tries = 50, seed = "4")
    void theSlotOfAnEntryIsThatOfABinarySearch(@ForAll long seed, @ForAll @IntRange(min = 1, max = 130) int columns) {
        SparseRows matrix = random(seed, 9, columns, Hashing.unit(seed, -1));
        for (int cell = 0; cell < 9 * (columns + 1); cell++) {
            int row = cell % 9;
            assertThat(matrix.slotOf(row, cell / 9))
                    .isEqualTo(Arrays.binarySearch(matrix.columns(), matrix.start(row), matrix.end(row), cell / 9));
        }
    }
}
