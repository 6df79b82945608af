package org.attributedcommunities.store.result;

import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.BitSet;

/** Tells the paths of an earlier write from the user's own under that name. One node cannot settle that. */
public final class PathCheck {
    private final BitSet holders = new BitSet();

    private final BitSet judged = new BitSet();
    private final Long2LongMap parents = new Long2LongOpenHashMap();
    private LongSet knownRoots = LongSet.of();
    private int confirmed;
    private int contradicted;
    private boolean sawOtherShape;
    private boolean formTree = true;

    /** The nodes that have a value under the name. */
    public BitSet holders() {
        return holders;
    }

    /** A node may come again. */
    public void inspect(int node, StoredProperties stored) {
        if (!stored.has(WrittenProperty.PATH)) {
            return;
        }
        holders.set(node);
        long[] path = stored.path();
        sawOtherShape |= path.length == 0;
        if (sawOtherShape || judged.get(node)) {
            return;
        }
        judged.set(node);
        if (stored.confirmsPath() || knownRoots.contains(path[0])) {
            confirmed++;
        } else if (!knownRoots.isEmpty()) {
            sawOtherShape = true;
        } else if (stored.has(WrittenProperty.IDS)) {
            contradicted++;
        }
        for (int level = 0; formTree && level < path.length; level++) {
            long parent = level == 0 ? -1 : path[level - 1];
            formTree = parents.getOrDefault(path[level], parent) == parent;
            parents.put(path[level], parent);
        }
    }

    /** Where other nodes have shown the result, a path is ours if it starts at one of these, and never otherwise. */
    public void expect(LongSet roots) {
        knownRoots = roots;
    }

    /** Most start at their node's community. The user may have moved the other nodes by hand. */
    public boolean areOurs() {
        return !sawOtherShape && confirmed > contradicted;
    }

    /** Each id has one parent. An interrupted write need not leave that. */
    public boolean formTree() {
        return formTree;
    }
}
