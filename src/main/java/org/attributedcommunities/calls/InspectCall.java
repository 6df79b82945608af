package org.attributedcommunities.calls;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.core.compute.Phase;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.Tree;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.explain.Differences;
import org.attributedcommunities.explain.HeldTraits;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.result.StoredCommunity;
import org.attributedcommunities.update.placing.Fits;
import org.attributedcommunities.update.placing.Placing;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** Says why nodes are in their stored communities, and how well they fit there. */
public final class InspectCall {
    /** The neighbours that a row lists. A limit on its size. */
    private static final int NEIGHBOURS = 10;

    /** Derived: an upper estimate for a row with its verdict and its neighbours. */
    private static final int BYTES_PER_ROW = 500;

    /** Derived: the same for a difference with its lists. */
    private static final int BYTES_PER_DIFFERENCE = 1500;

    /** A node in one of its communities, with ids as they are stored. One that is in none has neither an id nor a fit. */
    public record Standing(
            Node node,
            @Nullable Object communityId,
            @Nullable Double fit,
            @Nullable Double insideShare,
            List<Node> neighbours,
            List<String> attributes,
            List<Differences.Difference> differences,
            @Nullable Object alternativeId) {}

    private final Call call;
    private final Inspected input;
    private final Scope scope;
    private final Graph graph;

    private InspectCall(Call call, Inspected input) {
        this.call = call;
        this.input = input;
        scope = input.projection().scope();
        graph = input.projection().graph();
    }

    /** In order of the nodes' ids. */
    public static List<Standing> run(Call call) {
        return new InspectCall(call, Inspected.read(call)).standings();
    }

    private List<Standing> standings() {
        int[] nodes = input.nodes();
        call.context
                .memory()
                .claim(Placing.bytes(
                                input.projection().size(input.attributes(), call.job()),
                                input.communities().size())
                        + (long) BYTES_PER_ROW
                                * Arrays.stream(nodes)
                                        .mapToLong(node -> Math.max(
                                                1, input.known().memberships().get(node).length))
                                        .sum());
        List<Fits.Verdict> verdicts =
                Fits.of(nodes, graph, input.attributes(), input.known(), input.parts(), call.job());
        call.job().progress().enter(Phase.COLLECTING);
        List<Standing> standings = new ArrayList<>();
        Int2ObjectMap<IntArrayList> byCommunity = new Int2ObjectOpenHashMap<>();
        for (int i = 0; i < nodes.length; i++) {
            call.job().checkAt(i);
            Fits.Verdict verdict = verdicts.get(i);
            for (int community : verdict.communities()) {
                byCommunity
                        .computeIfAbsent(community, first -> new IntArrayList())
                        .add(i);
            }
            if (verdict.communities().length == 0) {
                standings.add(new Standing(
                        scope.node(nodes[i]), null, null, null, List.of(), List.of(), List.of(), alternative(verdict)));
            }
        }
        if (!standings.isEmpty()) {
            call.warnings()
                    .add(standings.size() + " of the nodes are in no community"
                            + (call.config.isSet(Keys.LEAST_EVALUATED_SIZE) ? " of minCommunitySize" : "")
                            + ", so they have no fit.");
        }
        Tree tree = ExplainCall.tree(input.communities(), byCommunity::containsKey, input.attributes(), graph, call);
        HeldTraits traits =
                new HeldTraits(scope.size(), input.attributes(), call.config.get(Keys.TOP_ATTRIBUTES), call.job());
        Differences differences = new Differences(input.attributes(), call.job());
        tree.byParent().filter(byCommunity::containsKey).forEach(community -> {
            IntFunction<List<String>> held = traits.of(tree, community);
            IntFunction<List<Differences.Difference>> differing =
                    differences.within(input.communities().get(community).members());
            byCommunity
                    .get(community)
                    .forEach(i -> standings.add(standing(
                            nodes[i], community, verdicts.get(i), held.apply(nodes[i]), differing.apply(nodes[i]))));
        });
        standings.sort(Comparator.comparingLong(standing -> Entities.id(standing.node())));
        return standings;
    }

    private Standing standing(
            int node,
            int community,
            Fits.Verdict verdict,
            List<String> held,
            List<Differences.Difference> differences) {
        call.job().check();
        call.context.memory().claim(8L * held.size() + (long) BYTES_PER_DIFFERENCE * differences.size());
        StoredCommunity stored = input.communities().get(community);
        int[] inside = IntStream.range(graph.start(node), graph.end(node))
                .filter(slot -> Arrays.binarySearch(stored.members(), graph.target(slot)) >= 0)
                .toArray();
        IntArrays.quickSort(
                inside,
                (one, other) -> graph.weight(one) == graph.weight(other)
                        ? Long.compare(scope.id(graph.target(one)), scope.id(graph.target(other)))
                        : Float.compare(graph.weight(other), graph.weight(one)));
        return new Standing(
                scope.node(node),
                stored.id(),
                verdict.fitIn(community),
                graph.degree(node) == 0
                        ? null
                        : Math.min(
                                1,
                                Arrays.stream(inside).mapToDouble(graph::weight).sum() / graph.strength(node)),
                Arrays.stream(inside)
                        .limit(NEIGHBOURS)
                        .mapToObj(slot -> scope.node(graph.target(slot)))
                        .toList(),
                held,
                differences,
                alternative(verdict));
    }

    private @Nullable Object alternative(Fits.Verdict verdict) {
        return verdict.alternative() == Partition.NONE
                ? null
                : input.communities().get(verdict.alternative()).id();
    }
}
