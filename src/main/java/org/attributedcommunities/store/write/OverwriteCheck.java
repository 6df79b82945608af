package org.attributedcommunities.store.write;

import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.result.PathCheck;
import org.attributedcommunities.store.result.ResultSchema;
import org.attributedcommunities.store.result.StoredProperties;
import org.attributedcommunities.store.result.WrittenProperty;
import org.attributedcommunities.store.write.WriteSettings.Overwrite;

/** Finds the user's own values under the names that a write uses, and refuses those that overwrite does not release. */
public final class OverwriteCheck {
    private static final List<WrittenProperty> ALL = List.of(WrittenProperty.values());
    private static final Set<WrittenProperty> UNEXPLAINED =
            Set.of(WrittenProperty.STRONGEST, WrittenProperty.IDS, WrittenProperty.SCORES);

    private final WriteSettings settings;
    private final Scope scope;
    private final BitSet replaced = new BitSet();
    private final BitSet blocking = new BitSet();
    private final Set<WrittenProperty> blocked = EnumSet.noneOf(WrittenProperty.class);
    /** These hold a result without explanations if any of them has a score that only a method would give. */
    private final BitSet doubtful = new BitSet();

    private boolean sawComputedScore;

    private final PathCheck paths = new PathCheck();
    private boolean sawTreeOfNodes;

    OverwriteCheck(WriteSettings settings, Scope scope) {
        this.settings = settings;
        this.scope = scope;
    }

    /** Spares the user a long run whose write would be refused. The write checks again, under its locks. */
    public static void beforeRunning(WriteSettings settings, Scope scope, Job job) {
        if (settings.overwrite() == Overwrite.ALL) {
            return;
        }
        // Without locks, a node that is just being deleted may show half a result. A second look tells.
        if (inspected(settings, scope, job).isBlocked()) {
            inspected(settings, scope, job).refuseIfBlocked();
        }
    }

    private static OverwriteCheck inspected(WriteSettings settings, Scope scope, Job job) {
        OverwriteCheck check = new OverwriteCheck(settings, scope);
        ResultSchema names = new ResultSchema(settings.property());
        for (int node = 0; node < scope.size(); node++) {
            job.checkAt(node);
            check.inspect(node, names.read(scope.node(node)));
        }
        return check;
    }

    void inspect(int node, StoredProperties stored) {
        paths.inspect(node, stored);
        if (settings.overwrite() == Overwrite.ALL || stored.isEmpty()) {
            return;
        }
        boolean unexplained = stored.mayBeUnexplainedResult();
        if (unexplained) {
            doubtful.set(node);
            sawComputedScore |= stored.hasComputedScore();
        }
        for (WrittenProperty property : ALL) {
            if (property == WrittenProperty.PATH
                    || !stored.isUsers(property)
                    || (unexplained && UNEXPLAINED.contains(property))) {
                continue;
            }
            if (property == WrittenProperty.STRONGEST && settings.overwrite() == Overwrite.NAMED_PROPERTY) {
                replaced.set(node);
            } else {
                blocking.set(node);
                blocked.add(property);
            }
        }
    }

    /** For a node with a value under the writeProperty, where the write uses no other name. */
    void inspectNamed(int node) {
        if (settings.overwrite() == Overwrite.NAMED_PROPERTY) {
            replaced.set(node);
        } else if (settings.overwrite() == Overwrite.NOTHING) {
            blocking.set(node);
            blocked.add(WrittenProperty.STRONGEST);
        }
    }

    /** Settles what one node cannot, where other nodes have shown the result to be ours, with these on level 0. */
    void vouchForResult(LongSet roots) {
        sawComputedScore = true;
        paths.expect(roots);
    }

    /** The members' community nodes have levels, which proves that the earlier result had. */
    void vouchForLevels() {
        sawTreeOfNodes = true;
    }

    /** Without levels the name is the user's, so only an earlier result's paths go. Their shape is no proof, but strong evidence. */
    boolean mayRemovePaths() {
        return settings.levels()
                || (paths.areOurs()
                        && (sawTreeOfNodes || (paths.formTree() && settings.overwrite() != Overwrite.NOTHING)));
    }

    /** For a write without levels that had only the shape of the paths to go by. */
    Optional<String> pathWarning() {
        if (settings.levels() || sawTreeOfNodes || !paths.areOurs() || !paths.formTree()) {
            return Optional.empty();
        }
        return Optional.of("'" + WrittenProperty.PATH.nameUnder(settings.property()) + "' on "
                + paths.holders().cardinality()
                + " nodes has the form of an earlier result's levels, which this result lacks. "
                + (mayRemovePaths()
                        ? "It was removed. overwrite: false leaves it."
                        : "It was left, because overwrite is false. Remove it unless it is your own."));
    }

    private boolean isBlocked() {
        if (settings.levels()
                && settings.overwrite() != Overwrite.ALL
                && !paths.holders().isEmpty()
                && !paths.areOurs()) {
            blocking.or(paths.holders());
            blocked.add(WrittenProperty.PATH);
        }
        if (!doubtful.isEmpty() && !sawComputedScore) {
            blocking.or(doubtful);
            blocked.addAll(List.of(WrittenProperty.IDS, WrittenProperty.SCORES));
        }
        return !blocked.isEmpty();
    }

    void refuseIfBlocked() {
        if (!isBlocked()) {
            return;
        }
        throw new IllegalArgumentException(settings.key() + " '" + settings.property() + "' would replace "
                + blocked.stream()
                        .map(property -> "'" + property.nameUnder(settings.property()) + "'")
                        .collect(Collectors.joining(" and "))
                + " on " + blocking.cardinality() + " nodes, such as " + scope.cite(blocking.nextSetBit(0))
                + ", where the values are not from an earlier write. Choose another " + settings.key() + ", or pass"
                + " overwrite: true to replace them.");
    }

    Optional<String> warning() {
        return replaced.isEmpty()
                ? Optional.empty()
                : Optional.of(settings.key() + " '" + settings.property()
                        + "' held something other than a community id from an earlier write on "
                        + replaced.cardinality() + " nodes, which was replaced. overwrite: false refuses that.");
    }
}
