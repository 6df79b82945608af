package org.attributedcommunities.core.compute;

import java.util.function.Consumer;

/** The phase that a run is in and how far it has come. The run writes it, and any thread may read it. */
public final class Progress {
    private final Consumer<String> onPhase;
    private volatile Phase phase = Phase.STARTING;
    private volatile double fraction;

    public Progress(Consumer<String> onPhase) {
        this.onPhase = onPhase;
    }

    public void enter(Phase next) {
        boolean changed = !next.equals(phase);
        phase = next;
        advance(0);
        if (changed) {
            onPhase.accept(next.name());
        }
    }

    /** Reports the share of the present phase that is done. The fraction of the whole never goes back. */
    public void advance(double share) {
        fraction = Math.max(fraction, phase.at(share));
    }

    /** For steps whose number is not known ahead: the fourth counts as halfway. */
    public void advanceOpenEnded(int steps) {
        advance(steps / (steps + 4.0));
    }

    public String phase() {
        return phase.name();
    }

    public double fraction() {
        return fraction;
    }
}
