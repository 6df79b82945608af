package org.attributedcommunities.update.seed;

import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongMaps;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectRBTreeMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectSortedMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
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
import org.attributedcommunities.store.result.Ownership;
import org.attributedcommunities.store.result.ResultLayout;
import org.attributedcommunities.store.result.ResultSchema;
import org.attributedcommunities.store.result.StoredCommunity;
import org.attributedcommunities.store.result.StoredResult;
import org.attributedcommunities.store.values.StoredValue;
import org.attributedcommunities.update.Changes;
import org.attributedcommunities.update.StableIds;
import org.neo4j.graphdb.Label;

/**
 * The communities of an earlier result, with their ids, as seedProperty gives them.
 *
 * @param property the writeProperty of that result; empty without seedProperty
 * @param levels the members by id on each level, from 0 down. There is always one for level 0
 * @param storedSizes by id, from the community nodes that communityLabel finds
 */
public record EarlierResult(
        Optional<String> property, List<Long2ObjectSortedMap<int[]>> levels, Long2LongMap storedSizes) {
    private static final Pattern ID = Pattern.compile("\\d{1,18}");

    /** A property that no node has yet is only a warning, so that a nightly job's first run needs no query of its own. */
    public static EarlierResult read(Config config, Source source, Scope scope, CallContext context) {
        if (!config.isSet(Keys.SEED_PROPERTY)) {
            return new EarlierResult(Optional.empty(), List.of(new Long2ObjectRBTreeMap<>()), Long2LongMaps.EMPTY_MAP);
        }
        ResultSchema schema = new Ownership(source, scope, context.job())
                .resolve(config.get(Keys.SEED_PROPERTY))
                .schema();
        StoredResult stored =
                StoredResult.read(ResultLayout.of(schema, source, scope, context), source, scope, context);
        if (!stored.layout().isPresent()) {
            context.warnings()
                    .add("No node in scope has the seedProperty '" + schema.property() + "', so ids start from 0.");
        }
        return new EarlierResult(
                Optional.of(schema.property()),
                levels(stored, scope, context),
                config.find(Keys.COMMUNITY_LABEL)
                        .filter(label -> !stored.communities().isEmpty())
                        .map(label -> CommunityNodes.sizes(Label.label(label), schema.property(), context))
                        .orElse(Long2LongMaps.EMPTY_MAP));
    }

    /** Our ids are unique across levels, so those below level 0 can only persist if the stored ones are too. */
    private static List<Long2ObjectSortedMap<int[]>> levels(StoredResult stored, Scope scope, CallContext context) {
        List<Long2ObjectSortedMap<int[]>> levels = Stream.<Long2ObjectSortedMap<int[]>>generate(
                        Long2ObjectRBTreeMap::new)
                .limit(Math.max(1, stored.levelCount()))
                .toList();
        LongSet seen = new LongOpenHashSet();
        for (StoredCommunity community : stored.communities()) {
            context.job().checkAt(seen.size());
            if (ID.matcher(community.key()).matches() && seen.add(Long.parseLong(community.key()))) {
                levels.get(community.level()).put(Long.parseLong(community.key()), community.members());
            } else if (community.level() == 0) {
                throw new IllegalArgumentException(
                        "seedProperty '" + stored.layout().schema().property() + "' is "
                                + StoredValue.show(community.key()) + " on node "
                                + scope.cite(community.members()[0])
                                + ". It must hold community ids: whole numbers from 0.");
            } else {
                context.warnings()
                        .add(
                                "The levels under seedProperty form no tree with an id of its own for each community, so only level 0 keeps its ids.");
                return levels.subList(0, 1);
            }
        }
        return levels;
    }

    /** Those of level 0, in order of id. */
    public List<int[]> communities() {
        return List.copyOf(levels.get(0).values());
    }

    public List<List<int[]>> membersBelow() {
        return levels.stream().skip(1).map(level -> List.copyOf(level.values())).toList();
    }

    /** Among those that nodes in scope hold; -1 if there are none. */
    public long highestId() {
        return idsFrom(0).max().orElse(-1);
    }

    private LongStream idsFrom(int firstLevel) {
        return levels.stream()
                .skip(firstLevel)
                .flatMapToLong(level -> level.keySet().longStream());
    }

    /** Level 0 is matched by itself, so its ids are the same with and without levels. A child may move to another level. */
    public long[] idsFor(Tree tree, int nodeCount, Job job) {
        List<int[]> members = tree.members();
        long unused =
                Math.max(highestId(), storedSizes.keySet().longStream().max().orElse(-1)) + 1;
        long[] ofRoots = StableIds.assign(
                members.subList(0, tree.rootCount()),
                communities(),
                levels.get(0).keySet().toLongArray(),
                unused,
                nodeCount,
                job);
        if (tree.size() == tree.rootCount()) {
            return ofRoots;
        }
        long[] ofChildren = StableIds.assign(
                members.subList(tree.rootCount(), tree.size()),
                membersBelow().stream().flatMap(List::stream).toList(),
                idsFrom(1).toArray(),
                Math.max(unused, Arrays.stream(ofRoots).max().orElse(-1) + 1),
                nodeCount,
                job);
        return LongStream.concat(Arrays.stream(ofRoots), Arrays.stream(ofChildren))
                .toArray();
    }

    public Changes changesTo(Cover cover, Job job) {
        Long2ObjectMap<int[]> before = new Long2ObjectOpenHashMap<>();
        levels.forEach(before::putAll);
        Long2ObjectMap<int[]> after = new Long2ObjectOpenHashMap<>();
        for (int index = 0; index < cover.tree().size(); index++) {
            after.put(cover.id(index), cover.tree().communities().get(index).members());
        }
        return Changes.between(before, storedSizes, after, job);
    }
}
