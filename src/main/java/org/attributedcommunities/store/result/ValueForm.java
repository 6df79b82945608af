package org.attributedcommunities.store.result;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.attributedcommunities.core.graph.Proportions;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.values.StoredValue;
import org.jspecify.annotations.Nullable;

/** What the values of one property say, whichever tool wrote them. */
public enum ValueForm {
    /** One id of any type. */
    SINGLE,
    /** A list of communities that may overlap, the strongest first. */
    LIST,
    /** An id for each level, from the broadest down. */
    LEVELS_DOWN,
    /** The same from the finest up, as GDS writes intermediate communities. */
    LEVELS_UP;

    /** A limit on the depth of a stored tree. A longer list is no path. */
    static final int MOST_LEVELS = 1000;

    /** The ids that are compared. A limit on time and memory. */
    private static final int SAMPLED_IDS = 50_000;

    /** Derived: an id's hash, with its entries in the maps that compare them. */
    private static final int BYTES_PER_ID = 64;

    /** Derived: it stands for the hash of an item that means none. */
    private static final int NO_ID = Integer.MIN_VALUE;

    public boolean isTree() {
        return this == LEVELS_DOWN || this == LEVELS_UP;
    }

    /** Judges from the first nodes that have an id. {@code values} goes by the number of a node. */
    public static ValueForm of(IntFunction<@Nullable Object> values, int nodeCount, CallContext context) {
        List<int[]> lists = new ArrayList<>();
        boolean anyList = false;
        int ids = 0;
        for (int node = 0; node < nodeCount && ids < SAMPLED_IDS; node++) {
            context.job().checkAt(node);
            Object value = values.apply(node);
            if (value != null && !NodeMemberships.of(value).isEmpty()) {
                List<Object> items = StoredValue.items(value);
                if (items.size() > MOST_LEVELS) {
                    return LIST;
                }
                anyList |= value.getClass().isArray();
                ids += items.size();
                lists.add(items.stream()
                        .mapToInt(id ->
                                NodeMemberships.isId(id) ? StoredValue.text(id).hashCode() : NO_ID)
                        .toArray());
            }
        }
        if (!anyList) {
            return SINGLE;
        }
        context.memory().claim((long) BYTES_PER_ID * ids);
        ValueForm form = ofLists(lists);
        context.memory().release((long) BYTES_PER_ID * ids);
        return form;
    }

    private static ValueForm ofLists(List<int[]> all) {
        int length = all.stream().mapToInt(list -> list.length).sorted().toArray()[all.size() / 2];
        List<int[]> usual = all.stream().filter(list -> list.length == length).toList();
        if (usual.size() < all.size() && arePaths(all)) {
            return LEVELS_DOWN;
        }
        List<int[]> lists = usual.stream()
                .filter(list -> Arrays.stream(list).noneMatch(id -> id == NO_ID))
                .toList();
        if (lists.isEmpty() || !Proportions.isNearlyAll(usual.size(), all.size())) {
            return LIST;
        }
        boolean finestFirst = distinctAt(0, lists) >= distinctAt(length - 1, lists);
        boolean nested = length > 1
                && IntStream.range(1, length)
                        .allMatch(at -> finestFirst ? nests(lists, at - 1, at) : nests(lists, at, at - 1));
        return !nested ? LIST : finestFirst ? LEVELS_UP : LEVELS_DOWN;
    }

    private static long distinctAt(int position, List<int[]> lists) {
        return lists.stream().mapToInt(list -> list[position]).distinct().count();
    }

    /**
     * By the chance that a node shares the broader id with a random fellow member of its finer one.
     * Leiden's levels have strays, because it refines each before it merges.
     */
    private static boolean nests(List<int[]> lists, int finer, int broader) {
        Int2IntOpenHashMap finerSizes = new Int2IntOpenHashMap();
        Int2IntOpenHashMap sizes = new Int2IntOpenHashMap();
        Long2IntOpenHashMap both = new Long2IntOpenHashMap();
        ToLongFunction<int[]> pair = list -> (long) list[finer] << 32 | Integer.toUnsignedLong(list[broader]);
        for (int[] list : lists) {
            finerSizes.addTo(list[finer], 1);
            sizes.addTo(list[broader], 1);
            both.addTo(pair.applyAsLong(list), 1);
        }
        int compared = 0;
        double agreeing = 0;
        for (int[] list : lists) {
            int fellows = finerSizes.get(list[finer]) - 1;
            if (fellows > 0) {
                compared++;
                agreeing += (both.get(pair.applyAsLong(list)) - 1.0) / fellows;
            }
        }
        double chance = sizes.values()
                .intStream()
                .mapToDouble(size -> Math.pow(size / (double) lists.size(), 2))
                .sum();
        return agreeing >= compared * (1 - Proportions.STRAYS * (1 - chance));
    }

    /**
     * Lists of several lengths are mostly overlaps, so they must form an exact tree: each id has one parent, no list
     * ends where another goes on, and some id has two children.
     */
    private static boolean arePaths(List<int[]> lists) {
        Int2LongMap parents = new Int2LongOpenHashMap();
        IntSet leaves = new IntOpenHashSet();
        IntSet inner = new IntOpenHashSet();
        IntSet children = new IntOpenHashSet();
        for (int[] list : lists) {
            for (int level = 0; level < list.length; level++) {
                long parent = level == 0 ? Long.MIN_VALUE : list[level - 1];
                if (parents.getOrDefault(list[level], parent) != parent) {
                    return false;
                }
                parents.put(list[level], parent);
                (level == list.length - 1 ? leaves : inner).add(list[level]);
                if (level > 0) {
                    children.add(list[level]);
                }
            }
        }
        return children.size() > inner.size() && leaves.intStream().noneMatch(inner::contains);
    }
}
