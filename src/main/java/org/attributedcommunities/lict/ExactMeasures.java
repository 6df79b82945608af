package org.attributedcommunities.lict;

import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.linear.Neighbours;
import org.attributedcommunities.core.linear.Similarity;
import org.attributedcommunities.core.partition.Flooding;
import org.attributedcommunities.core.partition.Partition;

/** The paper's measures: the true length of the shortest path, and the cosine scaled to its range over all pairs. */
final class ExactMeasures implements EdgeMeasures {
    /** In a narrower range all pairs are equally alike. Against rounding, which scaling would blow up. */
    private static final double LEAST_RANGE = 1e-6;

    private final Graph links;
    private final Similarity content;
    private final Partition components;
    private final double least;
    private final double range;
    private final Job job;

    ExactMeasures(Graph links, Similarity content, Neighbours neighbours, Job job) {
        this.links = links;
        this.content = content;
        this.job = job;
        components = Flooding.components(links, job);
        least = content.least(job);
        range = IntStream.range(0, links.nodeCount())
                        .filter(node -> neighbours.size(node) > 0)
                        .mapToDouble(neighbours::closest)
                        .max()
                        .orElse(least)
                - least;
    }

    @Override
    public double similarity(int node, int other) {
        double cosine = content.between(node, other);
        return Math.max(0, Math.min(1, range < LEAST_RANGE ? cosine : (cosine - least) / range));
    }

    @Override
    public Affinity newAffinity() {
        return new TwoWaySearch();
    }

    /** The nodes that a breadth-first search has reached, in order and with their distances. */
    private final class Ball {
        private final Accumulator distances = new Accumulator(links.nodeCount());
        private int rimStart;

        void restart(int centre) {
            distances.clear();
            distances.add(centre, 0);
            rimStart = 0;
        }

        int rimSize() {
            return distances.size() - rimStart;
        }

        /** Adds one whole layer. Returns the shortest path through it to the other ball's centre, or infinity. */
        double growTowards(Ball other) {
            job.check();
            double shortest = Double.POSITIVE_INFINITY;
            for (int rimEnd = distances.size(); rimStart < rimEnd; rimStart++) {
                int node = distances.key(rimStart);
                double distance = distances.get(node) + 1;
                for (int slot = links.start(node); slot < links.end(node); slot++) {
                    int next = links.target(slot);
                    if (!distances.has(next)) {
                        distances.add(next, distance);
                        shortest = other.distances.has(next)
                                ? Math.min(shortest, distance + other.distances.get(next))
                                : shortest;
                    }
                }
            }
            return shortest;
        }
    }

    /** Searches from both ends. The ball around the first node is kept for all of its edges. */
    private final class TwoWaySearch implements Affinity {
        private final Ball near = new Ball();
        private final Ball far = new Ball();
        private int node;

        @Override
        public void from(int first) {
            node = first;
            near.restart(first);
        }

        @Override
        public double to(int other) {
            int slot = links.slotOf(node, other);
            if (slot >= 0) {
                return links.weight(slot);
            }
            if (components.label(node) != components.label(other)) {
                return 0;
            }
            far.restart(other);
            double length = near.distances.has(other) ? near.distances.get(other) : Double.POSITIVE_INFINITY;
            while (Double.isInfinite(length)) {
                length = near.rimSize() <= far.rimSize() ? near.growTowards(far) : far.growTowards(near);
            }
            return 1 / length;
        }
    }
}
