package org.attributedcommunities.testing;

/** Entities as a GraphRAG pipeline stores them: three fields of four themes of twenty, and one that nothing is known of. */
public final class KnowledgeGraph {
    public static final String CREATE = """
        UNWIND range(0, 239) AS n
        WITH n, n / 80 AS field, n / 20 AS theme
        CREATE (e:__Entity__ {id: 'entity ' + n, n: n,
          description: 'It is known for ' + ['ships', 'music', 'plants'][field] + ' and '
            + split('sails hulls ports maps drums choirs operas flutes ferns roses oaks mosses', ' ')[theme],
          embedding: [i IN range(0, 39) | CASE i WHEN field THEN 3.0 WHEN 3 + theme THEN 1.5 ELSE 0.0 END + 0.4 * sin(n * 12.9 + i * i * 7.3 + n * i)]})
        CREATE (:Chunk)-[:HAS_ENTITY]->(e)
        WITH count(*) AS created
        MATCH (a:__Entity__), (b:__Entity__) WHERE a.n < b.n
        WITH a, b, abs(sin(a.n * 91.7 + b.n * b.n * 3.1 + a.n * b.n) * 1000) % 1 AS draw
        WHERE draw < CASE WHEN a.n / 20 = b.n / 20 THEN 0.4 WHEN a.n / 80 = b.n / 80 THEN 0.12 ELSE 0.002 END
        CREATE (a)-[:RELATED]->(b)
        WITH count(*) AS linked
        CREATE (:__Entity__ {id: 'unknown'})""";

    private KnowledgeGraph() {}
}
