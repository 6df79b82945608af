package org.attributedcommunities.update.seed;

import it.unimi.dsi.fastutil.longs.Long2LongMaps;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.attributedcommunities.config.Config;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.result.IdLedger;
import org.attributedcommunities.store.result.Ownership;
import org.attributedcommunities.store.result.ResultLayout;
import org.attributedcommunities.store.result.ResultSchema;
import org.attributedcommunities.store.result.StoredCommunity;
import org.attributedcommunities.store.result.StoredResult;
import org.attributedcommunities.store.values.StoredValue;
import org.attributedcommunities.update.Predecessor;
import org.neo4j.graphdb.Label;

/**
 * What seedProperty names.
 *
 * @param property the writeProperty of that result; empty without seedProperty
 * @param hadLinks whether its community nodes show that it was made with links
 */
public record EarlierResult(Optional<String> property, Predecessor predecessor, boolean hadLinks) {
    private static final Pattern ID = Pattern.compile("\\d{1,18}");

    /** A property that no node has yet is only a warning, so that a nightly job's first run needs no query of its own. */
    public static EarlierResult read(Config config, double inertia, Source source, Scope scope, CallContext context) {
        if (!config.isSet(Keys.SEED_PROPERTY)) {
            return new EarlierResult(Optional.empty(), Predecessor.NONE, false);
        }
        ResultSchema schema = new Ownership(source, scope, context.job())
                .resolve(config.get(Keys.SEED_PROPERTY))
                .schema();
        StoredResult stored =
                StoredResult.read(ResultLayout.of(schema, source, scope, context), source, scope, context);
        // Where the seed is mistyped, the result that the write replaces still knows which ids are used.
        String owner = stored.layout().isPresent()
                ? schema.property()
                : config.find(Keys.WRITE_PROPERTY).orElse(schema.property());
        IdLedger ledger = config.find(Keys.COMMUNITY_LABEL)
                .map(label -> IdLedger.read(Label.label(label), owner, context))
                .orElse(new IdLedger(Long2LongMaps.EMPTY_MAP, -1, false));
        if (!stored.layout().isPresent()) {
            context.warnings()
                    .add("No node in scope has the seedProperty '" + schema.property() + "', so ids start from "
                            + (ledger.highestId() + 1) + ".");
        }
        return new EarlierResult(
                Optional.of(schema.property()),
                new Predecessor(
                        levels(stored, scope, context),
                        strongestIds(stored),
                        inertia,
                        config.find(Keys.PIN_PROPERTY)
                                .map(pin -> Pins.read(pin, source, scope, context))
                                .orElseGet(BitSet::new),
                        ledger.sizes(),
                        ledger.highestId()),
                ledger.hadLinks());
    }

    private static IntToLongFunction strongestIds(StoredResult stored) {
        long[] ids = stored.communities().stream()
                .filter(community -> community.level() == 0)
                .mapToLong(community -> Long.parseLong(community.key()))
                .toArray();
        Partition strongest = stored.strongestAt(0);
        return node -> strongest.isLabelled(node) ? ids[strongest.label(node)] : -1;
    }

    /** Our ids are unique across levels, so those below level 0 can only persist if the stored ones are too. */
    private static List<SortedMap<Long, int[]>> levels(StoredResult stored, Scope scope, CallContext context) {
        List<SortedMap<Long, int[]>> levels = Stream.<SortedMap<Long, int[]>>generate(TreeMap::new)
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
}
