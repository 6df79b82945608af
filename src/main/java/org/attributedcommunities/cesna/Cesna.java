package org.attributedcommunities.cesna;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.attributedcommunities.cesna.mixture.FullAssignment;
import org.attributedcommunities.cesna.mixture.Observations;
import org.attributedcommunities.cesna.mixture.Sampler;
import org.attributedcommunities.cesna.mixture.search.Search;
import org.attributedcommunities.cesna.mixture.search.SearchSettings;
import org.attributedcommunities.cesna.mixture.search.Starts;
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
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.stats.Chance;
import org.attributedcommunities.update.Rerun;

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

    /** The score of a node that only assignAll placed. Derived: any value well under a half. */
    private static final double PLACED_SCORE = 0.1;

    private record Fitted(Fit fit, List<Community> found) {
        static Fitted of(Fit fit, int minCommunitySize) {
            return new Fitted(fit, fit.communities(minCommunitySize));
        }

        List<Community> shown(CesnaParameters parameters, Observations data) {
            return parameters.assignAll() ? withAllPlaced(found, data) : found;
        }
    }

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
                                (part, candidate) ->
                                        fit(new Observations(part), candidate, List.of(), input.minCommunitySize()),
                                job)
                        .choose(requested)
                : requested;
        Observations data = new Observations(parameters.objective(graph, features, input.seed(), job));
        Function<List<int[]>, Fitted> from = earlier ->
                Fitted.of(fit(data, parameters, earlier, input.minCommunitySize()), input.minCommunitySize());
        // The paper's ascent has no resting point that a further pass would keep.
        Fitted fitted = input.earlier().isEmpty()
                ? from.apply(List.of())
                : new Rerun<>(
                                from,
                                result -> result.shown(parameters, data).stream()
                                        .map(Community::members)
                                        .toList())
                        .from(
                                input.earlier(),
                                () -> from.apply(List.of()),
                                parameters.degreeCorrection() ? Rerun.MOST_PASSES : 1);
        Fit fit = fitted.fit();
        List<Community> found = fitted.found();
        List<Community> communities = fitted.shown(parameters, data);
        return new Detection(
                communities,
                Relevance.overall(communities),
                metrics(data.given, fit.parts()),
                fit.iterations(),
                fit.converged(),
                Warnings.of(input, found.isEmpty() ? found : communities, requested.minCommunities(), job));
    }

    /** One whole fit, from the {@code earlier} communities if there are any. */
    private static Fit fit(Observations data, CesnaParameters parameters, List<int[]> earlier, int minCommunitySize) {
        Progress progress = data.job.progress();
        progress.enter(STARTING);
        SearchSettings settings = parameters.search(minCommunitySize);
        Starts starts = new Starts(data, settings);
        List<int[]> groups = earlier.isEmpty() ? starts.fromLinks() : starts.fromEarlier(earlier);
        progress.enter(CHOOSING);
        Sampler start = earlier.isEmpty() ? new Sampler(data, groups) : Sampler.holding(data, groups, earlier);
        Sampler sampler = Search.run(data, settings, start);
        progress.enter(FITTING);
        return parameters.degreeCorrection()
                ? new MixtureFit(data, parameters, sampler)
                : new PaperFit(data.given, parameters, sampler.groups());
    }

    /** Where no community was found, all nodes form one. */
    private static List<Community> withAllPlaced(List<Community> found, Observations data) {
        List<Community> hosts = found.isEmpty() ? List.of(new Community(new int[0], new double[0], List.of())) : found;
        SparseRows placed = FullAssignment.of(
                        data, hosts.stream().map(Community::members).toList())
                .members(data.job);
        return IntStream.range(0, hosts.size())
                .mapToObj(i -> i < placed.rowCount() ? hosts.get(i).with(placed.row(i), PLACED_SCORE) : hosts.get(i))
                .toList();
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
        long model = (parameters.degreeCorrection() ? 70 + 2 * capacity : 64 + 8 * capacity) * size.nodes();
        // The chances and the result come only after the search.
        long averages = parameters.degreeCorrection() ? 70 * size.nodes() : 0;
        // Where communities are weak, Louvain's levels come to hold most of the edges.
        long starts = (size.weighted() ? 30 : 26) * size.edges() + 20L * size.workers() * size.nodes();
        long byAttributes = Starts.bytesFromAttributes(size, parameters.search(1));
        long heldOut = HeldOut.isNeeded(parameters) ? size.graphBytes() + 2 * size.attributeBytes() : 0;
        // Each node has a place for its "none", and each community, of two nodes at the least, two copies of a rate.
        long perAttribute = 8 * size.nodes() * size.attributes();
        // An entry is held as a feature and as a value. The rest is for the values that communities favour.
        return model
                + Math.max(starts, Math.max(byAttributes, averages + Chance.bytes(size)))
                + perAttribute
                + heldOut
                + 20 * size.entries()
                + 110 * size.width() * size.workers();
    }
}
