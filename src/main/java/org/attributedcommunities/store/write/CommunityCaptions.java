package org.attributedcommunities.store.write;

import java.util.HashSet;
import java.util.Set;
import java.util.function.IntFunction;
import org.attributedcommunities.explain.Captions;
import org.attributedcommunities.explain.Portrait;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.result.CommunityNodeFormat;
import org.attributedcommunities.store.result.CommunityNodes;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** The captions of a write's community nodes. One that the user has edited stays, and so does any other while it is true. */
final class CommunityCaptions {
    private final String[] captions;

    /** {@code persisting} gives the node that a community keeps, by its position. */
    CommunityCaptions(WritableResult result, int count, IntFunction<@Nullable Node> persisting) {
        captions = new String[count];
        Set<String> taken = new HashSet<>();
        for (int index = 0; index < count; index++) {
            Node node = persisting.apply(index);
            Portrait portrait = result.portraits().get(index);
            if (node != null
                    && Entities.property(node, CommunityNodes.CAPTION) instanceof String caption
                    && (CommunityNodeFormat.hasEditedCaption(node)
                            || portrait.bearsOut().test(caption))) {
                captions[index] = caption;
                taken.add(caption);
            }
        }
        // A kept caption may be the one that another community would get now.
        for (int index = 0; index < count; index++) {
            if (captions[index] == null) {
                captions[index] = Captions.unlike(
                        taken,
                        result.portraits().get(index).caption(),
                        Long.toString(result.cover().id(index)));
            }
        }
    }

    /** The user may have edited the caption since the write began. */
    void store(Node node, int index) {
        if (!CommunityNodeFormat.hasEditedCaption(node)) {
            node.setProperty(CommunityNodes.CAPTION, captions[index]);
            node.setProperty(CommunityNodeFormat.WRITTEN_CAPTION, captions[index]);
        }
    }
}
