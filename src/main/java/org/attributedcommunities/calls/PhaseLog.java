package org.attributedcommunities.calls;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Logs the phases of a long run. They are held back until the run proves long, so that small calls log nothing. */
final class PhaseLog {
    /** A call that lasts this long is worth an entry in the log. Empirical: the communities do not depend on it. */
    private static final long LONG_RUN_MILLIS = 2000;

    private final Consumer<String> log;
    private final LongSupplier elapsedMillis;
    private final List<String> heldBack = new ArrayList<>();
    private volatile boolean flushed;

    PhaseLog(Consumer<String> log, LongSupplier elapsedMillis) {
        this.log = log;
        this.elapsedMillis = elapsedMillis;
    }

    synchronized void begin(String phase) {
        heldBack.add(phase + ", from " + elapsedMillis.getAsLong() + " ms");
        if (isLong()) {
            flush();
        }
    }

    /** Called all through a run, because a phase may last long. It takes the lock at most once. */
    void flushIfLong() {
        if (!flushed && isLong()) {
            flush();
        }
    }

    /** A terminated run is logged however short it was, so that the operator learns where it stopped. */
    synchronized void end(boolean terminated) {
        if (terminated) {
            heldBack.add("terminated, at " + elapsedMillis.getAsLong() + " ms");
        }
        if (terminated || isLong()) {
            flush();
        }
    }

    private synchronized void flush() {
        flushed = true;
        heldBack.forEach(log);
        heldBack.clear();
    }

    private boolean isLong() {
        return elapsedMillis.getAsLong() >= LONG_RUN_MILLIS;
    }
}
