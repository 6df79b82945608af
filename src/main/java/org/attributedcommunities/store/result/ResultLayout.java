package org.attributedcommunities.store.result;

import static org.attributedcommunities.store.result.WrittenProperty.IDS;
import static org.attributedcommunities.store.result.WrittenProperty.PATH;
import static org.attributedcommunities.store.result.WrittenProperty.SCORES;
import static org.attributedcommunities.store.result.WrittenProperty.STRONGEST;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.values.StoredValue;
import org.jspecify.annotations.Nullable;

/**
 * How a result is kept on nodes: the one rule by which every procedure reads a node's memberships, and by which a new
 * node gets them.
 *
 * @param parts those among the id, the ids, the scores and the path that the result has
 * @param form that of the values under the writeProperty itself
 */
public record ResultLayout(ResultSchema schema, Set<WrittenProperty> parts, ValueForm form) {
    /** The members whose further properties are looked at. A limit on time. */
    private static final int SAMPLED_MEMBERS = 2000;

    public static ResultLayout of(ResultSchema schema, Source source, Scope scope, CallContext context) {
        return of(schema, source, scope, scope, context);
    }

    /** For a few {@code members} of a result. They cannot show whether its lists nest, so a {@code wider} scope does. */
    public static ResultLayout of(ResultSchema schema, Source source, Scope members, Scope wider, CallContext context) {
        Scope holders = members.select(source.holders(members, schema.property(), context.job())
                .limit(SAMPLED_MEMBERS)
                .toArray());
        Set<WrittenProperty> parts = EnumSet.noneOf(WrittenProperty.class);
        if (holders.size() > 0) {
            parts.add(STRONGEST);
        }
        Ownership ownership = new Ownership(source, holders.size() > 0 ? holders : members, context.job());
        Stream.of(IDS, SCORES, PATH)
                .filter(part -> ownership.owns(schema, part))
                .forEach(parts::add);
        return new ResultLayout(
                schema,
                parts,
                parts.equals(Set.of(STRONGEST))
                        ? ValueForm.of(source.property(wider, schema.property()), wider.size(), context)
                        : ValueForm.SINGLE);
    }

    /** Whether any node holds its id or its ids. */
    public boolean isPresent() {
        return parts.contains(STRONGEST) || parts.contains(IDS);
    }

    /** Whether it has the form of this plugin's writes. */
    public boolean isOurs() {
        return parts.containsAll(Set.of(IDS, SCORES));
    }

    public boolean isTree() {
        return parts.contains(PATH) || form.isTree();
    }

    /** As much of the result as one part shows: the strongest community, all of level 0, or else everything. */
    public ResultLayout shownBy(WrittenProperty part) {
        Set<WrittenProperty> hidden = part == STRONGEST ? Set.of(IDS, PATH) : part == IDS ? Set.of(PATH) : Set.of();
        return new ResultLayout(
                schema, parts.stream().filter(held -> !hidden.contains(held)).collect(Collectors.toSet()), form);
    }

    /** The value that says whether a node has a community. The ids stand in where the user has dropped the property. */
    public @Nullable Object valueOn(StoredProperties node) {
        return node.get(parts.contains(STRONGEST) || !parts.contains(IDS) ? STRONGEST : IDS);
    }

    /** A further part only counts where it starts with the node's id, so a node that was moved by hand stays moved. */
    public NodeMemberships read(StoredProperties node) {
        Object value = valueOn(node);
        if (value != null && form.isTree()) {
            return NodeMemberships.ofLevels(value, form == ValueForm.LEVELS_UP);
        }
        NodeMemberships named = NodeMemberships.of(value);
        if (named.ids().size() == 1 && named.ids().get(0) instanceof Long id) {
            WrittenProperty further = parts.contains(PATH) ? PATH : IDS;
            if (parts.contains(further)
                    && node.startsWith(further, id)
                    && node.get(further) instanceof long[] ids
                    && ids.length <= ValueForm.MOST_LEVELS) {
                return NodeMemberships.of(ids);
            }
        }
        return named;
    }

    /** Of figures that are aligned with a node's memberships, those that the result lists beside its id, in that order. */
    public <T> List<T> listed(List<T> all) {
        List<T> listed = new ArrayList<>(parts.contains(PATH) ? all.subList(0, Math.min(1, all.size())) : all);
        if (form == ValueForm.LEVELS_UP) {
            Collections.reverse(listed);
        }
        return listed;
    }

    /** The values from which {@link #read} gives these memberships back. The {@code scores} are aligned with them. */
    public Map<WrittenProperty, Object> values(NodeMemberships memberships, List<Double> scores) {
        Map<WrittenProperty, Object> values = new EnumMap<>(WrittenProperty.class);
        List<Object> ids = listed(memberships.ids());
        values.put(STRONGEST, form == ValueForm.SINGLE ? ids.get(0) : asArray(ids));
        if (isOurs()) {
            values.put(IDS, asArray(ids));
            values.put(
                    SCORES,
                    listed(scores).stream().mapToDouble(Double::doubleValue).toArray());
        }
        if (parts.contains(PATH)) {
            values.put(PATH, asArray(memberships.ids()));
        }
        return values;
    }

    /** A stored list holds one type. */
    private static Object asArray(List<Object> ids) {
        if (ids.stream()
                .allMatch(
                        id -> id instanceof Number number && !(number instanceof Double || number instanceof Float))) {
            return ids.stream().mapToLong(id -> ((Number) id).longValue()).toArray();
        }
        if (ids.stream().allMatch(Number.class::isInstance)) {
            return ids.stream().mapToDouble(id -> ((Number) id).doubleValue()).toArray();
        }
        return ids.stream().allMatch(ids.get(0).getClass()::isInstance)
                ? ids.toArray((Object[]) Array.newInstance(ids.get(0).getClass(), 0))
                : ids.stream().map(StoredValue::text).toArray(String[]::new);
    }
}
