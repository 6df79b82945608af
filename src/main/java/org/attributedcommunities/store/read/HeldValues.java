package org.attributedcommunities.store.read;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.compute.Sorting;
import org.attributedcommunities.store.Scope;
import org.jspecify.annotations.Nullable;

/**
 * The stored values of one property.
 *
 * @param nodes the ascending numbers of those that have it
 * @param values aligned with them
 */
record HeldValues(int[] nodes, @Nullable Object[] values) {
    /** Derived: what joining columns takes, with two keys, three entries in arrays and a boxed number. */
    static final int BYTES_PER_VALUE = 44;

    /** Asks for each node's in turn, in the order of the store. */
    static HeldValues read(Scope scope, IntFunction<@Nullable Object> property, Job job) {
        @Nullable Object[] all = new Object[scope.size()];
        for (int node : scope.inStoredOrder()) {
            job.checkAt(node);
            all[node] = property.apply(node);
        }
        int[] nodes =
                IntStream.range(0, all.length).filter(node -> all[node] != null).toArray();
        return new HeldValues(
                nodes, Arrays.stream(nodes).mapToObj(node -> all[node]).toArray());
    }

    /** Joins columns that have no node in common, with their nodes renumbered. */
    static HeldValues of(List<CompactColumn> columns, IntUnaryOperator renumbering, Job job) {
        int count = columns.stream().mapToInt(CompactColumn::size).sum();
        long[] keyed = new long[count];
        @Nullable Object[] unsorted = new Object[count];
        int first = 0;
        for (CompactColumn column : columns) {
            int offset = first;
            job.forEach(column.size(), i -> {
                keyed[offset + i] = (long) renumbering.applyAsInt(column.node(i)) << 32 | (offset + i);
                unsorted[offset + i] = column.value(i);
            });
            first += column.size();
        }
        Sorting.sort(keyed, job);
        HeldValues held = new HeldValues(new int[count], new Object[count]);
        job.forEach(count, i -> {
            held.nodes[i] = (int) (keyed[i] >>> 32);
            held.values[i] = unsorted[(int) keyed[i]];
        });
        return held;
    }
}
