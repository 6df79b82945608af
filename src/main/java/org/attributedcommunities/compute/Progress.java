package org.attributedcommunities.compute;

import java.util.function.Consumer;

/** The phase that a run is in and how far it has come. The run writes it, and any thread may read it. */
public final class Progress {
    private final Consumer<String> onPhase;
    private volatile String phase = "starting";
    private volatile double fraction;

    public Progress(Consumer<String> onPhase) {
        this.onPhase = onPhase;
    }

    /** Reports a position between 0 and 1 in the whole run. The fraction never goes back. */
    public void report(String newPhase, double position) {
        fraction = Math.max(fraction, Math.min(1, position));
        if (!newPhase.equals(phase)) {
            phase = newPhase;
            onPhase.accept(newPhase);
        }
    }

    public String phase() {
        return phase;
    }

    public double fraction() {
        return fraction;
    }
}
