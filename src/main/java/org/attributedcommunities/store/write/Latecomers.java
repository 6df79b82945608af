package org.attributedcommunities.store.write;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongRBTreeSet;
import it.unimi.dsi.fastutil.longs.LongSortedSet;
import java.util.function.Consumer;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.read.Selection;
import org.attributedcommunities.store.read.StoreSource;
import org.attributedcommunities.store.result.CommunityNodes;
import org.attributedcommunities.store.result.ResultSchema;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;

/**
 * Finds the nodes that joined a stored result while a run was under way. The run has not seen them, but unlike the
 * members that it left out of its scope, they must not lose their place.
 */
public final class Latecomers {
    /** Derived: an id in a set whose table has just doubled. */
    private static final int BYTES_PER_ID = 32;

    private final WriteSettings settings;
    private final Source source;
    private final Selection selection;
    private final CallContext context;

    /** What linked to the result's community nodes before the run. */
    private final LongOpenHashSet linkedBefore = new LongOpenHashSet();

    /** It must be made before the scope is read. */
    public Latecomers(WriteSettings settings, Source source, Selection selection, CallContext context) {
        this.settings = settings;
        this.source = source;
        this.selection = selection;
        this.context = context;
        forEachLinked(node -> {
            if (linkedBefore.add(Entities.id(node))) {
                context.memory().claim(BYTES_PER_ID);
            }
        });
    }

    /** Keeps only those that the run has left out on purpose. A scan of labels can also miss a node that is being committed. */
    public void forget(Scope scope) {
        int before = linkedBefore.size();
        linkedBefore.removeIf(id -> scope.indexOf(id) >= 0 || isSelected(Entities.find(context.transaction(), id)));
        linkedBefore.trim();
        context.memory().release((long) BYTES_PER_ID * (before - linkedBefore.size()));
    }

    boolean isLate(Node node, Scope scope) {
        return !scope.contains(node) && !linkedBefore.contains(Entities.id(node));
    }

    /** The ids of the new members that link to the result, or that the same call would select now. */
    LongSortedSet find(Scope scope) {
        ResultSchema schema = new ResultSchema(settings.property());
        LongSortedSet found = new LongRBTreeSet();
        Consumer<Node> collect = node -> {
            context.job().checkAt(Entities.id(node));
            if (isLate(node, scope)
                    && !CommunityNodes.isOne(node)
                    && schema.read(node).isMember()
                    && !selection.isOnlyVia(Entities.labels(node))) {
                found.add(Entities.id(node));
            }
        };
        if (selectsByLabels()) {
            source.forEachNode(selection.labels(), collect);
        }
        forEachLinked(collect);
        return found;
    }

    private boolean selectsByLabels() {
        return source instanceof StoreSource && selection.nodes().isEmpty();
    }

    private boolean isSelected(@Nullable Node node) {
        context.job().check();
        return node != null && selectsByLabels() && source.admits(node) && !selection.isOnlyVia(Entities.labels(node));
    }

    private void forEachLinked(Consumer<Node> sink) {
        settings.communityLabel()
                .ifPresent(label -> CommunityNodes.forEach(
                        label,
                        settings.property(),
                        context.transaction(),
                        community -> Entities.forSome(
                                () -> community.getRelationships(Direction.INCOMING), Integer.MAX_VALUE, link -> {
                                    context.job().check();
                                    sink.accept(link.getStartNode());
                                })));
    }
}
