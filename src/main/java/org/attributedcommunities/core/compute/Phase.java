package org.attributedcommunities.core.compute;

/** A named stretch of a call, which takes its progress from one position between 0 and 1 to another. */
public record Phase(String name, double from, double to) {
    public static final Phase STARTING = new Phase("starting", 0, 0);
    public static final Phase READING_NODES = STARTING.then("reading nodes", 0.05);
    public static final Phase READING_RELATIONSHIPS = READING_NODES.then("reading relationships", 0.2);
    public static final Phase READING_ATTRIBUTES = READING_RELATIONSHIPS.then("reading attributes", 0.3);
    public static final Phase COLLECTING = new Phase("collecting results", 0.95, 0.96);
    public static final Phase WRITING = COLLECTING.then("writing", 1);

    private static final Phase METHOD = READING_ATTRIBUTES.then("method", COLLECTING.from);

    /** A method's phase, placed by shares of the method's own work. That lies between reading and collecting. */
    public static Phase ofMethod(String name, double fromShare, double toShare) {
        return new Phase(name, METHOD.at(fromShare), METHOD.at(toShare));
    }

    /** A method's phase, in one of several runs that share the method's stretch equally. They count from 0. */
    public Phase ofRun(int run, int runs) {
        return ofMethod(name, (run + METHOD.shareAt(from)) / runs, (run + METHOD.shareAt(to)) / runs);
    }

    public Phase named(String other) {
        return new Phase(other, from, to);
    }

    private double shareAt(double position) {
        return (position - from) / (to - from);
    }

    private Phase then(String next, double end) {
        return new Phase(next, to, end);
    }

    double at(double share) {
        return from + Math.min(1, share) * (to - from);
    }
}
