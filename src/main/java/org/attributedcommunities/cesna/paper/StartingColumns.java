package org.attributedcommunities.cesna.paper;

import java.util.List;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;

/** Turns sets of nodes into communities that a fit can start from. */
public final class StartingColumns {
    /** The links that a node without any inside its set starts with, since a strength of 0 never grows. Empirical: 0.1 to 0.3 work. */
    private static final float LEAST_LINKS = 0.1f;

    private StartingColumns() {}

    /** The strengths reproduce each node's links inside its set. */
    public static List<CommunityColumn> of(List<int[]> sets, Graph graph, Job job) {
        CommunityColumn[] columns = new CommunityColumn[sets.size()];
        List<int[]> marks = job.perWorker(() -> new int[graph.nodeCount()]);
        job.forChunks(columns.length, Job.grainOfLongWork(columns.length), (worker, from, to) -> {
            for (int index = from; index < to; index++) {
                columns[index] = of(sets.get(index), graph, marks.get(worker), index + 1, job);
            }
        });
        return List.of(columns);
    }

    private static CommunityColumn of(int[] nodes, Graph graph, int[] marks, int mark, Job job) {
        for (int node : nodes) {
            marks[node] = mark;
        }
        float[] strengths = new float[nodes.length];
        double total = 0;
        for (int i = 0; i < nodes.length; i++) {
            job.checkAt(i);
            strengths[i] = LEAST_LINKS;
            if (Graph.isCheaperToLookUp(nodes.length, graph.degree(nodes[i]))) {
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
        return new CommunityColumn(nodes, strengths, CommunityColumn.FeatureWeights.NONE);
    }
}
