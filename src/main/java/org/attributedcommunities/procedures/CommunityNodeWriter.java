package org.attributedcommunities.procedures;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.attributedcommunities.graph.Community;
import org.attributedcommunities.graph.Cover;
import org.attributedcommunities.projection.CommunityNodes;
import org.attributedcommunities.projection.Scope;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/**
 * Replaces the nodes that stand for communities under one writeProperty. With seedProperty, a community that keeps its
 * id keeps its node too, and so whatever users have attached to it.
 */
final class CommunityNodeWriter {
    private static final String ID = "id";
    private static final String MEMBERSHIP_TYPE = "membershipType";

    private final Outcome outcome;
    private final String owner;
    private final Optional<Label> label;
    private final RelationshipType membership;
    private final Long2LongOpenHashMap nodeOfCommunity = new Long2LongOpenHashMap();
    private final LongSet persisting = new LongOpenHashSet();
    private @Nullable LongArrayList leftToClear;

    CommunityNodeWriter(Outcome outcome, String owner) {
        this.outcome = outcome;
        this.owner = owner;
        label = outcome.config().find(Keys.COMMUNITY_LABEL).map(Label::label);
        membership = RelationshipType.withName(outcome.config().get(Keys.MEMBERSHIP_TYPE));
        if (outcome.config().find(Keys.SEED_PROPERTY).equals(Optional.of(owner))) {
            IntStream.range(0, outcome.cover().communities().size())
                    .mapToLong(outcome.cover()::id)
                    .filter(id -> id <= outcome.highestEarlierId())
                    .forEach(persisting::add);
        }
    }

    Step clearing() {
        return (transaction, budget) -> {
            LongArrayList left = leftToClear == null ? earlierNodes(transaction) : leftToClear;
            leftToClear = left;
            int changes = 0;
            while (changes < budget && !left.isEmpty()) {
                changes += clear(Scope.byId(transaction, left.topLong()), budget - changes, left);
            }
            return changes;
        };
    }

    /** Looked up only once the members are locked, so that the nodes of a write that went before are seen. */
    private LongArrayList earlierNodes(Transaction transaction) {
        try (ResourceIterator<Node> nodes = transaction.findNodes(CommunityNodes.MARKER, CommunityNodes.OWNER, owner)) {
            return LongArrayList.toList(nodes.stream().filter(this::isReplaced).mapToLong(Scope::id));
        }
    }

    /** A community under another label, whose members all lie out of scope, belongs to another result. */
    private boolean isReplaced(Node community) {
        try (ResourceIterable<Relationship> memberships = community.getRelationships(Direction.INCOMING)) {
            return label.filter(community::hasLabel).isPresent()
                    || !community.hasRelationship(Direction.INCOMING)
                    || memberships.stream()
                            .anyMatch(edge -> outcome.scope().indexOf(Scope.id(edge.getStartNode())) >= 0);
        }
    }

    private int clear(Node node, int budget, LongArrayList left) {
        long id = node.getProperty(ID, null) instanceof Long stored ? stored : -1;
        boolean kept =
                persisting.contains(id) && label.filter(node::hasLabel).isPresent() && !nodeOfCommunity.containsKey(id);
        List<Relationship> doomed;
        try (ResourceIterable<Relationship> relationships = kept
                ? node.getRelationships(
                        Direction.INCOMING,
                        RelationshipType.withName(node.getProperty(MEMBERSHIP_TYPE, membership.name())
                                .toString()))
                : node.getRelationships()) {
            doomed = relationships.stream().limit(budget).toList();
        }
        doomed.forEach(Relationship::delete);
        if (doomed.size() == budget) {
            return budget;
        }
        left.popLong();
        if (kept) {
            nodeOfCommunity.put(id, Scope.id(node));
        } else {
            node.delete();
        }
        return doomed.size() + 1;
    }

    Step creating() {
        Cover cover = outcome.cover();
        return Step.over(label.isPresent() ? cover.communities().size() : 0, (transaction, index) -> {
            Community community = cover.communities().get(index);
            Node node = nodeOfCommunity.containsKey(cover.id(index))
                    ? Scope.byId(transaction, nodeOfCommunity.get(cover.id(index)))
                    : transaction.createNode(label.orElseThrow(), CommunityNodes.MARKER);
            node.setProperty(CommunityNodes.OWNER, owner);
            node.setProperty(MEMBERSHIP_TYPE, membership.name());
            node.setProperty(ID, cover.id(index));
            node.setProperty("size", (long) community.size());
            node.setProperty("conductance", outcome.conductances()[index]);
            node.setProperty("attributes", outcome.attributes(community));
            node.setProperty("relevance", outcome.relevance(community));
            nodeOfCommunity.put(cover.id(index), Scope.id(node));
        });
    }

    void link(Transaction transaction, Node member, int index) {
        if (label.isPresent()) {
            long[] ids = outcome.cover().idsOf(index);
            double[] scores = outcome.cover().scoresOf(index);
            for (int i = 0; i < ids.length; i++) {
                member.createRelationshipTo(Scope.byId(transaction, nodeOfCommunity.get(ids[i])), membership)
                        .setProperty("score", scores[i]);
            }
        }
    }
}
