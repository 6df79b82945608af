package org.attributedcommunities.writing;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.projection.Scope;
import org.attributedcommunities.writing.WriteSettings.Overwrite;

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

    /** These have a path that may be a result's. One node cannot settle that either. */
    private final BitSet withPath = new BitSet();

    private boolean sawConfirmedPath;
    private boolean sawUsersPath;

    OverwriteCheck(WriteSettings settings, Scope scope) {
        this.settings = settings;
        this.scope = scope;
    }

    /** Spares the user a long run whose write would be refused. The write checks again, under its locks. */
    public static void beforeRunning(WriteSettings settings, Scope scope, Job job) {
        if (settings.overwrite() == Overwrite.ALL) {
            return;
        }
        OverwriteCheck check = new OverwriteCheck(settings, scope);
        PropertyNames names = new PropertyNames(settings.property());
        for (int node = 0; node < scope.size(); node++) {
            job.checkAt(node);
            check.inspect(node, names.read(scope.node(node)));
        }
        check.refuseIfBlocked();
    }

    void inspect(int node, StoredProperties stored) {
        if (stored.has(WrittenProperty.PATH)) {
            withPath.set(node);
            sawConfirmedPath |= stored.confirmsPath();
            sawUsersPath |= stored.isUsers(WrittenProperty.PATH);
        }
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

    /** Settles what one node cannot, where other nodes have shown the result to be ours. */
    void vouchForResult() {
        sawComputedScore = true;
        sawConfirmedPath = true;
    }

    /** Whether the paths in scope are those of an earlier write: some start at their node's community, and none elsewhere. */
    boolean arePathsOurs() {
        return sawConfirmedPath && !sawUsersPath;
    }

    void refuseIfBlocked() {
        if (settings.levels() && settings.overwrite() != Overwrite.ALL && !withPath.isEmpty() && !arePathsOurs()) {
            blocking.or(withPath);
            blocked.add(WrittenProperty.PATH);
        }
        if (!doubtful.isEmpty() && !sawComputedScore) {
            blocking.or(doubtful);
            blocked.addAll(List.of(WrittenProperty.IDS, WrittenProperty.SCORES));
        }
        if (blocked.isEmpty()) {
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
