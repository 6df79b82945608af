package org.attributedcommunities.store.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.compute.Progress;
import org.attributedcommunities.store.result.StoredBoundaries;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.graphdb.RelationshipType;

class WriteTurnTest {
    /** A write that would wait asks whether to stop, and so ends with this. */
    private static final String WAITS = "waits";

    private static WriteTurn take(WriteTurn.Kind kind, boolean batched) {
        WriteSettings settings = new WriteSettings(
                "writeProperty",
                "c",
                WriteSettings.Overwrite.ALL,
                Optional.empty(),
                RelationshipType.withName("IN"),
                Optional.of(5).filter(size -> batched),
                false,
                StoredBoundaries.NONE,
                Optional.empty());
        Job job = new Job(
                1,
                () -> {
                    throw new CancellationException(WAITS);
                },
                new Progress(phase -> {}));
        return WriteTurn.take("turns", settings, kind, job);
    }

    @ParameterizedTest
    @CsvSource({
        "PLACES_NODES, false, KEEPS_IDS, true,",
        "KEEPS_IDS, true, PLACES_NODES, false,",
        "PLACES_NODES, true, PLACES_NODES, false,",
        "RENUMBERS, false, RENUMBERS, false,",
        "RENUMBERS, true, PLACES_NODES, false, would mix",
        "PLACES_NODES, false, RENUMBERS, true, waits",
        "PLACES_NODES, true, KEEPS_IDS, true, waits",
        "KEEPS_IDS, true, PLACES_NODES, true, waits",
        "KEEPS_IDS, false, KEEPS_IDS, true, waits"
    })
    void aLaterWriteRunsWaitsOrIsRefused(
            WriteTurn.Kind first, boolean firstBatched, WriteTurn.Kind later, boolean laterBatched, String outcome) {
        try (WriteTurn running = take(first, firstBatched)) {
            if (outcome == null) {
                try (WriteTurn beside = take(later, laterBatched)) {
                    assertThat(running.isShared() || beside.isShared()).isEqualTo(firstBatched || laterBatched);
                }
            } else {
                assertThatThrownBy(() -> take(later, laterBatched)).hasMessageContaining(outcome);
            }
        }
        try (WriteTurn alone = take(WriteTurn.Kind.RENUMBERS, true)) {
            assertThat(alone.isShared()).isFalse();
        }
    }
}
