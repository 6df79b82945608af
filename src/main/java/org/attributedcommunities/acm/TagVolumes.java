package org.attributedcommunities.acm;

import java.util.Arrays;
import org.attributedcommunities.core.attributes.Dimensions;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.SparseRows;

/** For every tag at once, the weight of a community's edges whose ends both hold it. */
final class TagVolumes {
    private final double[] sharedInner;
    private final double[] sharedVolume;
    private double inner;
    private double volume;

    /** The members ascend. */
    TagVolumes(Graph graph, Dimensions dimensions, int[] members, Job job) {
        SparseRows tags = dimensions.tags();
        sharedInner = new double[tags.columnCount()];
        sharedVolume = new double[tags.columnCount()];
        float[] held = new float[tags.columnCount()];
        for (int node : members) {
            job.check();
            mark(tags, node, held, 1);
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                int other = graph.target(slot);
                double weight = graph.weight(slot);
                double inside = Arrays.binarySearch(members, other) >= 0 ? weight : 0;
                volume += weight;
                inner += inside;
                for (int at = tags.start(other); at < tags.end(other); at++) {
                    int tag = tags.column(at);
                    sharedVolume[tag] += held[tag] * weight;
                    sharedInner[tag] += held[tag] * inside;
                }
            }
            mark(tags, node, held, 0);
        }
    }

    private static void mark(SparseRows tags, int node, float[] held, float value) {
        for (int at = tags.start(node); at < tags.end(node); at++) {
            held[tags.column(at)] = value;
        }
    }

    /** Where an edge that shares the tag keeps its weight, and any other is multiplied by {@code unlike}. */
    double fitness(int tag, double unlike) {
        return volume > 0
                ? (unlike * inner + (1 - unlike) * sharedInner[tag])
                        / (unlike * volume + (1 - unlike) * sharedVolume[tag])
                : 0;
    }
}
