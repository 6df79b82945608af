package org.attributedcommunities.core.attributes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.cesna.Cesna;
import org.attributedcommunities.cesna.CesnaParameters;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.testing.RandomData;
import org.attributedcommunities.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VectorCellsTest {
    private static final Dataset BLOCKS = Shapes.blocks(6, 100, 0.03, 0.004, 1);

    private static Attribute embedding(int width, IntUnaryOperator topic) {
        Random random = new Random(1);
        double[] centres =
                DoubleStream.generate(random::nextGaussian).limit(6L * width).toArray();
        float[][] values = new float[600][width];
        for (int at = 0; at < 600 * width; at++) {
            values[at / width][at % width] =
                    (float) (random.nextGaussian() + centres[topic.applyAsInt(at / width) * width + at % width]);
        }
        return Dataset.vectors("embedding", values);
    }

    private static double nmi(Attribute... attributes) {
        return BLOCKS.nmi(Dataset.members(Cesna.run(
                BLOCKS.withAttributes(List.of(attributes)).input(),
                CesnaParameters.DEFAULTS.withCount(6),
                RandomData.JOB)));
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 512})
    void anEmbeddingOfAnyWidthHelpsWhereItAgreesAndYieldsWhereItDoesNot(int width) {
        Attribute sector = Dataset.categories(
                "sector",
                IntStream.range(0, 600)
                        .map(node -> node % 7 == 0 ? node % 6 : node / 100)
                        .toArray());
        assertThat(nmi(embedding(width, node -> node / 100))).isGreaterThan(0.95);
        assertThat(nmi(sector, embedding(width, node -> node % 6))).isGreaterThan(nmi(sector) - 0.04);
    }

    @Test
    void vectorsThatNeverDifferGiveNoValues() {
        float[][] same = Stream.generate(() -> new float[20]).limit(600).toArray(float[][]::new);
        assertThat(nmi(Dataset.vectors("embedding", same))).isEqualTo(nmi());
    }
}
