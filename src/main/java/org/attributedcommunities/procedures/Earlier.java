package org.attributedcommunities.procedures;

import java.util.List;
import org.attributedcommunities.projection.Scope;
import org.attributedcommunities.projection.Source;
import org.attributedcommunities.projection.StoredCover;

/** The communities of an earlier result, with their ids, as seedProperty gives them. */
record Earlier(List<int[]> communities, long[] ids) {
    /** A property that no node has yet is only a warning, so that a nightly job's first run needs no query of its own. */
    static Earlier read(Call call, Source source, Scope scope) {
        if (!call.config.isSet(Keys.SEED_PROPERTY)) {
            return new Earlier(List.of(), new long[0]);
        }
        String property = call.config.get(Keys.SEED_PROPERTY);
        StoredCover stored = StoredCover.read(source, scope, List.of(property + "Ids", property), call.reading);
        if (stored.present().isEmpty()) {
            call.reading
                    .warnings()
                    .add("No node in scope has the seedProperty '" + property + "', so ids start from 0.");
        }
        long[] ids = new long[stored.ids().size()];
        for (int i = 0; i < ids.length; i++) {
            if (!stored.ids().get(i).matches("\\d{1,18}")) {
                throw new IllegalArgumentException(
                        "seedProperty '" + property + "' is '" + stored.ids().get(i) + "' on node "
                                + scope.node(stored.communities().get(i)[0]).getElementId()
                                + ". It must hold community ids: whole numbers from 0.");
            }
            ids[i] = Long.parseLong(stored.ids().get(i));
        }
        return new Earlier(stored.communities(), ids);
    }
}
