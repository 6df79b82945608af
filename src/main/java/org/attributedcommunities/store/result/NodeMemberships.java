package org.attributedcommunities.store.result;

import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.core.names.Names;
import org.attributedcommunities.store.values.StoredValue;
import org.jspecify.annotations.Nullable;

/** The ids of one node's communities as they are stored: the strongest first, or in a tree from the broadest down. */
public record NodeMemberships(List<Object> ids) {
    public static final NodeMemberships NONE = new NodeMemberships(List.of());

    /** A longer text is an id without being cleaned, which would copy it. A limit on memory. */
    private static final int CLEANED_LETTERS = 100;

    /** One id or a list of them, of any type. GDS has no null, so -1 means none, as do NaN and a blank. */
    public static NodeMemberships of(@Nullable Object value) {
        if (value == null) {
            return NONE;
        }
        List<Object> items = StoredValue.items(value);
        // A view spares a long list its boxing.
        return new NodeMemberships(
                items.stream().allMatch(NodeMemberships::isId)
                        ? items
                        : items.stream().filter(NodeMemberships::isId).toList());
    }

    static boolean isId(Object item) {
        if (item instanceof Long id) {
            return id != -1;
        }
        if (item instanceof String text && text.length() > CLEANED_LETTERS) {
            return !text.isBlank();
        }
        String key = key(item);
        return !key.isEmpty() && !key.equals("-1") && !key.equals("NaN");
    }

    /** The same for all forms of an id, such as 1 and 1.0. */
    public static String key(Object id) {
        return Names.clean(StoredValue.text(id));
    }

    /** Orders keys by length and then alphabetically, which is the order of whole numbers. */
    public static int compareKeys(String first, String second) {
        return first.length() == second.length()
                ? first.compareTo(second)
                : Integer.compare(first.length(), second.length());
    }

    public boolean isEmpty() {
        return ids.isEmpty();
    }

    public List<String> keys() {
        return ids.stream().map(NodeMemberships::key).toList();
    }

    /** A list of levels from its broad end, down to the first level on which the node has no community. */
    static NodeMemberships ofLevels(Object value, boolean finestFirst) {
        List<Object> items = StoredValue.items(value);
        return new NodeMemberships(IntStream.range(0, Math.min(items.size(), ValueForm.MOST_LEVELS))
                .mapToObj(level -> items.get(finestFirst ? items.size() - 1 - level : level))
                .takeWhile(NodeMemberships::isId)
                .toList());
    }
}
