package org.attributedcommunities.store.write;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.attributedcommunities.demo.Cypher;

/** What people do to a database between two writes. It remembers which relationships they made. */
final class UserEdits {
    /** The value that users store under names that a write also uses. */
    static final String OWN_VALUE = "the user's";

    private static final String PICK = """
            MATCH (p:P) WITH p ORDER BY (p.n * 7 + $pick) % 37 LIMIT 1
            OPTIONAL MATCH (c:_AttributedCommunity) WITH p, c ORDER BY (c.id * 5 + c.size + $pick) % 11, elementId(c) LIMIT 1
            """;
    private static final String ON_COMMUNITY = PICK + "WITH p, c WHERE c IS NOT NULL ";
    private static final String MADE = " RETURN elementId(r) AS made";
    private static final List<String> EDITS = List.of(
            PICK + "SET p.note = $pick",
            PICK + "WITH p WHERE p.d IS NULL AND p.dOutlierOf IS NULL SET p[$sibling] = $own",
            "MATCH (p:P) FOREACH (key IN [key IN keys(p) WHERE p[key] = $own] | REMOVE p[key])",
            PICK + "WITH p WHERE p:A REMOVE p:A SET p:B",
            PICK + "DETACH DELETE p",
            PICK + "SET p.age = 90",
            ON_COMMUNITY + "SET c.note = $pick",
            ON_COMMUNITY + "SET c:Starred",
            ON_COMMUNITY + "CREATE (:Staff)-[r:MEMBER_OF]->(c)" + MADE,
            ON_COMMUNITY + "CREATE (:Staff)-[r:MEMBER_OF {score: 1.0}]->(c)" + MADE,
            ON_COMMUNITY + "CREATE (p)-[r:MEMBER_OF {score: 0.5, since: 2020}]->(c)" + MADE,
            ON_COMMUNITY + "CREATE (p)-[r:FOLLOWS]->(c)" + MADE,
            ON_COMMUNITY + "CREATE (c)-[r:DESCRIBED_BY]->(:Page)" + MADE,
            PICK + "MATCH (p)-[m:MEMBER_OF]->(k) CREATE (p)-[r:WAS_IN]->(k) SET r = properties(m)" + MADE,
            ON_COMMUNITY + "DETACH DELETE c",
            PICK + "MATCH (p)-[r]->(:_AttributedCommunity) SET r.note = $pick",
            // The store as the first release would have left it. That never mixed two types on one community.
            """
            MATCH ()-[r]->(c) WHERE r.membershipType IS NOT NULL
            WITH collect(r) AS memberships, collect(type(r) = c.membershipType) AS typical WHERE NOT false IN typical
            UNWIND memberships AS r REMOVE r.membershipType""");

    final Set<String> relationships = new HashSet<>();
    private final Cypher cypher;
    private final Random random;

    UserEdits(Cypher cypher, Random random) {
        this.cypher = cypher;
        this.random = random;
    }

    void makeOne() {
        String edit = EDITS.get(random.nextInt(EDITS.size()));
        String sibling = List.of("dIds", "dScores", "dOutlierScore").get(random.nextInt(3));
        cypher.rows(edit, Map.of("pick", random.nextInt(1000), "sibling", sibling, "own", OWN_VALUE))
                .forEach(row -> relationships.add((String) row.get("made")));
    }
}
