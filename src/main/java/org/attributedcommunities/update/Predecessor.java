package org.attributedcommunities.update;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.stream.LongStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Cover;
import org.attributedcommunities.core.graph.Earlier;
import org.attributedcommunities.core.graph.Tree;

/**
 * The result that a run follows, with its ids. The new one takes them over.
 *
 * @param levels the members by id on each level, from 0 down. There is always one for level 0
 * @param strongest the id of each node's strongest community, or -1
 * @param storedSizes by id, from the community nodes that communityLabel finds
 * @param highestUsedId the highest that those remember, also of communities that are long gone; -1 if there is none
 */
public record Predecessor(
        List<SortedMap<Long, int[]>> levels,
        IntToLongFunction strongest,
        double inertia,
        BitSet pinned,
        Map<Long, Long> storedSizes,
        long highestUsedId) {
    public static final Predecessor NONE =
            new Predecessor(List.of(new TreeMap<>()), node -> -1, 0, new BitSet(), Map.of(), -1);

    /** What a method is told of it. */
    public Earlier earlier() {
        return new Earlier(
                List.copyOf(levels.get(0).values()),
                levels.stream()
                        .skip(1)
                        .map(level -> List.copyOf(level.values()))
                        .toList(),
                inertia,
                pinned);
    }

    /** Among those that nodes in scope hold; -1 if there are none. */
    public long highestHeldId() {
        return idsFrom(0).max().orElse(-1);
    }

    /** The highest id that has ever been given out, once the {@code cover} has been stored. */
    public long highestIdAfter(Cover cover) {
        return LongStream.range(0, cover.tree().size())
                .map(index -> cover.id((int) index))
                .reduce(Math.max(highestUsedId, highestHeldId()), Math::max);
    }

    private LongStream idsFrom(int firstLevel) {
        return levels.stream()
                .skip(firstLevel)
                .flatMapToLong(level -> level.keySet().stream().mapToLong(Long::longValue));
    }

    /** The communities with their ids, without the small ones that no pin holds. */
    public Cover successor(List<Community> found, int minSize, int nodeCount, Job job) {
        Tree tree = Tree.of(Cover.largestFirst(
                found.stream()
                        .filter(community -> community.size() >= minSize
                                || Arrays.stream(community.members()).anyMatch(pinned::get))
                        .toList(),
                1));
        Cover cover = new Cover(tree, idsFor(tree, new StableIds(nodeCount, pinned, job)), nodeCount, job);
        return earlier().holds()
                ? Precedence.keep(
                        cover, nodeCount, strongest, node -> pinned.get(node) ? 1 : Precedence.LEAD * inertia, job)
                : cover;
    }

    /** Level 0 is matched by itself, so its ids are the same with and without levels. A child may move to another level. */
    private long[] idsFor(Tree tree, StableIds matching) {
        List<int[]> members = tree.members();
        Earlier earlier = earlier();
        long unused = Math.max(highestHeldId(), highestUsedId) + 1;
        long[] ofRoots = matching.assign(
                members.subList(0, tree.rootCount()),
                earlier.communities(),
                levels.get(0).keySet().stream().mapToLong(Long::longValue).toArray(),
                unused);
        if (tree.size() == tree.rootCount()) {
            return ofRoots;
        }
        long[] ofChildren = matching.assign(
                members.subList(tree.rootCount(), tree.size()),
                earlier.levels().stream().flatMap(List::stream).toList(),
                idsFrom(1).toArray(),
                Math.max(unused, Arrays.stream(ofRoots).max().orElse(-1) + 1));
        return LongStream.concat(Arrays.stream(ofRoots), Arrays.stream(ofChildren))
                .toArray();
    }

    public Changes<Long> changesTo(Cover cover, int nodeCount, Job job) {
        return Changes.between(
                new Roster(levels, nodeCount, job), storedSizes, new Roster(levelsOf(cover), nodeCount, job), job);
    }

    /** The members by id on each level, from 0 down. */
    public static List<SortedMap<Long, int[]>> levelsOf(Cover cover) {
        List<SortedMap<Long, int[]>> levels = new ArrayList<>(List.of(new TreeMap<>()));
        for (int index = 0; index < cover.tree().size(); index++) {
            int level = cover.tree().pathTo(index).length - 1;
            if (level == levels.size()) {
                levels.add(new TreeMap<>());
            }
            levels.get(level)
                    .put(cover.id(index), cover.tree().communities().get(index).members());
        }
        return levels;
    }
}
