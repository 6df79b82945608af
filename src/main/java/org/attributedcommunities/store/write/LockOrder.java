package org.attributedcommunities.store.write;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongRBTreeSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import it.unimi.dsi.fastutil.longs.LongSortedSet;
import java.util.stream.LongStream;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.result.CommunityNodes;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/**
 * The order in which all writes lock: members by id, and then community nodes by id. Neo4j takes seconds to break a
 * deadlock, so a batch that may meet placings takes all its locks first.
 */
final class LockOrder {
    private LockOrder() {}

    /** Locks members, then the community nodes that they link to and those that they are {@code joining}. */
    static void members(Batch batch, LongStream ids, LongStream joining, Memberships memberships) {
        LongSet communities = LongOpenHashSet.toSet(joining);
        for (long id : ids.sorted().toArray()) {
            batch.pulse();
            Node member = batch.lock(id);
            if (member != null) {
                memberships.of(member, batch).forEach(link -> communities.add(Entities.id(link.getEndNode())));
            }
        }
        communities(batch, communities.longStream());
    }

    /** Locks community nodes with their ancestors. */
    static void communities(Batch batch, LongStream ids) {
        for (long id : withAncestors(batch.transaction, ids)) {
            batch.pulse();
            batch.lock(id);
        }
    }

    /** Ascending. An id whose node is gone stays among them. */
    static long[] withAncestors(Transaction transaction, LongStream ids) {
        LongSortedSet all = new LongRBTreeSet();
        ids.forEach(id -> {
            all.add(id);
            for (Node node = Entities.find(transaction, id); node != null; node = CommunityNodes.parent(node)) {
                all.add(Entities.id(node));
            }
        });
        return all.toLongArray();
    }
}
