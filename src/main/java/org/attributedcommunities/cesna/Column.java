package org.attributedcommunities.cesna;

import java.util.List;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.Graph;

/** One community's non-zero entries: its nodes with their strengths in F, and its weights in W. */
record Column(int[] nodes, float[] strengths, FeatureWeights weights) {
    /** A community's weights on features. */
    record FeatureWeights(int[] features, float[] values) {
        static final FeatureWeights NONE = new FeatureWeights(new int[0], new float[0]);

        int size() {
            return features.length;
        }
    }

    int size() {
        return nodes.length;
    }

    /** Starting columns for sets of nodes, with strengths that reproduce each node's links inside its set. */
    static List<Column> of(List<int[]> sets, Graph graph, Job job) {
        Column[] columns = new Column[sets.size()];
        List<int[]> marks = job.perWorker(() -> new int[graph.nodeCount()]);
        job.forChunks(columns.length, columns.length / 256 + 1, (worker, from, to) -> {
            for (int index = from; index < to; index++) {
                columns[index] = of(sets.get(index), graph, marks.get(worker), index + 1, job);
            }
        });
        return List.of(columns);
    }

    private static Column of(int[] nodes, Graph graph, int[] marks, int mark, Job job) {
        for (int node : nodes) {
            marks[node] = mark;
        }
        float[] strengths = new float[nodes.length];
        double total = 0;
        for (int i = 0; i < nodes.length; i++) {
            job.checkAt(i);
            strengths[i] = 0.1f;
            if (graph.isHubFor(nodes[i], nodes.length)) {
                for (int other : nodes) {
                    strengths[i] += graph.slotOf(nodes[i], other) >= 0 ? 1 : 0;
                }
            } else {
                for (int slot = graph.start(nodes[i]); slot < graph.end(nodes[i]); slot++) {
                    strengths[i] += marks[graph.target(slot)] == mark ? 1 : 0;
                }
            }
            total += strengths[i];
        }
        for (int i = 0; i < nodes.length; i++) {
            strengths[i] = (float) Math.min(Model.MAX_STRENGTH, strengths[i] / Math.sqrt(total));
        }
        return new Column(nodes, strengths, FeatureWeights.NONE);
    }
}
