package org.attributedcommunities.store.write;

import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.read.Digests;
import org.attributedcommunities.store.result.CommunityNodes;
import org.attributedcommunities.store.result.Digest;
import org.attributedcommunities.store.result.ResultSchema;
import org.attributedcommunities.store.result.StoredProperties;
import org.attributedcommunities.store.result.WrittenProperty;
import org.neo4j.graphdb.Node;

/**
 * What one node that is being placed adds to the digest of any community. Its neighbours' communities are read now, under the
 * locks of the community nodes. So of two linked nodes that are placed, in one call or in two, the later counts their link.
 */
final class DigestUpdate {
    private final long ofNode;
    private final Long2LongMap ofLinksById = new Long2LongOpenHashMap();

    DigestUpdate(int node, Digests digests, Scope scope, ResultSchema names, Batch batch) {
        ofNode = digests.ofNode(node);
        Graph links = digests.links();
        for (int slot = links.start(node); slot < links.end(node); slot++) {
            batch.pulse();
            Node neighbour = Entities.find(batch.transaction, scope.id(links.target(slot)));
            if (neighbour != null) {
                long hash = digests.ofLink(node, slot);
                idsOn(names.read(neighbour)).forEach(id -> ofLinksById.put(id, ofLinksById.get(id) + hash));
            }
        }
    }

    private static LongStream idsOn(StoredProperties stored) {
        return stored.confirmsPath()
                ? Arrays.stream(stored.path())
                : stored.get(WrittenProperty.IDS) instanceof long[] ids ? Arrays.stream(ids) : LongStream.empty();
    }

    /** For a locked community node. A {@code sign} of -1 takes the node out. A digest that is absent or the user's stays so. */
    void apply(Node community, int sign) {
        Digest.sumOn(community)
                .ifPresent(sum -> community.setProperty(
                        Digest.PROPERTY,
                        Digest.of(sum + sign * (ofNode + ofLinksById.get(CommunityNodes.id(community))))));
    }
}
