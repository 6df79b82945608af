package org.attributedcommunities.cesna;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.attributedcommunities.cesna.paper.Ascent;
import org.attributedcommunities.cesna.paper.CommunityColumn;
import org.attributedcommunities.cesna.paper.Likelihood;
import org.attributedcommunities.cesna.paper.Model;
import org.attributedcommunities.cesna.paper.Objective;
import org.attributedcommunities.cesna.paper.StartingColumns;
import org.attributedcommunities.core.attributes.Features;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Relevance;
import org.attributedcommunities.stats.FeatureCounts;
import org.attributedcommunities.store.read.Parts;

/** The published model, fitted by ascent. */
final class PaperFit implements Fit {
    private final Objective objective;
    private final CesnaParameters parameters;
    private final Ascent.Outcome outcome;
    private final Model model;

    /** δ makes two members likelier to link than a random pair, as in the authors' program. The paper takes 1 / nodes for that pair, which makes a member of every stray link. */
    private final double threshold;

    PaperFit(Objective objective, CesnaParameters parameters, List<int[]> start) {
        this.objective = objective;
        this.parameters = parameters;
        outcome = new Ascent(objective, StartingColumns.of(start, objective.graph(), objective.job()))
                .converge(parameters.tolerance(), parameters.maxIterations());
        model = outcome.model();
        threshold = parameters.membershipThreshold().orElse(Math.sqrt(-Math.log1p(-objective.density())));
    }

    @Override
    public List<Community> communities(int leastSize) {
        Set<IntList> seen = new HashSet<>();
        FeatureCounts counts = new FeatureCounts(objective.features());
        List<Community> communities = new ArrayList<>();
        for (CommunityColumn column : model.columns(objective.job())) {
            objective.job().check();
            int[] members = IntStream.range(0, column.size())
                    .filter(i -> column.strengths()[i] >= threshold)
                    .map(i -> column.nodes()[i])
                    .toArray();
            if (members.length >= leastSize && seen.add(IntArrayList.wrap(members))) {
                communities.add(community(column, members, counts));
            }
        }
        return communities;
    }

    /** The model is fitted anew from the groups, but only for its strengths and weights. */
    @Override
    public Described describe(List<int[]> groups) {
        PaperFit refitted = new PaperFit(objective, parameters, groups);
        List<CommunityColumn> columns = refitted.model.columns(objective.job());
        FeatureCounts counts = new FeatureCounts(objective.features());
        return new Described(
                IntStream.range(0, groups.size())
                        .mapToObj(i -> community(columns.get(i), groups.get(i), counts))
                        .toList(),
                refitted::parts);
    }

    /** A member that is weaker than the threshold, or that the column lacks, counts as just reaching it. */
    private Community community(CommunityColumn column, int[] members, FeatureCounts counts) {
        objective.job().check();
        double[] strengths = Arrays.stream(members)
                .map(node -> Arrays.binarySearch(column.nodes(), node))
                .mapToDouble(at -> Math.max(Math.max(threshold, Float.MIN_NORMAL), at < 0 ? 0 : column.strengths()[at]))
                .toArray();
        double median = Arrays.stream(strengths).sorted().toArray()[members.length / 2];
        // A median member scores 0.86.
        double[] scores = Arrays.stream(strengths)
                .map(strength -> -Math.expm1(-2 * strength / median))
                .toArray();
        return new Community(members, scores, relevance(column, members, median, counts));
    }

    private List<Relevance> relevance(CommunityColumn column, int[] members, double median, FeatureCounts counts) {
        FeatureRelevance features = FeatureRelevance.of(objective.features(), members, counts);
        return IntStream.range(0, column.weights().size())
                .boxed()
                .flatMap(i ->
                        features
                                .of(
                                        column.weights().features()[i],
                                        column.weights().values()[i] * median)
                                .stream())
                .toList();
    }

    /** The objective counts links once, so its parts are scaled back to the paper's. */
    @Override
    public Parts parts() {
        Likelihood likelihood = Likelihood.of(objective, model);
        double alpha = objective.alpha();
        return new Parts(
                likelihood.links(),
                alpha > 0 ? likelihood.attributes() * (1 - alpha) / alpha : 0,
                (1 - alpha) * (likelihood.links() + likelihood.attributes() - likelihood.penalty()));
    }

    @Override
    public double predict(Graph hiddenEdges, double hiddenShare, Features all) {
        // Every candidate is scored with links and attributes counting alike.
        Objective even =
                parameters.withWeights(0.5, 1).objective(objective.graph(), all, objective.seed(), objective.job());
        Objective seen = parameters
                .withWeights(0.5, 1)
                .objective(objective.graph(), objective.features(), objective.seed(), objective.job());
        return Likelihood.ofHidden(seen, hiddenEdges, hiddenShare, model)
                + Likelihood.ofAttributes(even, model)
                - Likelihood.ofAttributes(seen, model);
    }

    @Override
    public int iterations() {
        return outcome.iterations();
    }

    @Override
    public boolean converged() {
        return outcome.converged();
    }
}
