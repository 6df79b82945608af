package org.attributedcommunities.update.seed;

import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongMaps;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectSortedMap;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.attributedcommunities.config.Config;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Cover;
import org.attributedcommunities.core.graph.Tree;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.result.CommunityNodes;
import org.attributedcommunities.store.result.ResultParts;
import org.attributedcommunities.store.result.StoredCover;
import org.attributedcommunities.store.result.StoredPaths;
import org.attributedcommunities.update.Changes;
import org.attributedcommunities.update.StableIds;
import org.neo4j.graphdb.Label;

/**
 * The communities of an earlier result, with their ids, as seedProperty gives them.
 *
 * @param property the writeProperty of that result; empty without seedProperty
 * @param levels the members by id on each level below 0
 * @param storedSizes by id, from the community nodes that communityLabel finds
 */
public record EarlierResult(
        Optional<String> property,
        List<int[]> communities,
        long[] ids,
        List<Long2ObjectSortedMap<int[]>> levels,
        Long2LongMap storedSizes) {
    /**
     * A property that no node has yet is only a warning, so that a nightly job's first run needs no query of its own.
     */
    public static EarlierResult read(Config config, Source source, Scope scope, CallContext context) {
        if (!config.isSet(Keys.SEED_PROPERTY)) {
            return new EarlierResult(Optional.empty(), List.of(), new long[0], List.of(), Long2LongMaps.EMPTY_MAP);
        }
        String property = ResultParts.nameOfResult(config.get(Keys.SEED_PROPERTY), source, scope, context.job());
        List<String> names =
                Stream.of(property + "Ids", property).filter(source::canRead).toList();
        StoredCover stored = StoredCover.read(source, scope, names.isEmpty() ? List.of(property) : names, context);
        if (stored.present().isEmpty()) {
            context.warnings().add("No node in scope has the seedProperty '" + property + "', so ids start from 0.");
        }
        long[] ids = new long[stored.ids().size()];
        for (int i = 0; i < ids.length; i++) {
            if (!stored.ids().get(i).matches("\\d{1,18}")) {
                throw new IllegalArgumentException("seedProperty '" + property + "' is " + stored.show(i) + " on node "
                        + scope.cite(stored.communities().get(i)[0])
                        + ". It must hold community ids: whole numbers from 0.");
            }
            ids[i] = Long.parseLong(stored.ids().get(i));
        }
        String path = property + "Path";
        return new EarlierResult(
                Optional.of(property),
                stored.communities(),
                ids,
                source.canRead(path)
                        ? StoredPaths.read(source.property(scope, path), stored.strongest(), ids, context)
                        : List.of(),
                config.find(Keys.COMMUNITY_LABEL)
                        .filter(label -> ids.length > 0)
                        .map(label -> CommunityNodes.sizes(Label.label(label), property, context))
                        .orElse(Long2LongMaps.EMPTY_MAP));
    }

    public List<List<int[]>> membersBelow() {
        return levels.stream().map(level -> List.copyOf(level.values())).toList();
    }

    /** Among those that nodes in scope hold; -1 if there are none. */
    public long highestId() {
        return LongStream.concat(Arrays.stream(ids), idsBelow()).max().orElse(-1);
    }

    private LongStream idsBelow() {
        return levels.stream().flatMapToLong(level -> level.keySet().longStream());
    }

    /** Level 0 is matched by itself, so its ids are the same with and without levels. A child may move to another level. */
    public long[] idsFor(Tree tree, int nodeCount, Job job) {
        List<int[]> members = tree.members();
        long unused =
                Math.max(highestId(), storedSizes.keySet().longStream().max().orElse(-1)) + 1;
        long[] ofRoots =
                StableIds.assign(members.subList(0, tree.rootCount()), communities, ids, unused, nodeCount, job);
        if (tree.size() == tree.rootCount()) {
            return ofRoots;
        }
        long[] ofChildren = StableIds.assign(
                members.subList(tree.rootCount(), tree.size()),
                membersBelow().stream().flatMap(List::stream).toList(),
                idsBelow().toArray(),
                Math.max(unused, Arrays.stream(ofRoots).max().orElse(-1) + 1),
                nodeCount,
                job);
        return LongStream.concat(Arrays.stream(ofRoots), Arrays.stream(ofChildren))
                .toArray();
    }

    public Changes changesTo(Cover cover, Job job) {
        Long2ObjectMap<int[]> before = new Long2ObjectOpenHashMap<>(ids, communities.toArray(int[][]::new));
        levels.forEach(before::putAll);
        Long2ObjectMap<int[]> after = new Long2ObjectOpenHashMap<>();
        for (int index = 0; index < cover.tree().size(); index++) {
            after.put(cover.id(index), cover.tree().communities().get(index).members());
        }
        return Changes.between(before, storedSizes, after, job);
    }
}
