package org.attributedcommunities.cesna;

import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.content.Content;
import org.attributedcommunities.content.Reduction;
import org.attributedcommunities.content.Smoothing;
import org.attributedcommunities.graph.Graph;
import org.attributedcommunities.linear.DenseRows;
import org.attributedcommunities.linear.KMeans;
import org.attributedcommunities.partition.Agglomeration;
import org.attributedcommunities.partition.Labels;
import org.attributedcommunities.partition.Louvain;

/** One whole fit: the starts, the choice between them, the repair and the final ascent. */
final class Search {
    /** Up to this many edges, both starts are repaired before one is chosen. */
    private static final int THOROUGH_EDGES = 50000;
    /** The neighbourhood start has more communities, and so more freedom. It must win by this share. */
    private static final double MARGIN = 0.02;
    /** On a large graph, neighbourhoods that explain this share of the edges need no rival. */
    private static final double CONVINCING_SHARE = 0.8;
    /** Neighbourhoods grow too slowly to become communities that are larger than this on average. */
    private static final int NEIGHBORHOOD_REACH = 1000;

    /** A start from the attributes is tried for up to this many communities, in graphs of up to this many edges. */
    private static final int ATTRIBUTE_START_COUNT = 32;

    private static final int ATTRIBUTE_START_EDGES = 500_000;
    private static final int ATTRIBUTE_START_DIMENSIONS = 32;
    private static final int CATCH_UP_SWEEPS = 8;

    private final Problem problem;
    private final CesnaParameters parameters;
    private final Graph graph;
    private final Job job;
    private final boolean repairs;

    /** A fitted model, and how its last ascent went. */
    record Fit(Model model, int iterations, boolean converged) {}

    Search(Problem problem) {
        this.problem = problem;
        parameters = problem.parameters();
        graph = problem.graph();
        job = problem.job();
        repairs = parameters.repair() && !fewAndLarge();
    }

    private boolean fewAndLarge() {
        return graph.nodeCount() / parameters.maxCommunities() > NEIGHBORHOOD_REACH;
    }

    /** Starts from the {@code earlier} communities if there are any. */
    Fit run(List<int[]> earlier) {
        job.progress().report("finding starts", 0.3);
        Ascent ascent = new Ascent(
                problem,
                earlier.isEmpty() ? fromScratch() : repaired(Column.of(earlier, graph, job), Repair.SWEEPS, 1));
        boolean converged = ascent.converge();
        return new Fit(ascent.model, ascent.sweeps(), converged);
    }

    /** A few broad communities are often clearer in the attributes than in the links, which favour small dense ones. */
    private List<Column> fromScratch() {
        List<Column> linked = fromLinks();
        if (parameters.initialization() != CesnaParameters.Initialization.AUTO
                || !parameters.isCountGiven()
                || problem.features().count() == 0
                || problem.alpha() == 0
                || parameters.maxCommunities() > ATTRIBUTE_START_COUNT
                || graph.edgeCount() > ATTRIBUTE_START_EDGES) {
            return linked;
        }
        DenseRows reduced = Reduction.of(
                Content.of(graph.nodeCount(), problem.features().binned(), job),
                ATTRIBUTE_START_DIMENSIONS,
                problem.seed(),
                job);
        int[] labels = KMeans.labels(
                Smoothing.of(graph, reduced, -1, job).content(), parameters.maxCommunities(), problem.seed(), job);
        List<Column> start = new Repair(problem).enforceCount(Column.of(Labels.groups(labels, 2, job), graph, job));
        // Its rival has been swept many times during repair.
        Model byAttributes =
                trial(new Ascent(problem, start).run(CATCH_UP_SWEEPS).columns(job));
        Model byLinks = trial(linked);
        return columns(objective(byAttributes) > objective(byLinks) ? byAttributes : byLinks);
    }

    private List<Column> fromLinks() {
        if (parameters.initialization() == CesnaParameters.Initialization.NEIGHBORHOODS) {
            return repaired(neighborhoods());
        }
        if (parameters.initialization() == CesnaParameters.Initialization.MODULARITY || fewAndLarge()) {
            return repaired(modularity());
        }
        if (graph.edgeCount() <= THOROUGH_EDGES) {
            return columns(better(trial(repaired(neighborhoods())), trial(repaired(modularity()))));
        }
        // The trial has swept the start already.
        return repaired(columns(betterStart()), 1, Repair.MAX_ROUNDS);
    }

    private Model betterStart() {
        Model local = trial(neighborhoods());
        return explainedShare(local) >= CONVINCING_SHARE ? local : better(local, trial(modularity()));
    }

    private List<Column> neighborhoods() {
        return Column.of(
                NeighborhoodSeeds.of(graph, repairs ? Integer.MAX_VALUE : parameters.maxCommunities(), job),
                graph,
                job);
    }

    private List<Column> modularity() {
        int[] labels = parameters.isCountGiven() && !repairs
                ? Louvain.partitionInto(graph, parameters.maxCommunities(), problem.seed(), job)
                : Louvain.partition(graph, 1, problem.seed(), job);
        if (!repairs) {
            labels = Agglomeration.reduce(graph, labels, parameters.maxCommunities(), job);
        }
        return Column.of(Labels.groups(labels, 2, job), graph, job);
    }

    private List<Column> repaired(List<Column> start) {
        return repaired(start, Repair.SWEEPS, Repair.MAX_ROUNDS);
    }

    private List<Column> repaired(List<Column> start, int firstSweeps, int rounds) {
        Repair repair = new Repair(problem);
        return repair.enforceCount(repairs ? repair.improve(start, firstSweeps, rounds) : start);
    }

    private Model better(Model local, Model modular) {
        double rival = objective(modular);
        return objective(local) > rival + MARGIN * Math.abs(rival) ? local : modular;
    }

    private Model trial(List<Column> start) {
        return new Ascent(problem, start).runInFull(Repair.SWEEPS);
    }

    private double objective(Model model) {
        return Likelihood.of(problem, model).objective();
    }

    /** The share of edges that lie inside a community, from a sample. */
    private double explainedShare(Model model) {
        int step = graph.slotCount() / 4096 + 1;
        return IntStream.range(0, graph.slotCount() / step)
                .map(i -> model.rate(graph.source(i * step), graph.target(i * step)) > problem.density() ? 1 : 0)
                .average()
                .orElse(0);
    }

    private List<Column> columns(Model model) {
        return model.columns(job).stream().filter(column -> column.size() > 1).toList();
    }
}
