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
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.result.CommunityNodes;

/** Notices that most of the chosen relationships lead out of the scope, as they do from one side of a two-mode graph. */
final class Outflow {
    /** The nodes that are looked at. A limit on time. */
    private static final int NODES = 200;
    /** The relationships that are looked at for each. A limit on time. */
    private static final int RELATIONSHIPS = 50;

    /** A type of relationship, and a label that it leads to. The label is empty for nodes without one. */
    private record Route(String type, String label) {}

    private final Source source;
    private final Selection selection;
    private final Scope scope;
    private final Map<Route, LongList> leaving =
            new TreeMap<>(Comparator.comparing(Route::type).thenComparing(Route::label));
    private int staying;
    private int left;

    private Outflow(Source source, Selection selection, Scope scope) {
        this.source = source;
        this.selection = selection;
        this.scope = scope;
    }

    /** The warning, if there is cause. Unless they were chosen by name, the types that attributes follow are fine. */
    static Optional<String> warning(Source source, Selection selection, Via via) {
        if (selection.links().isPresent()
                || (selection.labels().isEmpty() && selection.nodes().isEmpty())) {
            return Optional.empty();
        }
        Outflow outflow = new Outflow(source, selection, via.scope);
        source.forEachNeighbour(
                Arrays.stream(via.scope.spread(NODES)).mapToLong(via.scope::id).toArray(),
                RELATIONSHIPS,
                (type, neighbour) -> {
                    if (via.joint.indexOf(neighbour) >= 0) {
                        outflow.staying++;
                    } else if (!selection.types().isEmpty()
                            || !selection.followedTypes().contains(type)) {
                        outflow.leave(type, neighbour);
                    }
                });
        return outflow.left > outflow.staying ? Optional.of(outflow.advice()) : Optional.empty();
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

    private String advice() {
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
        return cause + ":" + route.label()
                + (busiest.getValue().longStream().distinct().limit(NODES).allMatch(this::hasOneNeighbourInScope)
                        ? ". Each of those belongs to a single node, so via would link none. To use them, "
                        : ". Pass via: '" + route.label() + "' to link the nodes that share one, or ")
                + widening;
    }

    private boolean hasOneNeighbourInScope(long node) {
        LongSet inScope = new LongOpenHashSet();
        source.forEachNeighbour(new long[] {node}, RELATIONSHIPS, (type, neighbour) -> {
            if (scope.indexOf(neighbour) >= 0) {
                inScope.add(neighbour);
            }
        });
        return inScope.size() == 1;
    }
}
