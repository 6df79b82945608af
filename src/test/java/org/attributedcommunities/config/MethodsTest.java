package org.attributedcommunities.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.acm.AcmParameters;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.benchmark.Planted;
import org.attributedcommunities.cesna.CesnaParameters;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.compute.Phase;
import org.attributedcommunities.core.compute.Progress;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.focusco.FocusParameters;
import org.attributedcommunities.lict.LictParameters;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every method, without a database. */
class MethodsTest {
    private static final Dataset DATA = Planted.partition(600, 1)
            .withAttributes(List.of(Dataset.categories(
                    "team", IntStream.range(0, 600).map(node -> node % 20).toArray())));

    static Stream<Arguments> phases() {
        return Stream.of(
                Arguments.of(Methods.CESNA, Map.of(), List.of("finding starts", "choosing communities", "fitting")),
                Arguments.of(
                        Methods.LICT,
                        Map.of(),
                        List.of("comparing content", "weighing edges", "clustering", "refining")),
                Arguments.of(
                        Methods.FOCUSCO,
                        Map.of("focusWeights", Map.of("team", 1)),
                        List.of("learning the focus", "growing communities")),
                Arguments.of(
                        Methods.ACM,
                        Map.of("concernedAttributes", "team"),
                        List.of("finding seeds", "growing communities")));
    }

    @ParameterizedTest
    @MethodSource("phases")
    void phasesComeInOrderAndProgressStaysBetweenReadingAndCollecting(
            MethodKeys method, Map<String, Object> keys, List<String> expected) {
        List<String> phases = new ArrayList<>();
        Progress progress = new Progress(phases::add);
        DoubleArrayList fractions = new DoubleArrayList();
        Job job = new Job(1, () -> fractions.add(progress.fraction()), progress);
        method.plan(method.configure(Cypher.with(keys, "attributes", "team")))
                .algorithm()
                .run(DATA.input(), key -> new int[0], job);
        assertThat(phases).isEqualTo(expected);
        assertThat(fractions
                        .doubleStream()
                        .filter(fraction -> fraction > 0)
                        .distinct()
                        .toArray())
                .isSorted()
                .startsWith(Phase.READING_ATTRIBUTES.to())
                .hasSizeGreaterThanOrEqualTo(expected.size());
        assertThat(progress.fraction()).isLessThanOrEqualTo(Phase.COLLECTING.from());
    }

    static Stream<Arguments> invalid() {
        return Stream.of(
                refusal(
                        "attributeWeight must be a number of at least 0 and below 1",
                        () -> CesnaParameters.of(draft -> draft.attributeWeights = List.of(0.5, 1.0))),
                refusal(
                        "membershipThreshold must be",
                        () -> CesnaParameters.of(draft -> draft.membershipThreshold = Optional.of(Double.NaN))),
                refusal("at least one value", () -> CesnaParameters.of(draft -> draft.regularizations = List.of())),
                refusal(
                        "maxMemberships must be a number from 1 to 1000",
                        () -> CesnaParameters.of(draft -> draft.maxMemberships = 0)),
                refusal("topK must be", () -> LictParameters.of(draft -> draft.topK = Optional.of(-1))),
                refusal(
                        "linkWeight must be a number from 0 to 1",
                        () -> LictParameters.of(draft -> draft.linkWeight = 1.5)),
                refusal("theta must be", () -> AcmParameters.of(draft -> draft.theta = 0)),
                refusal(
                        "The weight of age must be",
                        () -> FocusParameters.of(draft -> draft.focusWeights = Map.of("age", -1.0))));
    }

    private static Arguments refusal(String message, Runnable construction) {
        return Arguments.of(message, construction);
    }

    @ParameterizedTest
    @MethodSource("invalid")
    void parametersRefuseAValueOutOfRangeByName(String message, Runnable construction) {
        assertThatThrownBy(construction::run)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
    }
}
