package org.attributedcommunities.store.write;

/**
 * A stretch of a write, in items that are numbered from 0. A batch that is rolled back is run again, so doing an item
 * twice must leave the same state in memory as doing it once.
 */
record WriteStage(int count, Item item, Locks locks) {
    /** Takes the locks of a batch's items beforehand. */
    interface Locks {
        void take(Batch batch, int from, int to);
    }

    WriteStage(int count, Item item) {
        this(count, item, (batch, from, to) -> {});
    }

    WriteStage locking(Locks first) {
        return new WriteStage(count, item, first);
    }

    interface Item {
        /** Returns false if the batch became full before the item was done. The next batch then continues it. */
        boolean run(Batch batch, int index);
    }

    /** An item that is always done within one batch. */
    interface WholeItem {
        void run(Batch batch, int index);
    }

    static WriteStage whole(int count, WholeItem item) {
        return new WriteStage(count, (batch, index) -> {
            item.run(batch, index);
            return true;
        });
    }
}
