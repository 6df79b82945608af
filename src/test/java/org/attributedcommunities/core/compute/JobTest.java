package org.attributedcommunities.core.compute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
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

    @Property(tries = 12, seed = "2")
    void aSweepInStretchesProposesAndAppliesEachItemOnce(@ForAll @IntRange(max = 600_000) int count) {
        int[] proposed = new int[Batches.slots(count)];
        int[] applied = new int[count];

        Batches.sweep(
                Job.unattended(3),
                count,
                64,
                (worker, item, slot) -> proposed[slot] = item,
                (item, slot) -> applied[proposed[slot]] += item + 1);

        assertThat(applied).isEqualTo(IntStream.rangeClosed(1, count).toArray());
    }

    @Test
    void aHelperWorksWhileTheCallerDoesItsOwn() {
        CompletableFuture<Thread> helper = new CompletableFuture<>();

        int result = Job.unattended(2)
                .beside(
                        () -> helper.orTimeout(1, TimeUnit.MINUTES).join(),
                        rest -> helper.complete(Thread.currentThread()) ? 7 : 0);

        assertThat(result).isEqualTo(7);
        assertThat(helper.join()).isNotSameAs(Thread.currentThread());
    }

    @Test
    void aFailureOfTheCallersOwnWorkStopsTheHelper() {
        CompletableFuture<Boolean> started = new CompletableFuture<>();

        assertThatThrownBy(() -> Job.unattended(2)
                        .beside(
                                () -> {
                                    started.join();
                                    throw new IllegalStateException("unreadable");
                                },
                                rest -> {
                                    started.complete(true);
                                    while (true) {
                                        rest.check();
                                    }
                                }))
                .hasMessage("unreadable");
    }
}
