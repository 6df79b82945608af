package org.attributedcommunities.lict.levels;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectRBTreeMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Earlier;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.update.revision.Observed;

/**
 * Finds how a community was split in the stored tree, also if it has moved to another parent or level since.
 *
 * @param sizes those of the stored communities, level by level
 * @param paths for each node, the positions of its stored communities from level 0 down
 */
public record StoredTree(Earlier earlier, Observed data, int[] sizes, SparseRows paths) {
    /**
     * A change within a community costs this much more, since it has many small
     * children that each cost a summary. Empirical: 4 to 8 work.
     */
    private static final double INERTIA_BELOW = 5;

    public static StoredTree of(Earlier earlier, Observed data, Job job) {
        List<int[]> all = Stream.concat(
                        earlier.communities().stream(),
                        earlier.levels().stream().flatMap(List::stream))
                .toList();
        return new StoredTree(
                earlier,
                data,
                all.stream().mapToInt(members -> members.length).toArray(),
                SparseRows.of(all, data.links().nodeCount()).transpose(job));
    }

    /** The same for a job of one thread, which this worker runs. */
    StoredTree forWorker(int worker) {
        return new StoredTree(earlier, data.forWorker(worker), sizes, paths);
    }

    /**
     * The stored children of a community, with its members numbered by position. Its stored self is the one that is most like
     * it. A child is the highest community below or beside that which lies mostly inside, or holds a pinned member. A stored
     * leaf is its own only child.
     */
    Earlier within(int[] members, Job job) {
        Int2IntMap shared = new Int2IntOpenHashMap();
        IntSet withPins = new IntOpenHashSet();
        BitSet pinned = new BitSet();
        for (int i = 0; i < members.length; i++) {
            job.checkAt(i);
            pinned.set(i, earlier.pinned().get(members[i]));
            for (int slot = paths.start(members[i]); slot < paths.end(members[i]); slot++) {
                shared.put(paths.column(slot), shared.get(paths.column(slot)) + 1);
                if (pinned.get(i)) {
                    withPins.add(paths.column(slot));
                }
            }
        }
        int self = mostAlike(shared, members.length);
        IntSet ancestry = IntOpenHashSet.toSet(IntStream.of(members)
                .filter(node -> paths.contains(node, self))
                .limit(1)
                .flatMap(node -> IntStream.of(paths.row(node)))
                .filter(community -> community <= self));
        // In a community with children, a member without one has been moved there by hand.
        boolean isLeaf = IntStream.of(members)
                .noneMatch(node -> paths.contains(node, self) && paths.column(paths.end(node) - 1) != self);
        Int2ObjectMap<IntArrayList> children = new Int2ObjectRBTreeMap<>();
        for (int i = 0; i < members.length; i++) {
            job.checkAt(i);
            int end = paths.end(members[i]);
            for (int slot = paths.start(members[i]); slot < end; slot++) {
                int community = paths.column(slot);
                boolean inside = 2 * shared.get(community) > sizes[community] || withPins.contains(community);
                if (ancestry.contains(community) ? community == self && isLeaf : inside) {
                    children.computeIfAbsent(community, first -> new IntArrayList())
                            .add(i);
                    break;
                }
            }
        }
        return new Earlier(
                children.values().stream().map(IntArrayList::toIntArray).toList(),
                List.of(),
                INERTIA_BELOW * earlier.inertia(),
                pinned);
    }

    /** Whether the members are over the cap, were a stored leaf of at most {@code mostStored}, and no pin holds any in it. */
    boolean overflows(int[] members, int cap, long mostStored, Job job) {
        if (members.length <= cap || earlier.inertia() == 0) {
            return false;
        }
        Earlier leaf = within(members, job);
        return leaf.communities().size() == 1
                && leaf.communities().get(0).length <= mostStored
                && leaf.pinned().isEmpty();
    }

    /** By Jaccard's index, and of two alike the higher. -1 if no member had a community. */
    private int mostAlike(Int2IntMap shared, int size) {
        IntToDoubleFunction jaccard =
                community -> shared.get(community) / (double) (sizes[community] + size - shared.get(community));
        return shared.keySet()
                .intStream()
                .sorted()
                .reduce((best, next) -> jaccard.applyAsDouble(next) > jaccard.applyAsDouble(best) ? next : best)
                .orElse(-1);
    }
}
