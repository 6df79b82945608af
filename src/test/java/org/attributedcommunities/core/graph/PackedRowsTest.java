package org.attributedcommunities.core.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.attributedcommunities.testing.RandomData;

class PackedRowsTest {
    private static final int KEYS = 9;

    @Property(tries = 40, seed = "1")
    void rowsThatGrowAndShrinkMatchPlainArrays(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 20) int rowCount, @ForAll boolean shared) {
        SplittableRandom random = new SplittableRandom(seed);
        PackedRows packed = new PackedRows(new int[rowCount], shared ? KEYS : 0, RandomData.JOB);
        float[][] plain = new float[rowCount][KEYS];
        for (int change = 0; change < 200; change++) {
            int row = random.nextInt(rowCount);
            int[] source = new int[1 + PackedRows.length(KEYS)];
            plain[row] = new float[KEYS];
            int[] keys = random.ints(random.nextInt(random.nextBoolean() ? KEYS : 3), 0, KEYS)
                    .distinct()
                    .toArray();
            for (int key : keys) {
                plain[row][key] = shared ? 1f / keys.length : (float) random.nextDouble(-2, 2);
                PackedRows.append(source, 1, key, plain[row][key]);
            }
            packed.replace(row, source, 1);
            assertThat(dense(packed, rowCount)).isDeepEqualTo(plain);
        }
    }

    private static float[][] dense(PackedRows packed, int rowCount) {
        float[][] dense = new float[rowCount][KEYS];
        for (int row = 0; row < rowCount; row++) {
            for (int i = 0; i < packed.size(row); i++) {
                dense[row][packed.key(row, i)] += packed.value(row, i);
            }
        }
        return dense;
    }
}
