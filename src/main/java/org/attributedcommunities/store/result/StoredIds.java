package org.attributedcommunities.store.result;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.attributedcommunities.core.names.Names;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.values.StoredValue;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/**
 * The communities that one node holds under a property.
 *
 * @param items its ids, without those that mean none
 * @param path empty unless it is ours and has levels
 */
public record StoredIds(List<Object> items, boolean isList, boolean isOurs, List<Object> path) {
    public static final StoredIds NONE = new StoredIds(List.of(), false, false, List.of());

    /** Reads by the number of a node. */
    public static IntFunction<StoredIds> reader(Source source, Scope scope, String property) {
        Map<WrittenProperty, IntFunction<@Nullable Object>> parts = new EnumMap<>(WrittenProperty.class);
        return node -> of(part -> parts.computeIfAbsent(part, first -> source.property(scope, part.nameUnder(property)))
                .apply(node));
    }

    /** As the database has them now. */
    public static StoredIds on(Node node, String property) {
        return of(part -> Entities.property(node, part.nameUnder(property)));
    }

    /** Where the user has moved a node by hand, the property itself counts. */
    private static StoredIds of(Function<WrittenProperty, @Nullable Object> parts) {
        Object value = parts.apply(WrittenProperty.STRONGEST);
        if (value == null) {
            return NONE;
        }
        List<Object> named = StoredCover.idsIn(value);
        if (named.isEmpty()
                || !(value instanceof Long strongest
                        && parts.apply(WrittenProperty.IDS) instanceof long[] ids
                        && ids.length > 0
                        && parts.apply(WrittenProperty.SCORES) instanceof double[])) {
            return new StoredIds(named, value.getClass().isArray(), false, List.of());
        }
        List<Object> path = ids.length == 1
                        && parts.apply(WrittenProperty.PATH) instanceof long[] held
                        && held.length > 0
                        && held[0] == ids[0]
                ? StoredValue.items(held)
                : List.of();
        return ids[0] == strongest
                ? new StoredIds(StoredValue.items(ids), false, true, path)
                : new StoredIds(named, false, true, path.isEmpty() ? path : named);
    }

    /** The same for all forms of an id, such as 1 and 1.0. */
    public static String key(Object id) {
        return Names.clean(StoredValue.text(id));
    }

    /** On every level. */
    public boolean hasSameIdsAs(StoredIds other) {
        return keys(items).equals(keys(other.items)) && keys(path).equals(keys(other.path));
    }

    private static List<String> keys(List<Object> ids) {
        return ids.stream().map(StoredIds::key).toList();
    }
}
