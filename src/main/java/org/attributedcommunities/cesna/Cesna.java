package org.attributedcommunities.cesna;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.attributedcommunities.cesna.mixture.Observations;
import org.attributedcommunities.cesna.mixture.Sampler;
import org.attributedcommunities.cesna.mixture.search.Nesting;
import org.attributedcommunities.cesna.mixture.search.Search;
import org.attributedcommunities.cesna.mixture.search.SearchSettings;
import org.attributedcommunities.cesna.mixture.search.Starts;
import org.attributedcommunities.cesna.paper.NeighborhoodSeeds;
import org.attributedcommunities.cesna.paper.Objective;
import org.attributedcommunities.core.attributes.Features;
import org.attributedcommunities.core.attributes.VectorCells;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.compute.Phase;
import org.attributedcommunities.core.compute.Progress;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Detection;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.graph.InputSize;
import org.attributedcommunities.core.graph.Relevance;
import org.attributedcommunities.core.partition.Mending;
import org.attributedcommunities.stats.Chance;

/**
 * CESNA, from Jaewon Yang, Julian McAuley and Jure Leskovec, "Community Detection in Networks with Node Attributes",
 * ICDM 2013, doi:10.1109/ICDM.2013.167.
 *
 * <p>Each line has a symbol of the paper, its meaning, and our class or key for it.
 *
 * <pre>
 * G, X   the links and the binary attributes        Graph, Features
 * C      the number of communities                  communityCount
 * F      each node's strength in each community     Model.memberships
 * W      each community's weight on each attribute  Model.weights, Model.intercepts
 * α      the attributes' share of the likelihood    attributeWeight
 * λ      the L1 penalty on W                        regularization
 * δ      the strength that makes a member           membershipThreshold
 * </pre>
 *
 * <p>In the paper, u and v link with probability 1 - exp(-Fu · Fv), and u holds attribute k with probability
 * logistic(Wk · Fu). That is {@link PaperFit}. The default, {@link MixtureFit}, takes a node's degree and the length of
 * its lists as given, and asks only where its links lead and which values it holds. docs/cesna.md has the formula.
 *
 * <p>In both, a sweep costs about edges times memberships per node. Nodes are updated in fixed batches from the state
 * before the batch, so the result does not depend on the number of threads.
 */
public final class Cesna {
    private static final Phase STARTING = Phase.ofMethod("finding starts", 0, 0.1);
    private static final Phase CHOOSING = Phase.ofMethod("choosing communities", 0.1, 0.7);
    private static final Phase FITTING = Phase.ofMethod("fitting", 0.7, 1);

    private Cesna() {}

    public static Detection run(Input input, CesnaParameters requested, Job job) {
        Graph graph = input.graph();
        if (graph.edgeCount() == 0) {
            return Detection.withoutEdges();
        }
        Features features = new Features(graph.nodeCount(), input.attributes(), job);
        CesnaParameters parameters = HeldOut.isNeeded(requested)
                ? new HeldOut(
                                graph,
                                features,
                                input.seed(),
                                (part, candidate) -> fit(new Observations(part), candidate, input),
                                job)
                        .choose(requested)
                : requested;
        Observations data = new Observations(parameters.objective(graph, features, input.seed(), job));
        Fit fit = fit(data, parameters, input);
        Optional<Fit.Described> revised = adjusted(input, fit, data, requested);
        Fit.Described found =
                revised.orElseGet(() -> new Fit.Described(fit.communities(input.minCommunitySize()), fit::parts));
        List<Community> communities = parameters.assignAll() && revised.isEmpty()
                ? AssignAll.completed(found.communities(), data)
                : found.communities();
        return new Detection(
                communities,
                Relevance.overall(communities),
                input.asksFor(Input.Output.METRICS)
                        ? metrics(data.given, found.parts().get())
                        : Map.of(),
                fit.iterations(),
                fit.converged(),
                input.asksFor(Input.Output.EXPLANATIONS)
                        ? Warnings.of(input, found.communities().isEmpty() ? List.of() : communities, requested, job)
                        : List.of());
    }

