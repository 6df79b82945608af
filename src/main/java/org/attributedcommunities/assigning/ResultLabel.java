package org.attributedcommunities.assigning;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.List;
import java.util.Optional;
import org.attributedcommunities.projection.CallContext;
import org.attributedcommunities.projection.CommunityNodes;
import org.attributedcommunities.projection.Entities;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;

/** Results for separate scopes may share a property and its ids. Only the labels of their community nodes tell them apart. */
public final class ResultLabel {
    /** The relationships of each type that are searched for a membership. A limit on time, for hubs. */
    private static final int TRIES = 4;

    private final String property;
    private final Optional<Label> label;
    private final CallContext context;
    private final boolean anyCommunityNodes;
    private final Long2ObjectMap<List<String>> labelsByMember = new Long2ObjectOpenHashMap<>();
    private final Long2ObjectMap<List<String>> labelsByCommunity = new Long2ObjectOpenHashMap<>();
    private @Nullable List<String> shared;

    /** Refuses a {@code label} that no result under the property has. */
    public ResultLabel(String property, Optional<Label> label, CallContext context) {
        this.property = property;
        this.label = label;
        this.context = context;
        anyCommunityNodes = CommunityNodes.count(context.transaction()) > 0;
        label.filter(given -> !CommunityNodes.exist(given, property, context.transaction()))
                .ifPresent(given -> {
                    throw new IllegalArgumentException(
                            "communityLabel is '" + given.name() + "', but the result under '" + property
                                    + "' has no community nodes with that label. Leave the key out, or pass the label of the write.");
                });
    }

    /** False for a member of another result than the label's. Without a label, members of two results are refused. */
    boolean admits(Node member) {
        List<String> labels = labelsAt(member);
        if (labels.isEmpty()) {
            return true;
        }
        if (label.isPresent()) {
            return labels.contains(label.get().name());
        }
        List<String> before = shared == null ? labels : shared;
        shared = before.stream().filter(labels::contains).toList();
        if (shared.isEmpty()) {
            throw new IllegalArgumentException("The nodes in scope belong to several results under '" + property
                    + "', whose community nodes have the labels " + before + " and " + labels
                    + ". Place the nodes of each in a call of its own, with its communityLabel and nodeLabels.");
        }
        return true;
    }

    /** Whether any member that was met links to a community node. */
    public boolean sawCommunityNodes() {
        return !labelsByCommunity.isEmpty();
    }

    /** Those of its community node, without the marker. */
    private List<String> labelsAt(Node member) {
        long id = Entities.id(member);
        if (anyCommunityNodes && !labelsByMember.containsKey(id)) {
            context.job().check();
            for (RelationshipType type : Entities.relationshipTypes(member)) {
                Entities.forSome(() -> member.getRelationships(Direction.OUTGOING, type), TRIES, relationship -> {
                    Node end = relationship.getEndNode();
                    if (!labelsByMember.containsKey(id)
                            && CommunityNodes.isMadeUnder(property, end)
                            && CommunityNodes.mayBeMembership(relationship)) {
                        labelsByMember.put(
                                id,
                                labelsByCommunity.computeIfAbsent(
                                        Entities.id(end), first -> CommunityNodes.labels(end)));
                    }
                });
            }
            labelsByMember.putIfAbsent(id, List.of());
        }
        return labelsByMember.getOrDefault(id, List.of());
    }
}
