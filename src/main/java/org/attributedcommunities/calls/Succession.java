package org.attributedcommunities.calls;

import java.util.Optional;
import org.attributedcommunities.config.Config;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.core.graph.Cover;
import org.attributedcommunities.core.graph.InputSize;
import org.attributedcommunities.store.CallContext;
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
                && cover.tree().size() == 0
                && changes.filter(found -> !found.removed().isEmpty()).isPresent()
                && !config.find(Keys.OVERWRITE).orElse(false);
        if (withheld) {
            context.warnings()
                    .add(
                            "With no relationship and no community, a write leaves the stored result as it is, in case a feed has failed."
                                    + " If its communities are really gone, pass overwrite: true.");
        }
        return new Succession(
                withheld ? Optional.of(Changes.NONE) : changes,
                earlier.property().equals(config.find(Keys.WRITE_PROPERTY)) ? predecessor.highestHeldId() : -1,
                predecessor.highestIdAfter(cover),
                withheld);
    }
}
