package org.attributedcommunities.update.seed;

import java.util.BitSet;
import java.util.function.IntFunction;
import org.attributedcommunities.core.names.Names;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.values.StoredValue;
import org.jspecify.annotations.Nullable;

/** Reads pinProperty. */
final class Pins {
    /** A limit on a value that could spell true or false. */
    private static final int MOST_LETTERS = 20;

    private Pins() {}

    /** An import leaves booleans as text, and a GDS graph has only numbers. So those count too. */
    static BitSet read(String property, Source source, Scope scope, CallContext context) {
        IntFunction<@Nullable Object> values = source.property(scope, property);
        BitSet pinned = new BitSet();
        boolean present = false;
        for (int node : scope.inStoredOrder()) {
            context.job().checkAt(node);
            Object value = values.apply(node);
            if (value != null) {
                present = true;
                String text = StoredValue.text(value);
                switch (text.length() > MOST_LETTERS ? text : Names.fold(text)) {
                    case "true", "1" -> pinned.set(node);
                    case "false", "0", "" -> pinned.clear(node);
                    default ->
                        throw new IllegalArgumentException(
                                "pinProperty '" + property + "' is " + StoredValue.show(value) + " on node "
                                        + scope.cite(node) + ". It must be true, false or absent.");
                }
            }
        }
        if (!present && scope.size() > 0) {
            context.warnings()
                    .add("No node in scope has the pinProperty '" + property + "', so none is pinned."
                            + Names.suggestion(
                                    property,
                                    Entities.propertyKeys(context.transaction()).stream()
                                            .filter(key -> !key.equals(property))
                                            .sorted()
                                            .toList()));
        }
        return pinned;
    }
}
