package org.attributedcommunities.core.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.attributedcommunities.testing.RandomData;

class KMeansTest {
    @Property(tries = 30, seed = "1")
    void stepsOnTilesGiveThePlainCentres(@ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int count) {
        DenseRows rows = DenseRows.random(300, 4, seed);
        rows.normalize(RandomData.JOB);
        DenseRows centres = new DenseRows(Arrays.copyOf(rows.values(), 4 * count), count, 4);
        DenseRows plain = new DenseRows(centres.values().clone(), count, 4);
        List<TransposedRows> tiles =
                TransposedRows.tiles(rows, IntStream.range(0, 300).toArray(), RandomData.JOB);
        Lloyd lloyd = new Lloyd(rows, tiles, centres);
        for (int step = 0; step < 50; step++) {
            lloyd.advance(1, 0, RandomData.JOB);
            plain = lloydStep(rows, plain);
            assertThat(centres.values()).containsExactly(plain.values(), within(1e-6f));
        }
        assertThat(lloyd.fit())
                .isCloseTo(
                        IntStream.range(0, 300)
                                .mapToDouble(row -> rows.dot(row, centres, nearest(rows, row, centres)))
                                .sum(),
                        within(1e-4));
    }

    private static int nearest(DenseRows rows, int row, DenseRows centres) {
        return IntStream.range(0, centres.count())
                .boxed()
                .max(Comparator.comparingDouble(centre -> rows.dot(row, centres, centre)))
                .orElseThrow();
    }

    private static DenseRows lloydStep(DenseRows rows, DenseRows centres) {
        DenseRows next = DenseRows.compute(
                centres.count(),
                rows.width(),
                (centre, sum) -> IntStream.range(0, rows.count())
                        .filter(row -> nearest(rows, row, centres) == centre)
                        .forEach(row -> rows.addTo(sum, row, 1)),
                RandomData.JOB);
        next.normalize(RandomData.JOB);
        return next;
    }
}
