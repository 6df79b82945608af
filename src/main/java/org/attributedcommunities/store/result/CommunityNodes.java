package org.attributedcommunities.store.result;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.attributedcommunities.store.Entities;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/** How the nodes that stand for communities are marked, so that a rerun finds them and never reads them as input. */
public final class CommunityNodes {
    public static final Label MARKER = Label.label("_AttributedCommunity");
    /** The property that holds the writeProperty that a community node was made under. */
    public static final String OWNER = "writeProperty";

    public static final String ID = "id";
    public static final String CAPTION = "caption";
    public static final String SIZE = "size";
    public static final String ATTRIBUTES = "attributes";
    public static final String RELEVANCE = "relevance";
    public static final String MEMBERSHIP_TYPE = "membershipType";

    /** Of a membership. */
    public static final String SCORE = "score";

    /** With levels: the ids from level 0 down to its own. */
    public static final String PATH = "path";

    /** With levels: one less than the length of that. */
    public static final String LEVEL = "level";

    /** From a child to its parent. */
    public static final RelationshipType PARENT = RelationshipType.withName("PARENT_COMMUNITY");

    private CommunityNodes() {}

    public static boolean isOne(Node node) {
        return Entities.hasLabel(node, MARKER);
    }

    /** Whether a write under this writeProperty made the node. */
    public static boolean isMadeUnder(String writeProperty, Node node) {
        return isOne(node) && writeProperty.equals(Entities.property(node, OWNER));
    }

    /** -1 if the user has removed it. */
    public static long id(Node node) {
        return Entities.property(node, ID) instanceof Long id ? id : -1;
    }

    /** 0 if the user has removed it. */
    public static long size(Node node) {
        return Entities.property(node, SIZE) instanceof Long size ? size : 0;
    }

    /** Empty for a node that was written without levels, whatever the user has stored on it under these names. */
    public static long[] path(Node node) {
        return Entities.property(node, PATH) instanceof long[] path
                        && path.length > 0
                        && path[path.length - 1] == id(node)
                        && Objects.equals(Entities.property(node, LEVEL), path.length - 1L)
                ? path
                : LongArrays.EMPTY_ARRAY;
    }

    /** A relationship that a write made is marked with its own type, so that a copy under another type is not. */
    public static boolean isMarked(Relationship relationship) {
        return relationship.getType().name().equals(Entities.property(relationship, MEMBERSHIP_TYPE));
    }

    /** For a relationship to a community node. Those of format 1 have no mark, but the type that the node names. */
    public static boolean mayBeMembership(Relationship relationship) {
        return !isParentLink(relationship)
                && (isMarked(relationship)
                        || (relationship
                                        .getType()
                                        .name()
                                        .equals(Entities.property(relationship.getEndNode(), MEMBERSHIP_TYPE))
                                && Entities.property(relationship, SCORE) instanceof Double));
    }

    /** The same for a member's relationship to any node, and the result under this writeProperty. */
    public static boolean mayBeMembershipUnder(String writeProperty, Relationship relationship) {
        return isMadeUnder(writeProperty, relationship.getEndNode()) && mayBeMembership(relationship);
    }

    /** Those of all results. It reads none. */
    public static long count(Transaction transaction) {
        return Entities.count(transaction, "(n:" + MARKER.name() + ")");
    }

    /** Whether a write made this relationship from a child to its parent. */
    public static boolean isParentLink(Relationship relationship) {
        return relationship.isType(PARENT) && isMarked(relationship) && isOne(relationship.getStartNode());
    }

    /** Null on level 0. Levels fall along the way, so following parents always ends. */
    public static @Nullable Node parent(Node child) {
        int depth = path(child).length;
        if (depth < 2) {
            return null;
        }
        try (ResourceIterable<Relationship> links = child.getRelationships(Direction.OUTGOING, PARENT)) {
            return links.stream()
                    .filter(CommunityNodes::isMarked)
                    .map(Relationship::getEndNode)
                    .filter(parent -> isOne(parent) && path(parent).length < depth)
                    .findFirst()
                    .orElse(null);
        } catch (NotFoundException deleted) {
            return null;
        }
    }

    public static boolean hasChildren(Node node) {
        try (ResourceIterable<Relationship> links = node.getRelationships(Direction.INCOMING, PARENT)) {
            return links.stream().anyMatch(CommunityNodes::isParentLink);
        } catch (NotFoundException deleted) {
            return false;
        }
    }

    /** Those with this label that a write under this writeProperty made. */
    public static void forEach(Label label, String writeProperty, Transaction transaction, Consumer<Node> sink) {
        try (ResourceIterator<Node> nodes = transaction.findNodes(label, OWNER, writeProperty)) {
            nodes.forEachRemaining(node -> {
                if (isOne(node)) {
                    sink.accept(node);
                }
            });
        }
    }

    /** Counts those, and stops at the limit. */
    public static long countUpTo(long limit, Label label, String writeProperty, Transaction transaction) {
        try (ResourceIterator<Node> nodes = transaction.findNodes(label, OWNER, writeProperty)) {
            return nodes.stream().filter(CommunityNodes::isOne).limit(limit).count();
        }
    }

    /** Without the marker, and none if the node is gone. */
    public static List<String> labels(Node node) {
        return Entities.labels(node).stream()
                .filter(name -> !name.equals(MARKER.name()))
                .toList();
    }
}