    /** The fit's communities, mended to their boundaries and then revised by the stored result. Empty where they stand. */
    private static Optional<Fit.Described> adjusted(
            Input input, Fit fit, Observations data, CesnaParameters requested) {
        if (!input.earlier().holds() && !input.boundaries().exist()) {
            return Optional.empty();
        }
        List<int[]> found = fit.members(input.minCommunitySize());
        List<int[]> fresh = requested.assignAll() ? AssignAll.completedMembers(found, data) : found;
        Optional<List<int[]>> mended = new Mending(
                        input.boundaries(),
                        data.graph,
                        input.minCommunitySize(),
                        requested.maxCommunities(),
                        new BitSet())
                .of(fresh, data.job);
        return Rerun.revised(input, mended.orElse(fresh), data, requested)
                .or(() -> mended)
                .map(fit::describe)
                .map(alike -> requested.assignAll()
                        ? new Fit.Described(AssignAll.rescored(alike.communities(), found), alike.parts())
                        : alike);
    }

    private static Fit fit(Observations data, CesnaParameters parameters, Input input) {
        int minCommunitySize = input.minCommunitySize();
        Progress progress = data.job.progress();
        progress.enter(STARTING);
        if (parameters.startsAsThePaper()) {
            List<int[]> seeds = NeighborhoodSeeds.of(
                    data.graph, parameters.minCommunities(), parameters.maxCommunities(), data.job);
            progress.enter(FITTING);
            return new PaperFit(data.given, parameters, seeds);
        }
        SearchSettings settings = parameters.search(minCommunitySize);
        List<int[]> start = new Starts(data, settings).first();
        progress.enter(CHOOSING);
        Sampler sampler = Search.run(data, settings, start);
        progress.enter(FITTING);
        return parameters.degreeCorrection()
                ? new MixtureFit(data, parameters, sampler, input.asksFor(Input.Output.EXPLANATIONS))
                : new PaperFit(
                        data.given,
                        parameters,
                        Nesting.upTo(parameters.minCommunities(), sampler.groups(), minCommunitySize, data));
    }

    private static Map<String, Double> metrics(Objective objective, Fit.Parts parts) {
        return Map.of(
                "logLikelihood",
                parts.objective(),
                "linkLogLikelihood",
                parts.links(),
                "attributeLogLikelihood",
                parts.attributes(),
                "attributeWeight",
                objective.alpha(),
                "regularization",
                objective.lambda());
    }

    /** An upper estimate of the heap that a run needs beside its input. */
    public static long bytes(InputSize size, CesnaParameters parameters) {
        InputSize asCells = size.withEmbeddingsAs(VectorCells.MOST_LEVELS);
        return Math.max(VectorCells.bytes(size), bytesForTokens(asCells, parameters))
                + (size.coordinates() > 0 ? asCells.attributeBytes() : 0);
    }

    private static long bytesForTokens(InputSize size, CesnaParameters parameters) {
        long capacity = Math.min(parameters.maxCommunities(), parameters.maxMemberships());
        // Few nodes of our model come near the capacity, and only a sixteenth of them are held at that length.
        long model = (parameters.degreeCorrection() ? 74 + 2 * capacity : 64 + 8 * capacity) * size.nodes();
        // The chances and the result come only after the search.
        long averages = parameters.degreeCorrection() ? 70 * size.nodes() : 0;
        // Where communities are weak, Louvain's levels come to hold most of the edges.
        long starts = (size.weighted() ? 30 : 26) * size.edges() + 20L * size.workers() * size.nodes();
        long partition =
                parameters.mayStartFromAPartition() ? Starts.bytesFromPartition(size, parameters.maxCommunities()) : 0;
        long nesting = parameters.mayNest() ? starts + Nesting.BYTES_PER_NODE * size.nodes() : 0;
        long heldOut = HeldOut.isNeeded(parameters) ? size.graphBytes() + 2 * size.attributeBytes() : 0;
        // Each node has a place for its "none", and each community, of two nodes at the least, two copies of a rate.
        long perAttribute = 8 * size.nodes() * size.attributes();
        // An entry is held as a feature and as a value. The rest is for the communities' counts of values, and the
        // tables of those that they favour.
        return model
                + Math.max(starts, Math.max(partition, averages + Math.max(nesting, Chance.bytes(size))))
                + perAttribute
                + heldOut
                + 36 * size.entries()
                + 110 * size.width() * size.workers();
    }
}
