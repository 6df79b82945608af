package org.attributedcommunities.cesna.paper;

/** Which nodes are still moving. A sweep looks at those, and at a share of the settled ones in turn. */
final class Activity {
    /** A node has settled once its update gains fewer nats than this. Empirical. */
    private static final double SETTLED_GAIN = 0.05;

    /** A node with many edges costs more to update, so it settles below this many nats for each. Empirical. */
    private static final double SETTLED_GAIN_PER_EDGE = 0.0025;

    /** A community has settled once fewer than this share of its members move. Empirical. */
    private static final double SETTLED_SHARE = 0.1;

    /** What has settled is still updated once in this many sweeps. Empirical. */
    private static final int REVISIT = 3;

    private final boolean[] settled;
    private int turn;

    /** At first every node is moving. */
    Activity(int nodeCount) {
        settled = new boolean[nodeCount];
    }

    boolean isDue(int node) {
        return !settled[node] || (node + turn) % REVISIT == 0;
    }

    /** Whether the weights of the community with this number are to be updated. */
    boolean isDue(int community, CommunityColumn column) {
        int moving = 0;
        for (int node : column.nodes()) {
            moving += settled[node] ? 0 : 1;
        }
        return moving >= SETTLED_SHARE * column.size() || (community + turn) % REVISIT == 0;
    }

    void record(int node, int degree, double gain) {
        settled[node] = gain <= Math.max(SETTLED_GAIN, SETTLED_GAIN_PER_EDGE * degree);
    }

    void endSweep() {
        turn++;
    }
}
