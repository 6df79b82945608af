package org.attributedcommunities.store.result;

import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.List;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/**
 * What the community nodes of a result remember of its ids. Each holds the highest that was ever given out, so that none
 * is used again. While the result has no community, one keeper node without the user's label holds that instead.
 *
 * @param sizes by id
 * @param highestId -1 if there is none
 * @param hadLinks whether the conductance of some community shows that the result was made with links
 */
public record IdLedger(Long2LongMap sizes, long highestId, boolean hadLinks) {
    /** On a community node and on a keeper. */
    public static final String HIGHEST_ID = "_highestId";

    /** A keeper has this label beside the marker. */
    private static final Label KEEPER = Label.label("_AttributedCommunityIds");

    /** On a keeper: the communityLabel and the writeProperty of its result. */
    private static final String KEPT_FOR = "_keptFor";

    /** A limit on an id: the highest of 18 digits, which leaves room for new ones. */
    private static final long LARGEST = 999_999_999_999_999_999L;

    /** Derived: an entry of a map, and its share of a table that has just doubled. */
    private static final int BYTES_PER_SIZE = 64;

    public static IdLedger read(Label label, String writeProperty, CallContext context) {
        Long2LongMap sizes = new Long2LongOpenHashMap();
        long[] highest = {-1};
        boolean[] hadLinks = {false};
        CommunityNodes.forEach(label, writeProperty, context.transaction(), node -> {
            context.job().check();
            long id = CommunityNodes.id(node);
            hadLinks[0] = hadLinks[0]
                    || (Entities.property(node, CommunityNodeFormat.CONDUCTANCE) instanceof Double leaving
                            && leaving > 0);
            if (isId(id) && Entities.property(node, CommunityNodes.SIZE) instanceof Long size) {
                context.memory().claim(BYTES_PER_SIZE);
                sizes.put(id, size.longValue());
            }
            highest[0] = Math.max(highest[0], Math.max(isId(id) ? id : -1, highestOn(node)));
        });
        if (highest[0] < 0) {
            keepers(label, writeProperty, context.transaction())
                    .forEach(keeper -> highest[0] = Math.max(highest[0], highestOn(keeper)));
        }
        return new IdLedger(sizes, highest[0], hadLinks[0]);
    }

    private static boolean isId(long number) {
        return number >= 0 && number <= LARGEST;
    }

    private static long highestOn(Node node) {
        return Entities.property(node, HIGHEST_ID) instanceof Long id && isId(id) ? id : -1;
    }

    /** Leaves a keeper of this id, or none for -1. */
    public static void keep(long highestId, Label label, String writeProperty, Transaction transaction) {
        keepers(label, writeProperty, transaction).forEach(keeper -> {
            keeper.getRelationships().forEach(Relationship::delete);
            keeper.delete();
        });
        if (highestId >= 0) {
            Node keeper = transaction.createNode(CommunityNodes.MARKER, KEEPER);
            keeper.setProperty(KEPT_FOR, new String[] {label.name(), writeProperty});
            keeper.setProperty(HIGHEST_ID, highestId);
        }
    }

    private static List<Node> keepers(Label label, String writeProperty, Transaction transaction) {
        try (ResourceIterator<Node> nodes =
                transaction.findNodes(KEEPER, KEPT_FOR, new String[] {label.name(), writeProperty})) {
            return nodes.stream().toList();
        }
    }
}
