package org.attributedcommunities.store.result;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.attributedcommunities.core.names.Names;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.values.StoredValue;
import org.attributedcommunities.store.values.TextMemory;
import org.jspecify.annotations.Nullable;

/**
 * Communities read from a property that holds an id or a list of ids, of any type. Each node's first id is its
 * strongest. The id -1, which the mutate mode gives to unassigned nodes, means none.
 *
 * @param ids the ids as text, in order of length and then alphabetically
 * @param values aligned with those, as the first node that has each stores it
 * @param strongest for each node that has an id, the index of its first
 * @param present the nodes that have the property at all
 */
public record StoredCover(
        List<String> ids, List<Object> values, List<int[]> communities, Partition strongest, BitSet present) {
    /** An upper estimate for an id, its list of members and their entry in the map. */
    private static final int BYTES_PER_COMMUNITY = 280;

    /** Each node's value comes from the first of the properties that it has. */
    public static StoredCover read(Source source, Scope scope, List<String> properties, CallContext context) {
        List<IntFunction<@Nullable Object>> readers =
                properties.stream().map(name -> source.property(scope, name)).toList();
        TextMemory texts = new TextMemory(context.memory());
        Map<String, IntArrayList> members = new HashMap<>();
        Map<String, Object> values = new HashMap<>();
        IntArrayList[] firstOf = new IntArrayList[scope.size()];
        BitSet present = new BitSet();
        long items = 0;
        for (int node : scope.inStoredOrder()) {
            context.job().checkAt(node);
            Object value = null;
            for (int i = 0; i < readers.size() && value == null; i++) {
                value = readers.get(i).apply(node);
            }
            present.set(node, value != null);
            for (Object item : value == null ? List.of() : StoredValue.items(value)) {
                context.job().checkAt(++items);
                String id = texts.clean(StoredValue.text(item));
                if (isId(id)) {
                    context.memory().claim(members.containsKey(id) ? 16 : BYTES_PER_COMMUNITY + 4L * id.length());
                    IntArrayList community = members.computeIfAbsent(id, key -> new IntArrayList(2));
                    community.add(node);
                    values.putIfAbsent(id, item);
                    firstOf[node] = firstOf[node] == null ? community : firstOf[node];
                }
            }
        }
        List<String> ids =
                members.keySet().stream().sorted(StoredCover::compareIds).toList();
        List<int[]> communities = new ArrayList<>();
        int[] strongest = Partition.unlabelled(scope.size());
        for (String id : ids) {
            context.job().checkAt(communities.size());
            IntArrayList community = Objects.requireNonNull(members.get(id));
            community
                    .intStream()
                    .filter(node -> isSame(firstOf[node], community))
                    .forEach(node -> strongest[node] = communities.size());
            communities.add(community.intStream().sorted().distinct().toArray());
        }
        return new StoredCover(
                ids, ids.stream().map(values::get).toList(), communities, new Partition(strongest), present);
    }

    /** By length and then alphabetically, which is the order of whole numbers. */
    public static int compareIds(String first, String second) {
        return first.length() == second.length()
                ? first.compareTo(second)
                : Integer.compare(first.length(), second.length());
    }

    /** The items of a stored value, without those that mean none. */
    public static List<Object> idsIn(@Nullable Object value) {
        return value == null
                ? List.of()
                : StoredValue.items(value).stream()
                        .filter(item -> isId(Names.clean(StoredValue.text(item))))
                        .toList();
    }

    /** Whether a cleaned text names a community, rather than none. */
    private static boolean isId(String text) {
        return !text.isEmpty() && !text.equals("-1") && !text.equals("NaN");
    }

    /** An id, cut short for a message. */
    public String show(int index) {
        return StoredValue.show(ids.get(index));
    }

    @SuppressWarnings("ReferenceEquality") // Two communities with the same members are still two.
    private static boolean isSame(IntArrayList first, IntArrayList second) {
        return first == second;
    }
}
