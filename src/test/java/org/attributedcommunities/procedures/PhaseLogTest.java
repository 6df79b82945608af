package org.attributedcommunities.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class PhaseLogTest {
    @Test
    void phasesAreLoggedOnceTheRunProvesLong() {
        List<String> lines = new ArrayList<>();
        AtomicLong clock = new AtomicLong();
        PhaseLog phases = new PhaseLog(lines::add, clock::get);
        phases.begin("reading");
        clock.set(1999);
        phases.begin("fitting");
        phases.flushIfLong();
        assertThat(lines).isEmpty();
        clock.set(2000);
        phases.flushIfLong();
        assertThat(lines).containsExactly("reading, from 0 ms", "fitting, from 1999 ms");
        phases.begin("writing");
        assertThat(lines).hasSize(3).endsWith("writing, from 2000 ms");
    }
}
