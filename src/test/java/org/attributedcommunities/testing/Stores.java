package org.attributedcommunities.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.attributedcommunities.demo.Cypher;

/** What must hold of a stored result under the name c, whatever wrote it. */
public final class Stores {
    private Stores() {}

    /** The members' properties, their memberships, the tree of community nodes and its sizes all tell the same. */
    public static void assertWhole(Cypher cypher) {
        assertWhole(query -> cypher.rows(query));
    }

    public static void assertWhole(Function<String, List<Map<String, Object>>> database) {
        assertThat(database.apply("""
        MATCH (p) WHERE NOT p:_AttributedCommunity
        WITH p, CASE WHEN p.cPath IS NULL THEN coalesce(p.cIds, []) ELSE [p.cPath[-1]] END AS ids,
             [(p)-[]->(c {writeProperty: 'c'}) | c.id] AS linked
        WHERE size(ids) <> size(linked) OR any(id IN ids WHERE NOT id IN linked) OR p.c <> p.cIds[0] OR p.c <> p.cPath[0]
        RETURN properties(p), linked""")).as("members").isEmpty();
        assertThat(database.apply("""
        MATCH (c {writeProperty: 'c'})
        WITH c, COUNT { MATCH (p) WHERE c.id IN coalesce(p.cPath, p.cIds) } AS members, [(c)-[:PARENT_COMMUNITY]->(parent) | parent.path] AS parents
        WHERE c.size <> members OR members = 0 OR c.level <> size(c.path) - 1
           OR parents <> CASE WHEN c.level > 0 THEN [c.path[..-1]] ELSE [] END
        RETURN properties(c), members, parents""")).as("communities").isEmpty();
        assertThat(
                        database.apply(
                                "MATCH (c {writeProperty: 'c'}) RETURN count(c) > 0 AND count(c) = count(DISTINCT c.id) AS distinctIds"))
                .containsExactly(Map.of("distinctIds", true));
    }

    /** The lists of ids and the count in a column of changes, which must have details of just those ids. */
    public static Map<String, Object> lists(Object changes) {
        Map<String, Object> lists = new HashMap<>();
        ((Map<?, ?>) changes).forEach((key, value) -> lists.put((String) key, value));
        assertThat(Cypher.listOf(Object.class, lists.remove("details")))
                .<Object>map(detail -> ((Map<?, ?>) detail).get("id"))
                .containsExactlyInAnyOrderElementsOf(Stream.of("created", "removed", "changed")
                        .flatMap(key -> Cypher.listOf(Object.class, lists.get(key)).stream())
                        .toList());
        return lists;
    }

    public static Map<String, Object> changes(List<?> created, List<?> removed, List<?> changed, long moved) {
        return Map.of("created", created, "removed", removed, "changed", changed, "movedNodeCount", moved);
    }

    /** The whole column. */
    public static Map<String, Object> noChanges() {
        return Cypher.with(changes(List.of(), List.of(), List.of(), 0), "details", List.of());
    }
}
