package org.attributedcommunities.core.graph;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.attributedcommunities.core.compute.Job;

/**
 * What no community may reach across.
 *
 * @param parts each node's part, by partitionProperty. Empty where all are in one
 * @param connected whether a community must be connected by its own links
 */
public record Boundaries(int[] parts, boolean connected) {
    public static final Boundaries NONE = new Boundaries(new int[0], false);

    public boolean hasParts() {
        return parts.length > 0;
    }

    public boolean exist() {
        return hasParts() || connected;
    }

    public int partOf(int node) {
        return hasParts() ? parts[node] : 0;
    }

    public Boundaries withConnected(boolean required) {
        return new Boundaries(parts, required);
    }

    /** For some of the nodes, which are numbered by their position. */
    public Boundaries among(int[] nodes) {
        return hasParts()
                ? new Boundaries(Arrays.stream(nodes).map(this::partOf).toArray(), connected)
                : this;
    }

    /** The graph without its edges between parts. */
    public Graph within(Graph graph, Job job) {
        return hasParts() ? graph.filter((node, slot) -> parts[node] == parts[graph.target(slot)], job) : graph;
    }

    /** The nodes of each part among these, in their order. */
    public List<int[]> byPart(int[] nodes) {
        Int2ObjectMap<IntArrayList> byPart = new Int2ObjectLinkedOpenHashMap<>();
        for (int node : nodes) {
            byPart.computeIfAbsent(partOf(node), first -> new IntArrayList()).add(node);
        }
        return byPart.values().stream().map(IntArrayList::toIntArray).toList();
    }

    /** A warning if they have forced more communities than the {@code most} that were asked for. */
    public Optional<String> countWarning(int found, int most) {
        return exist() && found > most
                ? Optional.of("Found " + found + " communities, more than the " + most + " asked for, because "
                        + (connected
                                ? "with connected, groups that no link joins cannot be one."
                                : "no community may span two values of partitionProperty."))
                : Optional.empty();
    }
}
