// A tree of communities over a knowledge graph, whose __Entity__ nodes may have a description and an embedding.
// Run it again whenever the graph has changed: a community keeps its summary for as long as it keeps its digest.
// In between, communities.assign.write({nodeLabels: '__Entity__', communityProperty: 'topic'}) places new entities.
CREATE CONSTRAINT IF NOT EXISTS FOR (c:__Community__) REQUIRE c.id IS UNIQUE;
CREATE INDEX IF NOT EXISTS FOR (t:__Topic__) ON (t.id);

// The communities that the LLM Graph Builder has made go, with their summaries and vectors.
MATCH (c:__Community__) WHERE c.topic IS NULL DETACH DELETE c;

// Each entity gets topicPath, from its broadest community down to its leaf, and each community a __Topic__ node.
// With a tolerance of 0.1, a summary stays until a tenth of the members have come or gone since it was made.
// Edits on a day when some came or went are then overlooked.
WITH 0.0 AS tolerance, [{property: 'description', type: 'text'}, {property: 'embedding', type: 'vector'}] AS wanted
CALL lict.write({
  nodeLabels: '__Entity__', attributes: [a IN wanted WHERE EXISTS { (e:__Entity__) WHERE e[a.property] IS NOT NULL }],
  maxCommunitySize: 30, seedProperty: 'topic', writeProperty: 'topic', communityLabel: '__Topic__', membershipType: 'IN_TOPIC',
  centroidProperty: CASE WHEN EXISTS { (e:__Entity__) WHERE e.embedding IS NOT NULL } THEN 'centroid' END
})
YIELD metrics, changes, warnings
CALL (changes, tolerance) {
  MATCH (c:__Community__)
  MATCH (t:__Topic__ {id: c.topic}) WHERE t.digest <> coalesce(c.digest, '')
  WITH c, t, [change IN changes.details WHERE change.id = t.id][0] AS change
  WITH c, t, coalesce(change.joined, 0) AS joined, coalesce(change.left, 0) AS left

  // Those that assign has placed show in the size. If nobody came or went, something was edited, which always counts.
  WITH c, t, joined + left + abs(t.size - joined + left - c.size) AS turnover
  SET c.drift = CASE turnover WHEN 0 THEN t.size ELSE coalesce(c.drift, 0) + turnover END
  WITH c, t WHERE c.drift >= tolerance * t.size
  REMOVE c.summary, c.title, c.embedding, c.drift
}
RETURN metrics.levelCount AS levels, metrics.leafCount AS leaves, changes, warnings;

// The Builder's shape. Level 0 is the finest, and all branches are equally deep, so a shallow leaf is repeated.
MATCH (e:__Entity__) WITH max(size(e.topicPath)) AS depth
MATCH (e:__Entity__)
SET e.communities = CASE WHEN e.topicPath IS NOT NULL
  THEN [level IN range(0, depth - 1) | coalesce(e.topicPath[depth - 1 - level], e.topicPath[-1])] END;

MATCH ()-[earlier:IN_COMMUNITY|PARENT_COMMUNITY]->(:__Community__) DELETE earlier;

// Its search orders communities by the documents and the chunks that mention their members.
MATCH (e:__Entity__) WHERE e.communities IS NOT NULL
UNWIND range(0, size(e.communities) - 1) AS level
WITH level, e.communities[level] AS topic, e.communities[level + 1..level + 2] AS parents, collect(e) AS members
CALL (members) {
  UNWIND members AS e
  MATCH (e)<-[:HAS_ENTITY]-(chunk)
  OPTIONAL MATCH (chunk)--(document:Document)
  RETURN count(DISTINCT document) AS documents, count(DISTINCT chunk) AS chunks
}
MATCH (t:__Topic__ {id: topic})
MERGE (c:__Community__ {id: level + '-' + topic})
SET c.topic = topic, c.level = level, c.size = t.size, c.digest = t.digest, c.caption = t.caption,
    c.community_rank = documents, c.weight = chunks
FOREACH (e IN CASE WHEN level = 0 THEN members ELSE [] END | CREATE (e)-[:IN_COMMUNITY]->(c))
FOREACH (parent IN parents | MERGE (p:__Community__ {id: (level + 1) + '-' + parent}) CREATE (c)-[:PARENT_COMMUNITY]->(p));

// These ids change with the depth of the tree, so a summary passes to all nodes of its community. Only the lowest has the
// vector, so that a search finds the community once.
MATCH (c:__Community__)
WITH c, EXISTS { ()-[:IN_COMMUNITY|PARENT_COMMUNITY]->(c) } AS used ORDER BY used DESC, c.level
WITH c.topic AS topic, collect(c) AS copies
WITH copies, [c IN copies WHERE c.summary IS NOT NULL | c {.summary, .title, .drift}][0] AS made,
     [c IN copies WHERE c.embedding IS NOT NULL | c.embedding][0] AS embedding
FOREACH (c IN copies |
  SET c.summary = made.summary, c.title = coalesce(made.title, c.caption), c.drift = made.drift,
      c.embedding = CASE WHEN c = copies[0] THEN embedding END);

MATCH (c:__Community__) WHERE NOT EXISTS { ()-[:IN_COMMUNITY|PARENT_COMMUNITY]->(c) } DETACH DELETE c;

// The communities to summarise, each once and the finest first. Store summary, title and embedding on the node with that id.
MATCH (c:__Community__) WHERE c.summary IS NULL AND NOT EXISTS { (:__Community__ {topic: c.topic})-[:PARENT_COMMUNITY]->(c) }
RETURN c.id AS id, c.caption AS caption, c.size AS size ORDER BY c.level, id;

// Microsoft GraphRAG's table of communities. Level 0 is the broadest, and a root's parent is -1.
MATCH (e:__Entity__) WHERE e.topicPath IS NOT NULL
UNWIND range(0, size(e.topicPath) - 1) AS level
WITH e.topicPath[level] AS community, level, CASE WHEN level = 0 THEN -1 ELSE e.topicPath[level - 1] END AS parent,
     collect(DISTINCT e.topicPath[level + 1]) AS children, collect(e.id) AS members
MATCH (t:__Topic__ {id: community})
RETURN toString(community) AS id, community AS human_readable_id, community, level, parent, children,
       t.caption AS title, members AS entity_ids, toString(date()) AS period, size(members) AS size
ORDER BY level, community;
