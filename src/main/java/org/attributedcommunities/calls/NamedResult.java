package org.attributedcommunities.calls;

import org.attributedcommunities.config.Key;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.read.Whereabouts;
import org.attributedcommunities.store.result.Ownership;
import org.attributedcommunities.store.result.ResultLayout;
import org.attributedcommunities.store.result.ResultName;
import org.attributedcommunities.store.result.StoredResult;
import org.attributedcommunities.store.result.WrittenProperty;

/** The stored result that a key of a call names, by any of its parts. */
record NamedResult(Key<String> key, WrittenProperty part, ResultLayout layout, Source source, Scope scope, Call call) {
    static NamedResult of(Key<String> key, Source source, Scope scope, Call call) {
        ResultName name = new Ownership(source, scope, call.job()).resolve(call.config.get(key));
        return new NamedResult(
                key, name.part(), ResultLayout.of(name.schema(), source, scope, call.context), source, scope, call);
    }

    boolean isPresent() {
        return layout.shownBy(part).isPresent();
    }

    /** Refuses a property that no node has. */
    void requirePresent() {
        if (!isPresent()) {
            throw Whereabouts.absent(key.name(), call.config.get(key), source, scope, call.context);
        }
    }

    /** With its overlaps and levels. */
    StoredResult whole() {
        return StoredResult.read(layout, source, scope, call.context);
    }

    /** As much of it as the named property holds. */
    StoredResult shown() {
        return StoredResult.read(layout.shownBy(part), source, scope, call.context);
    }

    /** The nodes that hold the property, even if only to say that they have no community. */
    int[] holders() {
        return source.holders(scope, call.config.get(key), call.job()).toArray();
    }
}
