package org.attributedcommunities.cesna;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import org.attributedcommunities.compute.Accumulator;
import org.attributedcommunities.graph.Graph;
import org.attributedcommunities.scoring.Evidence;

/** Finds changes that the ascent cannot make node by node: drops, merges, splits and new communities. */
final class Proposals {
    /** Two communities must earn this share of what they would if no edge ran between them. */
    private static final double SEPARATION = 0.1;
    /** Pairs with a smaller share of common edges are not worth testing, unless the count forces a merge. */
    private static final double LEAST_TIE = 0.1;

    /** Ties are estimated from about this many members. */
    private static final int TIE_SAMPLE = 16;
    /** A hub counts with at most this many of its edges. */
    private static final int TIE_EDGES = 512;

    private final Problem problem;
    private final Model model;
    private final List<Column> columns;

    Proposals(Problem problem, Model model, List<Column> columns) {
        this.problem = problem;
        this.model = model;
        this.columns = columns;
    }

    private interface Proposer {
        List<Move> propose(Patch patch, int index);
    }

    /** The patches grow with the largest community, so they are not kept. */
    private List<Move> collect(int count, Proposer proposer) {
        List<Patch> patches = problem.job().perWorker(() -> new Patch(problem, model));
        List<List<Move>> moves = new ArrayList<>(Collections.nCopies(count, List.of()));
        problem.job().forChunks(count, count / 1024 + 1, (worker, from, to) -> {
            for (int index = from; index < to; index++) {
                moves.set(index, proposer.propose(patches.get(worker), index));
            }
        });
        return moves.stream().flatMap(List::stream).toList();
    }

    /** For each open community its removal and, if asked for, its best split. */
    List<Move> dropsAndSplits(IntPredicate open, boolean withSplits) {
        return collect(columns.size(), (patch, community) -> {
            if (!open.test(community)) {
                return List.of();
            }
            patch.load(columns.get(community).nodes(), community, -1);
            double[] whole = patch.strengthsOf(columns.get(community));
            Move drop = new Move(List.of(community), List.of(), -patch.linkScore(whole));
            return withSplits && whole.length >= 6 ? List.of(drop, split(patch, community, whole)) : List.of(drop);
        });
    }

    private Move split(Patch patch, int community, double[] whole) {
        double[] cut = patch.weakestCut(whole);
        double[] first = new double[whole.length];
        double[] second = new double[whole.length];
        Arrays.setAll(first, i -> whole[i] * (cut[i] > 0 ? 1.4 : 0.1));
        Arrays.setAll(second, i -> whole[i] * (cut[i] > 0 ? 0.1 : 1.4));
        patch.fit(first, second);
        patch.prune(first, second);
        double gain = advantage(patch, first, second, whole);
        List<Column> parts = List.of(patch.toColumn(first), patch.toColumn(second));
        boolean real = parts.stream().allMatch(part -> part.size() >= 3 && part.size() < whole.length);
        return new Move(List.of(community), parts, real ? gain : Double.NEGATIVE_INFINITY);
    }

    /** How much better two communities do than one. Real groups are lumpy, so a mere gain is not enough. */
    private static double advantage(Patch patch, double[] first, double[] second, double[] whole) {
        patch.fit(first, second);
        patch.fit(whole);
        double firstEdges = Patch.pairSum(first);
        double edges = firstEdges + Patch.pairSum(second) + 1e-9;
        double ifApart =
                edges * (Evidence.entropyTerm(firstEdges / edges) + Evidence.entropyTerm(1 - firstEdges / edges));
        return patch.linkScore(first, second)
                - patch.linkScore(whole)
                + patch.attributeContrast(first, second)
                - SEPARATION * ifApart;
    }

    /** For each open community, a merge with the one that it is most tied to. A forced one takes any tie, however weak. */
    List<Move> merges(IntPredicate open, IntPredicate forced) {
        int[] partners = partners(open, forced);
        return collect(columns.size(), (patch, community) -> {
            int partner = partners[community];
            boolean proposedByPartner = partner >= 0 && partner < community && partners[partner] == community;
            return partner < 0 || proposedByPartner ? List.of() : List.of(merge(patch, community, partner));
        });
    }

