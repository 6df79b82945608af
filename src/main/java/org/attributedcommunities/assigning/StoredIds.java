package org.attributedcommunities.assigning;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.List;
import java.util.function.IntFunction;
import org.attributedcommunities.names.Names;
import org.attributedcommunities.projection.Scope;
import org.attributedcommunities.projection.Source;
import org.attributedcommunities.projection.StoredCover;
import org.attributedcommunities.values.StoredValue;
import org.attributedcommunities.writing.WrittenProperty;
import org.jspecify.annotations.Nullable;

/**
 * The communities that one node holds under a property.
 *
 * @param value that of the property itself
 * @param items its ids, without those that mean none
 * @param path empty unless it is ours and has levels
 */
record StoredIds(@Nullable Object value, List<Object> items, boolean isOurs, long[] path) {
    /** Reads by the number of a node. Where the user has moved a node by hand, the property itself counts. */
    static IntFunction<StoredIds> reader(Source source, Scope scope, String property) {
        IntFunction<@Nullable Object> values = source.property(scope, property);
        IntFunction<@Nullable Object> lists = source.property(scope, WrittenProperty.IDS.nameUnder(property));
        IntFunction<@Nullable Object> scores = source.property(scope, WrittenProperty.SCORES.nameUnder(property));
        IntFunction<@Nullable Object> paths = source.property(scope, WrittenProperty.PATH.nameUnder(property));
        return node -> {
            Object value = values.apply(node);
            if (value instanceof Long strongest
                    && lists.apply(node) instanceof long[] ids
                    && ids.length > 0
                    && ids[0] == strongest
                    && scores.apply(node) instanceof double[]) {
                return new StoredIds(
                        value,
                        StoredValue.items(ids),
                        true,
                        ids.length == 1
                                        && paths.apply(node) instanceof long[] path
                                        && path.length > 0
                                        && path[0] == strongest
                                ? path
                                : LongArrays.EMPTY_ARRAY);
            }
            return new StoredIds(
                    value,
                    value == null
                            ? List.of()
                            : StoredValue.items(value).stream()
                                    .filter(item -> StoredCover.isId(key(item)))
                                    .toList(),
                    false,
                    LongArrays.EMPTY_ARRAY);
        };
    }

    /** The same for all forms of an id, such as 1 and 1.0. */
    static String key(Object id) {
        return Names.clean(StoredValue.text(id));
    }

    boolean isList() {
        return value != null && value.getClass().isArray();
    }
}
