package org.attributedcommunities.cesna;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.Community;
import org.attributedcommunities.graph.Detection;
import org.attributedcommunities.graph.Features;
import org.attributedcommunities.graph.Input;
import org.attributedcommunities.graph.Relevance;
import org.attributedcommunities.graph.Shape;

/**
 * Communities from Edge Structure and Node Attributes (Yang, McAuley and Leskovec, ICDM 2013).
 *
 * <p>A sweep costs about edges times memberships per node. Nodes are updated in fixed batches from the state before the
 * batch, so the result does not depend on the number of threads.
 */
public final class Cesna {
    private Cesna() {}

    public static Detection run(Input input, CesnaParameters parameters, Job job) {
        if (input.graph().edgeCount() == 0) {
            return Detection.withoutEdges();
        }
        Features features = new Features(input.graph().nodeCount(), input.attributes(), job);
        Problem problem = new Problem(input.graph(), features, parameters, input.seed(), job);
        if (HeldOut.isNeeded(parameters)) {
            problem = new Problem(input.graph(), features, new HeldOut(problem).choose(), input.seed(), job);
        }
        Search.Fit fit = new Search(problem).run(input.earlier());
        List<Community> communities = Extraction.of(problem, fit.model()).stream()
                .filter(community -> community.size() >= input.minCommunitySize())
                .toList();
        List<String> warnings = new ArrayList<>();
        if (communities.isEmpty() && parameters.minCommunities() == 1) {
            warnings.add(
                    "No group is linked densely enough to be a community. Lower minCommunitySize or sparsity to admit weaker ones.");
        } else if (communities.size() < parameters.minCommunities()) {
            warnings.add(
                    "Found " + communities.size() + " communities, fewer than the " + parameters.minCommunities()
                            + " asked for. The links support no more; lower minCommunitySize or sparsity to admit weaker ones.");
        }
        return new Detection(
                communities,
                Relevance.overall(communities),
                metrics(problem, fit.model()),
                fit.iterations(),
                fit.converged(),
                warnings);
    }

    private static Map<String, Double> metrics(Problem problem, Model model) {
        Likelihood likelihood = Likelihood.of(problem, model);
        return Map.of(
                "logLikelihood",
                        (1 - problem.alpha()) * (likelihood.links() + likelihood.attributes() - likelihood.penalty()),
                "linkLogLikelihood", likelihood.links(),
                "attributeLogLikelihood",
                        problem.alpha() > 0 ? likelihood.attributes() * (1 - problem.alpha()) / problem.alpha() : 0,
                "attributeWeight", problem.alpha(),
                "regularization", problem.parameters().regularizations().get(0));
    }

    /** An upper estimate of the heap that a run needs beside its input. */
    public static long bytes(Shape shape, CesnaParameters parameters) {
        long model = 8 * (1L + Math.min(parameters.maxCommunities(), parameters.maxMemberships())) * shape.nodes();
        // Where communities are weak, Louvain's levels and repair's patches each come to hold most of the edges.
        long starts = (shape.weighted() ? 30 : 26) * shape.edges() + (64 + 20L * shape.workers()) * shape.nodes();
        long heldOut = HeldOut.isNeeded(parameters) ? shape.graphBytes() + shape.attributeBytes() : 0;
        // An entry is held once as a feature. The rest is for W, of which repair keeps a few copies.
        return model + starts + heldOut + 12 * shape.entries() + 110 * shape.width() * shape.workers();
    }
}
