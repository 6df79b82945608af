package org.attributedcommunities.store.write;

import java.util.Collection;
import java.util.function.Consumer;
import java.util.function.Function;
import org.attributedcommunities.store.Entities;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Lock;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/**
 * One transaction of a write, with room for so many items.
 *
 * <p>Neo4j takes the locks for added and deleted relationships only inside the commit, where a wait cannot be
 * terminated. So a write takes them beforehand, through this class.
 */
final class Batch {
    /** Past 50 relationships, Neo4j gives each type a list of its own, which holds only memberships. */
    private static final int SHARED_LIST_LENGTH = 64;

    final Transaction transaction;
    private final boolean commitsItself;
    private final Runnable pulse;
    private final Consumer<Lock> onLock;
    private int room;

    private Batch(Transaction transaction, boolean commitsItself, int room, Runnable pulse, Consumer<Lock> onLock) {
        this.transaction = transaction;
        this.commitsItself = commitsItself;
        this.room = room;
        this.pulse = pulse;
        this.onLock = onLock;
    }

    static Batch ofCaller(Transaction transaction, Runnable pulse, Consumer<Lock> onLock) {
        return new Batch(transaction, false, Integer.MAX_VALUE, pulse, onLock);
    }

    static Batch ofItsOwn(Transaction transaction, int size, Runnable pulse) {
        return new Batch(transaction, true, size, pulse, lock -> {});
    }

    /** Runs items until the batch is full, and returns the first one that is not done. */
    int run(WriteStage stage, int first) {
        if (commitsItself) {
            stage.locks().take(this, first, (int) Math.min(stage.count(), (long) first + room));
        }
        int next = first;
        while (next < stage.count() && hasRoom()) {
            pulse();
            if (!stage.item().run(this, next)) {
                break;
            }
            next++;
            countChange();
        }
        return next;
    }

    /** Shows that the write is not stuck, and throws if it must stop. */
    void pulse() {
        pulse.run();
    }

    boolean hasRoom() {
        return room > 0;
    }

    /** For an item that makes any number of changes. */
    void countChange() {
        room -= commitsItself ? 1 : 0;
    }

    /** The node, locked against every change by others, or null if it is gone. */
    @Nullable
    Node lock(long id) {
        return lock(id, transaction::acquireWriteLock);
    }

    /** The same, but others may read and lock it so too. */
    @Nullable
    Node lockForReading(long id) {
        return lock(id, transaction::acquireReadLock);
    }

    private @Nullable Node lock(long id, Function<Entity, Lock> acquire) {
        Node node = Entities.find(transaction, id);
        if (node == null) {
            return null;
        }
        onLock.accept(acquire.apply(node));
        return Entities.exists(transaction, id) ? node : null;
    }

    void lock(Entity entity) {
        onLock.accept(transaction.acquireWriteLock(entity));
    }

    /**
     * A locked node's relationships are stored as a linked list. This locks the ones that the commit will relink: the
     * first, and the neighbours of those that go.
     */
    void lockForRelinking(Node node, Collection<Relationship> going) {
        if (!commitsItself) {
            return;
        }
        try (ResourceIterable<Relationship> list = node.getRelationships()) {
            Relationship previous = null;
            int ahead = going.size();
            int seen = 0;
            for (Relationship relationship : list) {
                if (previous == null || going.contains(previous)) {
                    lock(relationship);
                }
                if (ahead == 0 || ++seen > SHARED_LIST_LENGTH) {
                    return;
                }
                if (going.contains(relationship)) {
                    ahead--;
                    if (previous != null) {
                        lock(previous);
                    }
                }
                previous = relationship;
            }
        }
    }

    /** Waits until nobody else holds any relationship of a locked node. They may be too many to keep locked. */
    void awaitRelationships(Node node) {
        if (commitsItself) {
            try (ResourceIterable<Relationship> relationships = node.getRelationships()) {
                for (Relationship relationship : relationships) {
                    pulse();
                    transaction.acquireWriteLock(relationship).release();
                }
            }
        }
    }
}
