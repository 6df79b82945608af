package org.attributedcommunities.core.compute;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** The phase that a run is in and how far it has come. The run writes it, and any thread may read it. */
public final class Progress {
    private final State state;
    private final UnaryOperator<Phase> placing;

    /** What all views of one progress share. */
    private static final class State {
        final Consumer<String> onPhase;
        volatile Phase phase = Phase.STARTING;
        volatile double fraction;

        State(Consumer<String> onPhase) {
            this.onPhase = onPhase;
        }
    }

    public Progress(Consumer<String> onPhase) {
        this(new State(onPhase), UnaryOperator.identity());
    }

    private Progress(State state, UnaryOperator<Phase> placing) {
        this.state = state;
        this.placing = placing;
    }

    /** The same progress, in which each phase that is entered stands for another. */
    Progress viewedAs(UnaryOperator<Phase> other) {
        return new Progress(state, phase -> placing.apply(other.apply(phase)));
    }

    public void enter(Phase phase) {
        Phase next = placing.apply(phase);
        boolean changed = !next.name().equals(phase());
        state.phase = next;
        advance(0);
        if (changed) {
            state.onPhase.accept(next.name());
        }
    }

    /** Reports the share of the present phase that is done. The fraction of the whole never goes back. */
    public void advance(double share) {
        state.fraction = Math.max(state.fraction, state.phase.at(share));
    }

    /** For steps whose number is not known ahead: the fourth counts as halfway. */
    public void advanceOpenEnded(int steps) {
        advance(steps / (steps + 4.0));
    }

    public Phase current() {
        return state.phase;
    }

    public String phase() {
        return state.phase.name();
    }

    public double fraction() {
        return state.fraction;
    }
}
