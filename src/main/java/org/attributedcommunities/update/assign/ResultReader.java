package org.attributedcommunities.update.assign;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.read.Selection;
import org.attributedcommunities.store.read.Surroundings;
import org.attributedcommunities.store.result.ResultParts;
import org.attributedcommunities.store.result.StoredCover;
import org.attributedcommunities.store.result.StoredIds;
import org.attributedcommunities.store.result.WrittenProperty;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;

/** Finds the result that communityProperty names, and reads the part of it around some nodes. */
public final class ResultReader {
    private final Source source;
    private final CallContext context;
    private final String property;
    private final ResultLabel label;
    private final Long2ObjectMap<StoredIds> byNode = new Long2ObjectOpenHashMap<>();
    private final List<StoredIds> glimpsed;

    /** {@code named} may also be the name of the result's ids or its path. */
    public ResultReader(
            Source source, Selection selection, String named, Optional<Label> communityLabel, CallContext context) {
        this.source = source;
        this.context = context;
        Scope glimpse = ScopeSample.of(source, selection, context);
        property = ResultParts.nameOfResult(named, source, glimpse, context.job());
        label = new ResultLabel(property, communityLabel, context);
        glimpsed = held(glimpse).stream().filter(ids -> !ids.items().isEmpty()).toList();
        requireWhole(glimpse);
    }

    public String property() {
        return property;
    }

    public boolean sawCommunityNodes() {
        return label.sawCommunityNodes();
    }

    /** The nodes that hold no id, or one that means none. FocusCO's outliers have been judged already. */
    public IntPredicate lacking(Scope scope) {
        IntFunction<@Nullable Object> values = source.property(scope, property);
        IntFunction<@Nullable Object> outlierOf =
                source.property(scope, WrittenProperty.OUTLIER_OF.nameUnder(property));
        return node -> StoredCover.idsIn(values.apply(node)).isEmpty() && !(outlierOf.apply(node) instanceof long[]);
    }

    public StoredResult around(Surroundings around) {
        Scope scope = around.scope();
        requireWhole(scope);
        List<StoredIds> held = held(scope);
        for (int node = around.newCount(); node < scope.size(); node++) {
            if (held.get(node).isOurs() && !label.admits(scope.node(node))) {
                held.set(node, StoredIds.NONE);
            }
        }
        return new StoredResult(around, property, held, glimpsed, context.job());
    }

    private List<StoredIds> held(Scope scope) {
        IntFunction<StoredIds> reader = StoredIds.reader(source, scope, property);
        List<StoredIds> held = new ArrayList<>();
        for (int node = 0; node < scope.size(); node++) {
            context.job().checkAt(node);
            StoredIds ids = byNode.get(scope.id(node));
            if (ids == null) {
                ids = reader.apply(node);
                context.memory()
                        .claim(StoredResult.BYTES_PER_ID
                                * (1L + ids.items().size() + ids.path().size()));
                byNode.put(scope.id(node), ids);
            }
            held.add(ids);
        }
        return held;
    }

    /** To write a part of a result alone would put it at odds with the rest. */
    private void requireWhole(Scope scope) {
        String result = ResultParts.nameOfWholeResult(property, source, scope, context.job());
        if (!result.equals(property)) {
            throw new IllegalArgumentException("communityProperty '" + property
                    + "' is only a part of the result under '" + result + "'. Pass that name.");
        }
    }
}
