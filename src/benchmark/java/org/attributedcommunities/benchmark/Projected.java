package org.attributedcommunities.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import org.attributedcommunities.config.AttributeKeys;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.compute.MemoryBudget;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.CanonicalOrder;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.values.AttributeSpec;
import org.attributedcommunities.store.values.AttributeTyping;
import org.attributedcommunities.store.values.Cleaner;
import org.attributedcommunities.store.values.Named;
import org.attributedcommunities.store.values.StoredColumn;

/**
 * A data set as a call would hand it to a method, but without a database: its nodes in canonical order, and its
 * attributes typed from the values that {@link Stored} stores.
 *
 * @param positions the new number of each original node
 */
public record Projected(Dataset data, int[] positions) {
    public static Projected of(Dataset original) {
        Job job = Job.unattended(2);
        int[] order = CanonicalOrder.of(original.graph(), job);
        int[] positions = CanonicalOrder.inverse(order);
        Dataset data = new Dataset(
                original.name(),
                CanonicalOrder.apply(original.graph(), order, job),
                original.attributes().stream()
                        .map(attribute -> typed(attribute, order, job))
                        .toList(),
                original.truth().stream()
                        .map(members -> renumbered(members, positions))
                        .toList());
        return new Projected(data, positions);
    }

    /** The new numbers of some original nodes, ascending. */
    public int[] renumbered(int[] nodes) {
        return renumbered(nodes, positions);
    }

    private static int[] renumbered(int[] nodes, int[] positions) {
        return Arrays.stream(nodes).map(node -> positions[node]).sorted().toArray();
    }

    private static Attribute typed(Attribute attribute, int[] order, Job job) {
        AttributeSpec spec = AttributeKeys.entry(Stored.entry(attribute));
        try (MemoryBudget memory = new MemoryBudget(bytes -> {})) {
            Cleaner cleaner = new Cleaner(spec, job, memory);
            Object[] values = Arrays.stream(order)
                    .mapToObj(node -> attribute.isMissing(node)
                            ? null
                            : cleaner.clean(Entities.withoutNeo4jTypes(Stored.value(attribute, node))))
                    .toArray();
            return AttributeTyping.of(
                    new StoredColumn(spec, values, 0, Named.NONE, Integer::toString, job, memory, new ArrayList<>()));
        }
    }
}
