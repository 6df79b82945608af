package org.attributedcommunities.store.write;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.attributedcommunities.store.result.CommunityNodes;
import org.attributedcommunities.store.result.OptionalProperty;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** Stores an {@link OptionalProperty} of community nodes, except where the user has one of that name and overwrite is not true. */
final class OptionalProperties {
    private final boolean overwrite;

    /** By name, the ids of the communities that keep the user's. */
    private final Map<String, LongSet> left = new TreeMap<>();

    OptionalProperties(WriteSettings settings) {
        overwrite = settings.overwrite() == WriteSettings.Overwrite.ALL;
    }

    /** Null where the caller has asked for the property, but this community has no value. */
    void store(Node community, String name, @Nullable Object value) {
        if (!overwrite && OptionalProperty.isUsers(community, name)) {
            left.computeIfAbsent(name, first -> new LongOpenHashSet()).add(CommunityNodes.id(community));
        } else {
            OptionalProperty.set(community, name, value);
        }
    }

    Stream<String> warnings() {
        return left.entrySet().stream()
                .map(entry -> entry.getValue().size() + " community nodes have a '" + entry.getKey()
                        + "' of your own, which was left. Rename it, or pass overwrite: true, to get this plugin's.");
    }
}
