package org.attributedcommunities.store.read;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.result.CommunityNodes;

/** Notices that most of the chosen relationships lead out of the scope, as they do from one side of a two-mode graph. */
final class Outflow {
    /** A type of relationship, and a label that it leads to. The label is empty for nodes without one. */
    private record Route(String type, String label) {}

    private final Via via;
    private final Source source;
    private final Selection selection;
    private final Scope scope;
    private final Map<Route, LongList> leaving =
            new TreeMap<>(Comparator.comparing(Route::type).thenComparing(Route::label));
    private int staying;
    private int left;

    private Outflow(Via via) {
        this.via = via;
        source = via.source;
        selection = via.selection;
        scope = via.scope;
    }

    /** The warning, if there is cause. Unless they were chosen by name, the types that attributes follow are fine. */
    static Optional<String> warning(Via via, Job job) {
        Selection selection = via.selection;
        if (selection.links().isPresent()
                || (selection.labels().isEmpty() && selection.nodes().isEmpty())) {
            return Optional.empty();
        }
        Outflow outflow = new Outflow(via);
        via.source.forEachNeighbour(
                Arrays.stream(via.scope.spread(PathSearch.NODES))
                        .mapToLong(via.scope::id)
                        .toArray(),
                PathSearch.RELATIONSHIPS,
                (type, neighbour) -> {
                    if (via.joint.indexOf(neighbour) >= 0) {
                        outflow.staying++;
                    } else if (!selection.types().isEmpty()
                            || !selection.followedTypes().contains(type)) {
                        outflow.leave(type, neighbour);
                    }
                });
        return outflow.left > outflow.staying ? Optional.of(outflow.advice(job)) : Optional.empty();
    }

    private void leave(String type, long neighbour) {
        List<String> labels = source.labelsOf(neighbour);
        if (!labels.contains(CommunityNodes.MARKER.name())) {
            left++;
            (labels.isEmpty() ? List.of("") : labels)
                    .forEach(label -> leaving.computeIfAbsent(new Route(type, label), first -> new LongArrayList())
                            .add(neighbour));
        }
    }

    private String advice(Job job) {
        Map.Entry<Route, LongList> busiest = Collections.max(
                leaving.entrySet(), Map.Entry.comparingByValue(Comparator.comparingInt(LongList::size)));
        Route route = busiest.getKey();
        String cause = "Most of the chosen relationships leave the scope: " + route.type() + " leads to ";
        if (route.label().isEmpty() || source.labelsOf(scope.id(0)).contains(route.label())) {
            return cause + (route.label().isEmpty() ? "nodes without a label" : "other :" + route.label() + " nodes")
                    + ". Widen " + (selection.nodes().isPresent() ? "nodes" : "nodeLabels") + " if they should count.";
        }
        String widening =
                "add '" + route.label() + "' to " + (selection.nodes().isPresent() ? "the scope" : "nodeLabels") + ".";
        if (!busiest.getValue()
                .longStream()
                .distinct()
                .limit(PathSearch.NODES)
                .allMatch(this::hasOneNeighbourInScope)) {
            return cause + ":" + route.label() + ". Pass via: '" + route.label()
                    + "' to link the nodes that share one, or " + widening;
        }
        return cause + ":" + route.label() + ". Each of those belongs to a single node, "
                + PathSearch.from(via, List.of(route.label()), job)
                        .map(path -> "but :" + path.get(path.size() - 1) + " nodes are shared. Pass "
                                + PathSearch.asKey(path) + " to link the nodes that share one, or ")
                        .orElse("so via would link none. To use them, ")
                + widening;
    }

    private boolean hasOneNeighbourInScope(long node) {
        LongSet inScope = new LongOpenHashSet();
        source.forEachNeighbour(new long[] {node}, PathSearch.RELATIONSHIPS, (type, neighbour) -> {
            if (scope.indexOf(neighbour) >= 0) {
                inScope.add(neighbour);
            }
        });
        return inScope.size() == 1;
    }
}
