package org.attributedcommunities.calls;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class PhaseLogTest {
    private final List<String> lines = new ArrayList<>();
    private final AtomicLong clock = new AtomicLong();
    private final PhaseLog phases = new PhaseLog(lines::add, clock::get);

    @Test
    void aShortRunLogsNothing() {
        phases.begin("reading");
        clock.set(1999);
        phases.end(false);
        assertThat(lines).isEmpty();
    }

    @Test
    void aRunThatTurnsLongAfterItsLastCheckIsLogged() {
        phases.begin("writing");
        clock.set(2000);
        phases.end(false);
        assertThat(lines).containsExactly("writing, from 0 ms");
    }

    @Test
    void aTerminatedRunIsLoggedHoweverShort() {
        phases.begin("reading");
        clock.set(5);
        phases.end(true);
        assertThat(lines).containsExactly("reading, from 0 ms", "terminated, at 5 ms");
    }

    @Test
    void aRunThatIsTerminatedBeforeItsFirstPhaseIsLoggedToo() {
        phases.end(true);
        assertThat(lines).containsExactly("terminated, at 0 ms");
    }

    @Test
    void phasesAreLoggedOnceTheRunProvesLong() {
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
