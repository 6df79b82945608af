package org.attributedcommunities.lict;

import java.util.Arrays;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.linear.Similarity;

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
        return new Surroundings(links);
    }

    /** Marks the nodes around one. Marks count upwards, so that those of earlier nodes need no clearing. */
    private static final class Surroundings implements Affinity {
        private final Graph links;

        /** The present {@link #mark} for a node two steps away, and one more for a neighbour. */
        private final char[] marks;

        private int mark;
        private int centre;

        Surroundings(Graph links) {
            this.links = links;
            marks = new char[links.nodeCount()];
        }

        @Override
        public void from(int node) {
            centre = node;
            mark += 2;
            if (mark >= Character.MAX_VALUE) {
                Arrays.fill(marks, (char) 0);
                mark = 2;
            }
            long paths = 0;
            for (int slot = links.start(node); slot < links.end(node); slot++) {
                paths += links.degree(links.target(slot));
            }
            for (int slot = links.start(node); slot < links.end(node) && paths <= PATH_BUDGET; slot++) {
                markAround(links.target(slot), mark);
            }
            markAround(node, mark + 1);
        }

        private void markAround(int node, int value) {
            for (int slot = links.start(node), end = links.end(node); slot < end; slot++) {
                marks[links.target(slot)] = (char) value;
            }
        }

        @Override
        public double to(int other) {
            if (marks[other] > mark) {
                return links.isWeighted() ? links.weight(links.slotOf(centre, other)) : 1;
            }
            if (marks[other] == mark) {
                return 1.0 / 2;
            }
            int nearest = 0;
            for (int slot = links.start(other), end = links.end(other); slot < end && nearest <= mark; slot++) {
                nearest = Math.max(nearest, marks[links.target(slot)]);
            }
            return nearest > mark ? 1.0 / 2 : nearest == mark ? 1.0 / 3 : 0;
        }
    }
}
