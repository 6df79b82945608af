package org.attributedcommunities.store.read;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectRBTreeMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import org.attributedcommunities.config.ViaPath;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Boundaries;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.result.CommunityNodes;
import org.neo4j.graphdb.Node;

/** Reads the links of some nodes, those of via included, without a pass over the graph. */
final class SurroundingsReader {
    /** The relationships that are read at a node of via. A limit on time; those of a more popular one count for next to nothing. */
    private static final int SHARERS = 200;
    /** A relationship as it was read, and its place in the list. */
    private static final int BYTES_PER_EDGE = 56;
    /** With via: each end among the other's neighbours. */
    private static final int BYTES_PER_PAIR = 120;

    private record Edge(long from, long to, double weight, String type) {}

    private final Scope newcomers;
    private final Source source;
    private final Selection selection;
    private final CallContext context;
    private final List<Edge> edges = new ArrayList<>();
    private final Long2ObjectMap<Node> inScope = new Long2ObjectRBTreeMap<>();
    private final Map<String, Long2ObjectMap<Node>> byViaLabel = new TreeMap<>();
    private final LongSet seen = new LongOpenHashSet();
    /** The nodes whose relationships have been read. */
    private final LongSet expanded = new LongOpenHashSet();
    /** With via: the other ends of the edges so far. */
    private final Long2ObjectMap<LongSet> neighbours = new Long2ObjectOpenHashMap<>();

    /** Those of via that links leads to. */
    private List<String> listedLabels = List.of();

    SurroundingsReader(Scope newcomers, Source source, Selection selection, CallContext context) {
        this.newcomers = newcomers;
        this.source = source;
        this.selection = selection;
        this.context = context;
        selection.viaLabels().forEach(label -> byViaLabel.put(label, new Long2ObjectRBTreeMap<>()));
    }

    /** The new nodes come first, and it has only the edges at those. */
    Projection read() {
        if (selection.links().isPresent()) {
            ListedLinks.forEach(source, selection, context, this::isSelected, this::keep);
            listedLabels = byViaLabel.keySet().stream()
                    .filter(label -> nodesWith(label).keySet().longStream().anyMatch(id -> !inScope.containsKey(id)))
                    .toList();
        }
        if (selection.links().isEmpty() || !selection.via().isEmpty()) {
            expand(newcomers, Integer.MAX_VALUE);
        }
        selection.via().forEach(this::walk);

        Job job = context.job();
        Map<String, Scope> byLabel = new TreeMap<>();
        byViaLabel.forEach((label, nodes) -> byLabel.put(label, scopeOf(nodes)));
        Scope scope = newcomers.followedBy(scopeOf(inScope).without(newcomers));
        Via via = new Via(scope, byLabel, source, selection, context);
        Graph stored = new Topology(
                        via,
                        sink -> edges.forEach(edge -> sink.accept(edge.from, edge.to, edge.weight, edge.type)),
                        context)
                .read()
                .apply(job);
        Boundaries parts = Parts.read(selection.partitionProperty(), source, scope, context);
        Graph linked = selection.via().isEmpty() ? stored : new ViaLinks(via, stored, false, context).graph(parts);
        Graph graph = parts.within(
                linked.filter((node, slot) -> Math.min(node, linked.target(slot)) < newcomers.size(), job), job);
        return Projection.ofEdges(scope, graph, job);
    }

    /** Whether links stands for the stored relationships between this node and others like it, as {@link Via#forEachEdge} has it. */
    private boolean isListed(long id) {
        return selection.links().isPresent()
                && isSelected(id)
                && (inScope.containsKey(id)
                        || listedLabels.stream()
                                .anyMatch(label -> nodesWith(label).containsKey(id)));
    }

    /** Out to the shared neighbours, and back from them towards the scope. */
    private void walk(ViaPath path) {
        // Many relationships can lead to one sharer.
        int most = path.maxDegree() == Integer.MAX_VALUE
                ? SHARERS
                : (int) Math.min(Integer.MAX_VALUE, (long) SHARERS * path.maxDegree());
        int last = path.steps().size() - 1;
        Scope front = newcomers;
        for (int turn = 0; turn <= 2 * last; turn++) {
            Long2ObjectMap<Node> next = new Long2ObjectRBTreeMap<>();
            for (String label : path.steps().get(last - Math.abs(last - turn))) {
                front.ids()
                        .flatMap(id -> neighbours.getOrDefault(id, LongSet.of()).longStream())
                        .filter(nodesWith(label)::containsKey)
                        .forEach(id -> next.put(id, nodesWith(label).get(id)));
            }
            front = scopeOf(next);
            expand(front, most);
        }
    }

    /** Reads each node once. */
    private void expand(Scope nodes, int most) {
        Scope unread = nodes.only(expanded::add);
        readEdges(unread.only(this::isListed), most, id -> isSelected(id) && !isListed(id));
        readEdges(unread.only(id -> !isListed(id)), most, this::isSelected);
    }

    /** It keeps no edge that an earlier reading has given. */
    private void readEdges(Scope unread, int most, LongPredicate wanted) {
        if (unread.size() == 0) {
            return;
        }
        List<Edge> found = new ArrayList<>();
        source.forEachEdgeAt(unread, most, wanted, (from, to, weight, type) -> {
            if (!neighbours.getOrDefault(from, LongSet.of()).contains(to)) {
                context.memory().claim(BYTES_PER_EDGE);
                found.add(new Edge(from, to, weight, type));
            }
        });
        found.forEach(this::add);
    }

    private void keep(long from, long to, double weight, String type) {
        context.memory().claim(BYTES_PER_EDGE);
        add(new Edge(from, to, weight, type));
    }

    private void add(Edge edge) {
        edges.add(edge);
        if (!selection.via().isEmpty()) {
            context.memory().claim(BYTES_PER_PAIR);
            neighbours
                    .computeIfAbsent(edge.from, first -> new LongOpenHashSet(2))
                    .add(edge.to);
            neighbours.computeIfAbsent(edge.to, first -> new LongOpenHashSet(2)).add(edge.from);
        }
    }

    /** Sorts a node into the scope, the nodes of via or neither, and tells whether it is in any. */
    private boolean isSelected(long id) {
        if (seen.add(id)) {
            context.memory().claim(Scope.BYTES_PER_NODE + 2L * Neighbourhood.BYTES_PER_ENTRY);
            Node node = Entities.find(context.transaction(), id);
            if (node != null && !CommunityNodes.isOne(node)) {
                sort(node, selection.via().isEmpty() ? List.of() : source.labelsOf(id));
            }
        }
        return inScope.containsKey(id) || byViaLabel.values().stream().anyMatch(nodes -> nodes.containsKey(id));
    }

    private void sort(Node node, List<String> labels) {
        labels.stream()
                .filter(label -> byViaLabel.containsKey(label) && source.passesFilters(node))
                .forEach(label -> nodesWith(label).put(Entities.id(node), node));
        if (source.admits(node) && !selection.isOnlyVia(labels)) {
            inScope.put(Entities.id(node), node);
        }
    }

    private Long2ObjectMap<Node> nodesWith(String viaLabel) {
        return Objects.requireNonNull(byViaLabel.get(viaLabel));
    }

    private static Scope scopeOf(Long2ObjectMap<Node> nodes) {
        return Scope.ofNodes(List.copyOf(nodes.values()));
    }
}
