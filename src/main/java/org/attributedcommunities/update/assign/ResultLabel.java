package org.attributedcommunities.update.assign;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.result.CommunityNodes;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;

/** Results for separate scopes may share a property and its ids. Only the labels of their community nodes tell them apart. */
public final class ResultLabel {
    /** The relationships of each type that are searched for a membership. A limit on time, for hubs. */
    private static final int TRIES = 4;

    /** If this many members in a row have no membership, and none had before, the result has no community nodes. A limit on time. */
    private static final int PATIENCE = 50;

    private final String property;
    private final Optional<Label> label;
    private final CallContext context;
    private final boolean anyCommunityNodes;
    private final Long2ObjectMap<List<String>> labelsByMember = new Long2ObjectOpenHashMap<>();
    private final Long2ObjectMap<List<String>> labelsByCommunity = new Long2ObjectOpenHashMap<>();
    private @Nullable List<String> shared;
    private @Nullable RelationshipType usualType;

    /** Refuses a {@code label} that no result under the property has. */
    public ResultLabel(String property, Optional<Label> label, CallContext context) {
        this.property = property;
        this.label = label;
        this.context = context;
        anyCommunityNodes = CommunityNodes.count(context.transaction()) > 0;
        label.filter(given -> CommunityNodes.countUpTo(1, given, property, context.transaction()) == 0)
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

    /**
     * The label that the caller gave, or else one that the community nodes of the members share. If no member that was
     * met has any, the {@code sample} is asked.
     */
    Label find(Scope sample) {
        if (label.isPresent()) {
            return label.get();
        }
        List<String> labels = shared != null ? shared : labelsAmong(sample);
        // The user may have given some of them a further label.
        return labels.stream()
                .map(Label::label)
                .max(Comparator.comparingLong(candidate -> labels.size() == 1
                        ? 0
                        : CommunityNodes.countUpTo(Long.MAX_VALUE, candidate, property, context.transaction())))
                .orElse(CommunityNodes.MARKER);
    }

    private List<String> labelsAmong(Scope sample) {
        return IntStream.range(0, sample.size())
                .mapToObj(node -> labelsAt(sample.node(node)))
                .filter(labels -> !labels.isEmpty())
                .reduce((first, second) ->
                        first.stream().filter(second::contains).toList())
                .orElse(List.of());
    }

    /** Whether any member that was met links to a community node. */
    public boolean sawCommunityNodes() {
        return !labelsByCommunity.isEmpty();
    }

    /** Those of its community node, without the marker. */
    private List<String> labelsAt(Node member) {
        if (!anyCommunityNodes || (labelsByMember.size() >= PATIENCE && !sawCommunityNodes())) {
            return List.of();
        }
        return labelsByMember.computeIfAbsent(
                Entities.id(member),
                id -> communityOf(member)
                        .map(community -> labelsByCommunity.computeIfAbsent(
                                Entities.id(community), first -> CommunityNodes.labels(community)))
                        .orElse(List.of()));
    }

    /** To list a node's types passes all its relationships, so the type of the last membership is tried first. */
    private Optional<Node> communityOf(Node member) {
        context.job().check();
        return Optional.ofNullable(usualType)
                .flatMap(type -> communityOf(member, type))
                .or(() -> StreamSupport.stream(
                                Entities.relationshipTypes(member).spliterator(), false)
                        .flatMap(type -> communityOf(member, type).stream())
                        .findFirst());
    }

    private Optional<Node> communityOf(Node member, RelationshipType type) {
        try (ResourceIterable<Relationship> outgoing = member.getRelationships(Direction.OUTGOING, type)) {
            Optional<Node> found = outgoing.stream()
                    .limit(TRIES)
                    .filter(relationship -> CommunityNodes.mayBeMembershipUnder(property, relationship))
                    .map(Relationship::getEndNode)
                    .findFirst();
            usualType = found.isPresent() ? type : usualType;
            return found;
        } catch (NotFoundException deleted) {
            return Optional.empty();
        }
    }
}