    private Move merge(Patch patch, int community, int partner) {
        IntOpenHashSet both = new IntOpenHashSet(columns.get(community).nodes());
        Arrays.stream(columns.get(partner).nodes()).forEach(both::add);
        patch.load(both.intStream().sorted().toArray(), community, partner);
        double[] first = patch.strengthsOf(columns.get(community));
        double[] second = patch.strengthsOf(columns.get(partner));
        double[] whole = new double[first.length];
        Arrays.setAll(whole, i -> Math.sqrt(first[i] * first[i] + second[i] * second[i]));
        double gain = -advantage(patch, first, second, whole);
        return new Move(List.of(community, partner), List.of(patch.toColumn(whole)), gain);
    }

    /** A tie is the number of edges from one's members to the other's, over the geometric mean of their volumes. */
    private int[] partners(IntPredicate open, IntPredicate forced) {
        Graph graph = problem.graph();
        double[] scales = columns.stream()
                .mapToDouble(column -> 1
                        / Math.sqrt(1.0
                                + Arrays.stream(column.nodes())
                                        .map(graph::degree)
                                        .sum()))
                .toArray();
        int[] partners = new int[columns.size()];
        List<Accumulator> scratch = problem.job().perWorker(() -> new Accumulator(columns.size()));
        problem.job().forChunks(partners.length, partners.length / 1024 + 1, (worker, from, to) -> {
            Accumulator ties = scratch.get(worker);
            for (int community = from; community < to; community++) {
                ties.clear();
                int[] nodes = columns.get(community).nodes();
                int step = Math.max(1, nodes.length / TIE_SAMPLE);
                for (int member = 0; member < nodes.length && open.test(community); member += step) {
                    int node = nodes[member];
                    if (graph.degree(node) < TIE_EDGES) {
                        Prefetch.rows(model.memberships, graph.targets(), graph.start(node), graph.end(node));
                    }
                    for (int slot = graph.start(node);
                            slot < graph.end(node);
                            slot += graph.degree(node) / TIE_EDGES + 1) {
                        for (int i = 0; i < model.membershipCount(graph.target(slot)); i++) {
                            int other = model.community(graph.target(slot), i);
                            ties.add(other, other == community ? 0 : scales[other]);
                        }
                    }
                }
                int best = ties.heaviest();
                double leastTie = forced.test(community) ? 0 : LEAST_TIE;
                partners[community] = best >= 0 && step * ties.get(best) * scales[community] > leastTie ? best : -1;
            }
        });
        return partners;
    }

    /** New communities, from the edges that the model expects no more than an edge between random nodes. */
    List<Move> seeds() {
        Graph unexplained = unexplainedEdges();
        List<Column> seeds = Column.of(
                NeighborhoodSeeds.of(unexplained, Integer.MAX_VALUE, problem.job()), unexplained, problem.job());
        return collect(seeds.size(), (patch, index) -> {
            patch.load(seeds.get(index).nodes(), -1, -1);
            double[] strengths = patch.strengthsOf(seeds.get(index));
            patch.fit(strengths);
            return List.of(new Move(List.of(), List.of(seeds.get(index)), patch.linkScore(strengths)));
        });
    }

    Graph unexplainedEdges() {
        Graph graph = problem.graph();
        double density = problem.density();
        boolean[] unexplained = new boolean[graph.slotCount()];
        List<Accumulator> scratch = problem.job().perWorker(() -> new Accumulator(columns.size()));
        problem.job().forChunks(graph.nodeCount(), 512, (worker, from, to) -> {
            Accumulator own = scratch.get(worker);
            for (int node = from; node < to; node++) {
                int end = graph.endOfEarlier(node);
                Prefetch.rows(model.memberships, graph.targets(), graph.start(node), end);
                own.clear();
                model.scatter(node, own);
                for (int slot = graph.start(node); slot < end; slot++) {
                    if (model.dot(graph.target(slot), own) <= density) {
                        unexplained[slot] = true;
                        unexplained[graph.slotOf(graph.target(slot), node)] = true;
                    }
                }
            }
        });
        return graph.select(unexplained, problem.job());
    }
}
