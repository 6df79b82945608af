package org.attributedcommunities.store.read;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.attributedcommunities.config.ViaPath;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.store.result.CommunityNodes;

/** Looks for the labels that lead from the scope to a neighbour which its nodes share, to advise on via. It reads a sample. */
final class PathSearch {
    /** The nodes that are looked at on each step. A limit on time. */
    static final int NODES = 200;
    /** The relationships that are looked at for each. A limit on time. */
    static final int RELATIONSHIPS = 50;
    /** The paths that are tried. A limit on time. */
    private static final int PATHS = 12;

    /** A path of labels, and some nodes at its end. */
    private record Reach(List<String> path, LongSet nodes) {}

    private PathSearch() {}

    /** The shortest that ends in a {@code preferred} label, or else in any. Of equally short ones, that which most relationships take. */
    static Optional<List<String>> from(Via via, List<String> preferred, Job job) {
        Deque<Reach> open = new ArrayDeque<>(List.of(new Reach(
                List.of(),
                LongOpenHashSet.toSet(Arrays.stream(via.scope.spread(NODES)).mapToLong(via.scope::id)))));
        List<List<String>> found = new ArrayList<>();
        for (int tried = 0; tried < PATHS && !open.isEmpty(); tried++) {
            for (Reach reach : onward(open.remove(), via, preferred)) {
                job.check();
                if (reach.nodes().longStream().anyMatch(node -> isShared(node, reach.path(), via))) {
                    found.add(reach.path());
                } else if (reach.path().size() < ViaPath.MOST_STEPS) {
                    open.add(reach);
                }
            }
        }
        return found.stream().min(Comparator.comparing(path -> !preferred.contains(path.get(path.size() - 1))));
    }

    private static List<Reach> onward(Reach from, Via via, List<String> preferred) {
        Map<String, LongList> byLabel = new TreeMap<>();
        via.source.forEachNeighbour(from.nodes().toLongArray(), RELATIONSHIPS, (type, neighbour) -> {
            List<String> labels = via.source.labelsOf(neighbour);
            if (via.scope.indexOf(neighbour) < 0
                    && !labels.contains(CommunityNodes.MARKER.name())
                    && Collections.disjoint(labels, from.path())) {
                labels.forEach(label -> byLabel.computeIfAbsent(label, first -> new LongArrayList())
                        .add(neighbour));
            }
        });
        return byLabel.entrySet().stream()
                .sorted(Comparator.<Map.Entry<String, LongList>, Boolean>comparing(
                                label -> !preferred.contains(label.getKey()))
                        .thenComparingInt(label -> -label.getValue().size()))
                .map(label -> new Reach(
                        Stream.concat(from.path().stream(), Stream.of(label.getKey()))
                                .toList(),
                        LongOpenHashSet.toSet(
                                label.getValue().longStream().distinct().limit(NODES))))
                .toList();
    }

    /** Whether two nodes of the step before lead to it. */
    private static boolean isShared(long node, List<String> path, Via via) {
        LongSet behind = new LongOpenHashSet();
        via.source.forEachNeighbour(new long[] {node}, RELATIONSHIPS, (type, neighbour) -> {
            if (path.size() == 1
                    ? via.scope.indexOf(neighbour) >= 0
                    : via.source.labelsOf(neighbour).contains(path.get(path.size() - 2))) {
                behind.add(neighbour);
            }
        });
        return behind.size() > 1;
    }

    /** As a user would write it. */
    static String asKey(List<String> path) {
        return path.size() == 1 ? "via: '" + path.get(0) + "'" : "via: {path: " + listed(path) + "}";
    }

    /** The same with one more key. */
    static String asKey(List<String> path, String setting) {
        return "via: {path: " + listed(path) + ", " + setting + "}";
    }

    private static String listed(List<String> path) {
        return path.stream().collect(Collectors.joining("', '", "['", "']"));
    }
}
