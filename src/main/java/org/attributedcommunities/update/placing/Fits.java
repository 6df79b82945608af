package org.attributedcommunities.update.placing;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.compute.Phase;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Boundaries;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Tree;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.stats.likelihood.ContentViews;

/** How well known nodes fit their communities, each with itself left out. In a tree, those are the leaves. */
public final class Fits {
    private static final Phase JUDGING = Phase.ofMethod("judging the nodes", 0, 1);

    /**
     * One node's standing.
     *
     * @param fits from 0 to 1 for each of its communities. Below 0.5, the alternative or no community at all suits it better
     * @param alternative the other community that fits it best, or {@link Partition#NONE} if nothing speaks for any
     */
    public record Verdict(int[] communities, double[] fits, int alternative) {
        public double fitIn(int community) {
            return fits[IntList.of(communities).indexOf(community)];
        }
    }

    private Fits() {}

    /** The graph need only hold the links of the {@code nodes}. */
    public static List<Verdict> of(
            int[] nodes, Graph graph, List<Attribute> attributes, KnownMemberships known, Boundaries parts, Job job) {
        job.progress().enter(JUDGING);
        KnownMemberships leaves = known.leaves();
        ContentViews views = new ContentViews(graph.nodeCount(), leaves.memberCount(), attributes, false, job);
        LevelModel model = new LevelModel(graph, 0, leaves, 0, views, parts, job);
        List<Judge> judges = job.perWorker(() -> new Judge(model));
        return job.map(
                nodes.length,
                (worker, i) -> verdict(nodes[i], leaves.memberships().get(nodes[i]), model, judges.get(worker)));
    }

    private static Verdict verdict(int node, int[] own, LevelModel model, Judge judge) {
        Accumulator candidates = judge.candidates;
        judge.gather(node, model::sharesPart);
        if (model.labelCount() <= Judge.FEW) {
            judge.offer(node, model.labelsUnder(Tree.NO_PARENT), model::sharesPart);
        }
        Arrays.stream(own).forEach(community -> candidates.add(model.label(community), 0));
        judge.rate(node);
        int rival = Partition.NONE;
        for (int i = 0; i < candidates.size(); i++) {
            int label = candidates.key(i);
            if (!model.held.contains(node, label)
                    && candidates.get(label) > model.logPrior(label)
                    && (rival == Partition.NONE || candidates.get(label) > candidates.get(rival))) {
                rival = label;
            }
        }
        double ofRival = rival == Partition.NONE ? Double.NEGATIVE_INFINITY : candidates.get(rival);
        // A community must beat the rival, and its own prior. Unlike a chance, the arc tangent does not round to 1, so
        // it keeps the order.
        double[] fits = Arrays.stream(own)
                .map(model::label)
                .mapToDouble(label -> candidates.get(label) - Math.max(ofRival, model.logPrior(label)))
                .map(lead -> 0.5 + Math.atan(lead) / Math.PI)
                .toArray();
        return new Verdict(own, fits, rival == Partition.NONE ? rival : model.community(rival));
    }
}
