package org.attributedcommunities.core.attributes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.names.Decimals;
import org.junit.jupiter.api.Test;

class BinsTest {
    @Property(tries = 100, seed = "1")
    void everyValueLiesInTheBinThatItsLabelNames(
            @ForAll long seed, @ForAll @IntRange(min = -6, max = 12) int exponent) {
        double[] values = new SplittableRandom(seed)
                .doubles(57, -1, 1)
                .map(value -> value * Math.pow(10, exponent))
                .toArray();
        Attribute.Tokens bins = Bins.of((Attribute.Numbers) Dataset.numbers("x", values));
        for (int node = 0; node < values.length; node++) {
            Matcher label = Pattern.compile("x in \\[(.*), (.*)[])]")
                    .matcher(bins.labels().get(bins.rows().row(node)[0]));
            assertThat(label.matches()).isTrue();
            assertThat(values[node]).isBetween(Double.parseDouble(label.group(1)), Double.parseDouble(label.group(2)));
        }
    }

    @Test
    void binsAreCutAtGaps() {
        double[] ages = {20, 21, 22, 23, 24, 25, 50, 51, 52, 53};
        assertThat(Bins.of(new Attribute.Numbers("age", 1, ages, 2, Decimals::plain))
                        .labels())
                .containsExactly("age in [20, 50)", "age in [50, 53]");
    }

    private static Attribute.Tokens binned(DoubleStream... parts) {
        return Bins.of((Attribute.Numbers) Dataset.numbers(
                "x", Arrays.stream(parts).flatMapToDouble(part -> part).toArray()));
    }

    /** Evenly spaced from {@code low} to just below {@code high}. */
    private static DoubleStream run(int count, double low, double high) {
        return IntStream.range(0, count).mapToDouble(i -> low + (high - low) * i / count);
    }

    @Property(tries = 200, seed = "1")
    void tightClumpsAreTheBinsWhateverTheirSizes(
            @ForAll @Size(min = 2, max = 5) List<@IntRange(min = 10, max = 40) Integer> sizes) {
        Attribute.Tokens bins = binned(IntStream.range(0, sizes.size())
                .mapToObj(i -> run(sizes.get(i), 100 * i * i, 100 * i * i + 1))
                .toArray(DoubleStream[]::new));
        assertThat(bins.rows().columnSizes())
                .containsExactly(sizes.stream().mapToInt(Integer::intValue).toArray());
    }

    @Property(tries = 200, seed = "1")
    void noBinJoinsTwoLooseClumps(@ForAll @IntRange(min = 6, max = 94) int lower) {
        Attribute.Tokens bins = binned(run(lower, 0, 10), run(100 - lower, 30, 40));
        assertThat(bins.rows().row(lower)).isNotEqualTo(bins.rows().row(lower - 1));
        assertThat(bins.labels()).hasSizeBetween(4, 5);
    }

    @Test
    void strayValuesDoNotHideClumps() {
        assertThat(binned(run(20, 10, 11), DoubleStream.of(400), run(20, 900, 901), DoubleStream.of(1e6))
                        .rows()
                        .columnSizes())
                .containsExactly(21, 21);
    }

    @Test
    void aCodeForUnknownOrOneHugeValueLeavesTheOthersTheirBins() {
        assertThat(binned(run(20, 0, 0), run(80, 1940, 2020)).rows().columnSizes())
                .containsExactly(20, 20, 20, 20, 20);
        assertThat(binned(run(99, 0, 99), DoubleStream.of(1e9)).rows().columnSizes())
                .containsExactly(20, 20, 20, 20, 20);
    }

    @Test
    void aTightClumpThatFallsInTwoIsCutThere() {
        assertThat(binned(run(20, 0, 1), run(20, 3, 4), run(20, 900, 901)).labels())
                .containsExactly("x in [0, 3)", "x in [3, 900)", "x in [900, 901]");
    }

    @Test
    void aNarrowGapBetweenWideOnesStillPartsTwoClumps() {
        assertThat(binned(run(20, 0, 0), run(20, 100, 100), run(20, 103, 103), run(40, 900, 901))
                        .labels())
                .startsWith("x in [0, 100)", "x in [100, 103)", "x in [103, 900)");
    }
}
