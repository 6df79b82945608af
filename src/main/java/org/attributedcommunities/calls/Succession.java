package org.attributedcommunities.calls;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.attributedcommunities.config.Config;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.core.graph.Cover;
import org.attributedcommunities.core.graph.InputSize;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.result.StoredBoundaries;
import org.attributedcommunities.update.Changes;
import org.attributedcommunities.update.Predecessor;
import org.attributedcommunities.update.seed.EarlierResult;

/**
 * How a run's result follows the stored one.
 *
 * @param changes empty without seedProperty
 * @param highestPersistingId ids up to this one name the same communities as under writeProperty; -1 if none do
 * @param highestId the highest that has ever been given out; -1 if there is none
 * @param withheld whether the stored result stays as it is
 */
record Succession(Optional<Changes<Long>> changes, long highestPersistingId, long highestId, boolean withheld) {
    /** A night without any relationship is more likely a feed that has failed than the end of all communities. */
    static Succession of(EarlierResult earlier, Cover cover, InputSize size, Config config, CallContext context) {
        Predecessor predecessor = earlier.predecessor();
        Optional<Changes<Long>> changes =
                earlier.property().map(seed -> predecessor.changesTo(cover, (int) size.nodes(), context.job()));
        boolean withheld = size.edges() == 0
                && !config.find(Keys.OVERWRITE).orElse(false)
                && (cover.tree().size() == 0
                        ? changes.filter(found -> !found.removed().isEmpty()).isPresent()
                        : predecessor.highestHeldId() >= 0 && expectsLinks(earlier, config));
        if (withheld) {
            context.warnings()
                    .add("With no relationship, a write leaves the stored result as it is, in case a feed has failed."
                            + " If its communities or links are really gone, pass overwrite: true.");
        }
        if (!withheld && !StoredBoundaries.of(config).equals(StoredBoundaries.NONE)) {
            warnOfBrokenPins(predecessor, cover, context);
        }
        return new Succession(
                withheld ? Optional.of(Changes.NONE) : changes,
                earlier.property().equals(config.find(Keys.WRITE_PROPERTY)) ? predecessor.highestHeldId() : -1,
                predecessor.highestIdAfter(cover),
                withheld);
    }

    /** Documents without links have communities too. But if a call selects links, 'auto' has gone by those so far. */
    private static boolean expectsLinks(EarlierResult earlier, Config config) {
        return earlier.hadLinks()
                || (config.get(Keys.ATTRIBUTES).isEmpty()
                        && Stream.of(Keys.RELATIONSHIP_TYPES, Keys.LINKS, Keys.VIA)
                                .anyMatch(config::isSet));
    }

    private static void warnOfBrokenPins(Predecessor predecessor, Cover cover, CallContext context) {
        long moved = predecessor.pinned().stream()
                .filter(node -> {
                    long held = predecessor.strongest().applyAsLong(node);
                    return held >= 0 && Arrays.stream(cover.idsOf(node)).noneMatch(id -> id == held);
                })
                .count();
        if (moved > 0) {
            context.warnings()
                    .add(
                            moved
                                    + " pinned nodes could not keep their community, which connected or partitionProperty has cut apart.");
        }
    }
}
