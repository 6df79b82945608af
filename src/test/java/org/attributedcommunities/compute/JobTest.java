package org.attributedcommunities.compute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class JobTest {
    @Property(tries = 50, seed = "1")
    void everyIndexIsVisitedOnceAndSumsIgnoreConcurrency(
            @ForAll @IntRange(max = 3000) int count, @ForAll @IntRange(min = 1, max = 100) int grain) {
        AtomicIntegerArray visits = new AtomicIntegerArray(count);
        Job.Term term = (worker, from, to) -> {
            IntStream.range(from, to).forEach(visits::incrementAndGet);
            return IntStream.range(from, to)
                    .mapToDouble(i -> Hashing.unit(1, i))
                    .sum();
        };
        assertThat(Job.unattended(8).sum(count, grain, term))
                .isEqualTo(Job.unattended(1).sum(count, grain, term));
        assertThat(IntStream.range(0, count).filter(i -> visits.get(i) != 2)).isEmpty();
    }

    @Test
    void cancellationReachesWorkersInsideALongChunk() {
        AtomicInteger inside = new AtomicInteger();
        Job job = new Job(
                3,
                () -> {
                    if (inside.get() >= 2) {
                        throw new IllegalStateException("terminated");
                    }
                },
                new Progress(phase -> {}));
        assertThatThrownBy(() -> job.forChunks(3, 1, (worker, from, to) -> {
                    inside.incrementAndGet();
                    while (true) {
                        job.check();
                    }
                }))
                .hasMessage("terminated");
    }

    @Test
    void aClaimPastTheHeapIsRefusedAndReleased() {
        try (MemoryBudget budget = new MemoryBudget(bytes -> {})) {
            assertThatThrownBy(() -> budget.claim(Runtime.getRuntime().maxMemory()))
                    .hasMessageContainingAll("needs at least", "limit", "server.memory.heap.max_size");
        }
        AtomicLong counted = new AtomicLong();
        try (MemoryBudget budget = new MemoryBudget(counted::addAndGet)) {
            budget.claim(10 << 20);
            budget.shrinkTo(1 << 20);
            assertThat(counted).hasValue(1 << 20);
        }
    }
}
