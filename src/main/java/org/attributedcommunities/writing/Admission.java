package org.attributedcommunities.writing;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import java.util.List;
import java.util.Map;
import org.attributedcommunities.projection.Entities;
import org.attributedcommunities.projection.Scope;
import org.attributedcommunities.values.StoredValue;
import org.neo4j.graphdb.Node;

/**
 * What is stored to add nodes to a stored result.
 *
 * @param witnesses by node id, the value that a member of each of their communities had when it was read
 * @param isOurs whether the result is in the form of this plugin's writes
 */
public record Admission(Scope scope, List<Entrant> entrants, Long2ObjectMap<Object> witnesses, boolean isOurs) {
    /** A node of the scope with its properties, and with the ids of the community nodes that it links to and their scores. */
    public record Entrant(int node, Map<WrittenProperty, Object> values, long[] communityNodes, double[] scores) {}

    /** Whether the database has the value that was read for a witness. */
    public boolean holds(Node witness, String property) {
        Object now = Entities.property(witness, property);
        return now != null && texts(now).equals(texts(witnesses.get(Entities.id(witness))));
    }

    private static List<String> texts(Object value) {
        return StoredValue.items(value).stream().map(StoredValue::text).toList();
    }
}
