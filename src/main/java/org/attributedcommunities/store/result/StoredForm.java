package org.attributedcommunities.store.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How a result is kept on nodes, which is how new nodes get it too. */
public enum StoredForm {
    /** One id of any type. */
    SCALAR,
    /** A list of ids, the strongest first. */
    LIST,
    /** Lists of one length, with an id for each level from the broadest down. */
    LEVELS_DOWN,
    /** The same from the finest up, as GDS writes intermediate communities. */
    LEVELS_UP,
    /** The properties of this plugin's writes. */
    OURS,
    /** Those with a path. */
    OURS_WITH_PATH;

    public boolean isOurs() {
        return this == OURS || this == OURS_WITH_PATH;
    }

    public boolean isTree() {
        return this == LEVELS_DOWN || this == LEVELS_UP || this == OURS_WITH_PATH;
    }

    /** From the nodes nearby that have a community. Whether their lists nest is also asked of the {@code others}. */
    public static StoredForm of(List<StoredIds> nearby, List<StoredIds> others) {
        if (nearby.stream().anyMatch(StoredIds::isOurs)) {
            return nearby.stream().anyMatch(ids -> !ids.path().isEmpty()) ? OURS_WITH_PATH : OURS;
        }
        if (nearby.stream().noneMatch(StoredIds::isList)) {
            return SCALAR;
        }
        List<StoredIds> known = Stream.concat(nearby.stream(), others.stream()).toList();
        int length = known.get(0).items().size();
        if (length < 2 || known.stream().anyMatch(ids -> ids.items().size() != length)) {
            return LIST;
        }
        return isNested(known, 0, length - 1) ? LEVELS_UP : isNested(known, length - 1, 0) ? LEVELS_DOWN : LIST;
    }

    /** Whether the id at one position settles that at the other. */
    private static boolean isNested(List<StoredIds> known, int finer, int broader) {
        Map<Object, Object> broaderOf = new HashMap<>();
        return known.stream()
                .allMatch(ids -> broaderOf
                        .computeIfAbsent(
                                ids.items().get(finer), first -> ids.items().get(broader))
                        .equals(ids.items().get(broader)));
    }

    /** A node's ids with the strongest first, or in a tree from the broadest down. */
    public List<Object> idsOf(StoredIds stored) {
        return this == OURS_WITH_PATH && !stored.path().isEmpty() ? stored.path() : inStoredOrder(stored.items());
    }

    /** Turns that order into the stored one, and back. */
    public <T> List<T> inStoredOrder(List<T> ids) {
        List<T> ordered = new ArrayList<>(ids);
        if (this == LEVELS_UP) {
            Collections.reverse(ordered);
        }
        return ordered;
    }
}
