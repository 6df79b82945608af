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
     * @param fits from 0 to 1 for each of its communities. At 0.5, all the others together are as likely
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
        double rest = 1;
        int rival = Partition.NONE;
        double rivals = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < candidates.size(); i++) {
            int label = candidates.key(i);
            rest -= Math.exp(model.logPrior(label));
            if (!model.held.contains(node, label)) {
                rivals = logSum(rivals, candidates.get(label));
                if (candidates.get(label) > model.logPrior(label)
                        && (rival == Partition.NONE || candidates.get(label) > candidates.get(rival))) {
                    rival = label;
                }
            }
        }
        // The communities that were not rated count by their prior alone, and so does being in none, as one node more
        // would.
        double against = logSum(rivals, Math.log(Math.max(0, rest) + 1.0 / (model.held.entryCount() + 1)));
        // Unlike a chance, this does not round to 0 or 1, so it keeps the order.
        double[] fits = Arrays.stream(own)
                .mapToDouble(community -> 0.5 + Math.atan(candidates.get(model.label(community)) - against) / Math.PI)
                .toArray();
        return new Verdict(own, fits, rival == Partition.NONE ? rival : model.community(rival));
    }

    private static double logSum(double first, double second) {
        return Math.max(first, second) + Math.log1p(Math.exp(-Math.abs(first - second)));
    }
}
