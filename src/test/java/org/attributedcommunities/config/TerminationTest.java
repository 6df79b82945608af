package org.attributedcommunities.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.compute.Progress;
import org.attributedcommunities.testing.Calls;
import org.attributedcommunities.testing.Shapes;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every phase that a method announces asks whether to stop, and the run ends where it is told to. */
class TerminationTest {
    private static final Dataset DATA = Shapes.blocks(4, 30, 0.3, 0.02, 1);

    /** One run on one thread, which makes its checks the same every time. */
    private static final class Run {
        final List<String> phases = new ArrayList<>();
        /** For each check, the position of its phase. */
        final List<Integer> checks = new ArrayList<>();

        void until(int lastCheck, MethodKeys method, Map<String, Object> keys) {
            Runnable check = () -> {
                checks.add(phases.size() - 1);
                if (checks.size() - 1 == lastCheck) {
                    throw new CancellationException();
                }
            };
            Calls.run(method, DATA, keys, new Job(1, check, new Progress(phases::add)));
        }
    }

    static Stream<Arguments> calls() {
        return Stream.of(
                call(Methods.CESNA, Map.of()),
                call(Methods.CESNA, Map.of("preset", "paper", "communityCount", 4)),
                call(Methods.LICT, Map.of()),
                call(Methods.LICT, Map.of("maxCommunitySize", 5)),
                call(Methods.LICT, Map.of("preset", "paper", "communityCount", 4)),
                call(Methods.FOCUSCO, Map.of("attributes", "group", "focusWeights", Map.of("group", 1))),
                call(Methods.ACM, Map.of("attributes", "group", "concernedAttributes", "group")));
    }

    private static Arguments call(MethodKeys method, Map<String, Object> keys) {
        return Arguments.of(Named.of(method.name(), method), keys);
    }

    @ParameterizedTest
    @MethodSource("calls")
    void aRunEndsAtTheFirstAMiddleOrTheLastCheckOfEachPhase(MethodKeys method, Map<String, Object> keys) {
        Run whole = new Run();
        whole.until(Integer.MAX_VALUE, method, keys);
        assertThat(whole.phases).isNotEmpty();
        for (int phase = 0; phase < whole.phases.size(); phase++) {
            String name = whole.phases.get(phase);
            int first = whole.checks.indexOf(phase);
            int last = whole.checks.lastIndexOf(phase);
            assertThat(first).as("the first check while %s", name).isNotNegative();
            for (int check :
                    IntStream.of(first, (first + last) / 2, last).distinct().toArray()) {
                Run cut = new Run();
                assertThatThrownBy(() -> cut.until(check, method, keys), "stopping while %s", name)
                        .isInstanceOf(CancellationException.class);
                assertThat(cut.checks).as(name).hasSize(check + 1);
                assertThat(cut.phases).isEqualTo(whole.phases.subList(0, phase + 1));
            }
        }
    }
}
