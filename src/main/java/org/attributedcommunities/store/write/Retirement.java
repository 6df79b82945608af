package org.attributedcommunities.store.write;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.result.CommunityNodeFormat;
import org.attributedcommunities.store.result.CommunityNodes;
import org.attributedcommunities.store.write.Survey.EarlierNode;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;

/** Deals with the earlier community nodes once every member in scope has moved, and reports what of the user's went. */
final class Retirement {
    /** A limit on the length of a warning. */
    private static final int IDS_SHOWN = 10;

    private final WriteSettings settings;
    private final Scope scope;
    private final List<EarlierNode> earlierNodes;
    private final CommunityNodeWriter newNodes;
    private final Memberships memberships;
    private final Latecomers latecomers;
    /** Those that are being detached, which may take many batches. */
    private final BitSet emptied = new BitSet();

    private final BitSet lostAdditions = new BitSet();
    private final BitSet lostOutsiders = new BitSet();

    Retirement(
            WriteSettings settings,
            Scope scope,
            List<EarlierNode> earlierNodes,
            CommunityNodeWriter newNodes,
            Memberships memberships,
            Latecomers latecomers) {
        this.latecomers = latecomers;
        this.settings = settings;
        this.scope = scope;
        this.earlierNodes = earlierNodes;
        this.newNodes = newNodes;
        this.memberships = memberships;
    }

    WriteStage stage() {
        return new WriteStage(earlierNodes.size(), this::retire)
                .locking((batch, from, to) -> LockOrder.communities(
                        batch, earlierNodes.subList(from, to).stream().mapToLong(EarlierNode::nodeId)));
    }

    private boolean retire(Batch batch, int index) {
        EarlierNode earlier = earlierNodes.get(index);
        Node node = batch.lock(earlier.nodeId());
        if (node == null || !CommunityNodes.isMadeUnder(settings.property(), node)) {
            return true;
        }
        boolean reused = newNodes.reuses(earlier);
        long membersElsewhere = earlier.labelled() || reused || emptied.get(index)
                ? 0
                : memberships.countUpTo(Long.MAX_VALUE, node, batch);
        if (membersElsewhere > 0) {
            // It belongs to the result of another scope, which has only lost the members that this one took.
            node.setProperty(CommunityNodes.SIZE, membersElsewhere);
            newNodes.centroids.recountWithDescendants(node, batch);
            return true;
        }
        emptied.set(index);
        boolean persists = reused && newNodes.persists(earlier);
        if (!detach(batch, node, index, reused, persists)) {
            return false;
        }
        if (!persists && CommunityNodeFormat.hasAdditions(node)) {
            lostAdditions.set(index);
        }
        if (!reused) {
            node.delete();
        } else if (!persists) {
            CommunityNodeFormat.reset(node, settings.communityLabel().orElseThrow());
        }
        return true;
    }

    /**
     * Deletes the memberships of nodes out of scope and, unless the community persists, the user's relationships.
     * Returns false if the batch became full first.
     */
    private boolean detach(Batch batch, Node node, int index, boolean reused, boolean persists) {
        try (ResourceIterable<Relationship> relationships = node.getRelationships()) {
            for (Relationship relationship : relationships) {
                batch.pulse();
                Node other = relationship.getOtherNode(node);
                boolean inScope = scope.contains(other);
                boolean late = earlierNodes.get(index).labelled() && latecomers.isLate(other, scope);
                if ((inScope || late) && persists) {
                    continue;
                }
                // A node that is used again gets its parent, and its children get theirs, when they are described.
                boolean inTree = CommunityNodes.isParentLink(relationship);
                boolean ours = inTree || memberships.isOurs(relationship, node, batch);
                if (ours ? (inScope || inTree) && reused : persists) {
                    continue;
                }
                if (!batch.hasRoom()) {
                    return false;
                }
                batch.lock(other);
                batch.lock(relationship);
                batch.lockForRelinking(other, List.of(relationship));
                if (!ours || CommunityNodeFormat.hasAdditions(relationship)) {
                    lostAdditions.set(index);
                }
                if (ours && !inScope && !late && !inTree) {
                    lostOutsiders.set(index);
                }
                relationship.delete();
                batch.countChange();
            }
        }
        return true;
    }

    Stream<String> warnings() {
        Stream.Builder<String> warnings = Stream.builder();
        if (!lostAdditions.isEmpty()) {
            warnings.add(lostAdditions.cardinality() + " earlier community nodes (" + ids(lostAdditions)
                    + ") carried properties, labels or relationships of your own, which were deleted. With seedProperty: '"
                    + settings.property() + "' and the same communityLabel, a community that persists keeps them.");
        }
        if (!lostOutsiders.isEmpty()) {
            warnings.add(lostOutsiders.cardinality() + " earlier community nodes (" + ids(lostOutsiders)
                    + ") had members that are out of scope now, whose memberships were deleted."
                    + " To keep results for separate scopes, give each its own communityLabel.");
        }
        return warnings.build();
    }

    private String ids(BitSet indices) {
        return indices.stream()
                .mapToLong(index -> earlierNodes.get(index).communityId())
                .sorted()
                .limit(IDS_SHOWN)
                .mapToObj(Long::toString)
                .collect(Collectors.joining(", ", "id ", indices.cardinality() > IDS_SHOWN ? ", ..." : ""));
    }
}
