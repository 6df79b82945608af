package org.attributedcommunities.lict;

import org.attributedcommunities.compute.Accumulator;
import org.attributedcommunities.graph.Graph;
import org.attributedcommunities.linear.Similarity;

/** Our measures: paths longer than three count as none, and a negative cosine as 0. */
record NearbyMeasures(Graph links, Similarity content) implements EdgeMeasures {
    /** Paths of length three are looked for only around nodes with at most this many of length two. A limit on time. */
    private static final int PATH_BUDGET = 1000;

    @Override
    public double similarity(int node, int other) {
        return Math.max(0, content.between(node, other));
    }

    @Override
    public Affinity newAffinity() {
        return new Surroundings(links, new Accumulator(links.nodeCount()));
    }

    /** {@code near} marks a neighbour with its link's weight, and a node two steps away with 0. */
    private record Surroundings(Graph links, Accumulator near) implements Affinity {
        @Override
        public void from(int node) {
            near.clear();
            long paths = 0;
            for (int slot = links.start(node); slot < links.end(node); slot++) {
                near.add(links.target(slot), links.weight(slot));
                paths += links.degree(links.target(slot));
            }
            for (int slot = links.start(node); slot < links.end(node) && paths <= PATH_BUDGET; slot++) {
                for (int next = links.start(links.target(slot)); next < links.end(links.target(slot)); next++) {
                    near.add(links.target(next), 0);
                }
            }
        }

        @Override
        public double to(int other) {
            if (near.has(other)) {
                return near.get(other) > 0 ? near.get(other) : 1.0 / 2;
            }
            double affinity = 0;
            for (int slot = links.start(other); slot < links.end(other); slot++) {
                if (near.has(links.target(slot))) {
                    if (near.get(links.target(slot)) > 0) {
                        return 1.0 / 2;
                    }
                    affinity = 1.0 / 3;
                }
            }
            return affinity;
        }
    }
}
