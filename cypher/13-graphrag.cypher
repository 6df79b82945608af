// A tree of communities over a knowledge graph, whose __Entity__ nodes have a description and an embedding.
// Run it again whenever the graph has grown: a community with the same members keeps its summary.
CREATE CONSTRAINT IF NOT EXISTS FOR (c:__Community__) REQUIRE c.id IS UNIQUE;

// Each entity gets topicPath, from its broadest community down to its leaf.
CALL lict.write({
  nodeLabels: '__Entity__', attributes: [{property: 'description', type: 'text'}, {property: 'embedding', type: 'vector'}],
  maxCommunitySize: 30, seedProperty: 'topic', writeProperty: 'topic'
})
YIELD metrics, changes, warnings
RETURN metrics.levelCount AS levels, metrics.leafCount AS leaves, changes, warnings;

// The LLM Graph Builder's shape. It replaces the communities that the Builder has made, and their summaries.
// A community that has gained a member since the last time, by a rerun or by communities.assign.write, needs a new summary.
MATCH (e:__Entity__) UNWIND e.topicPath AS topic
WITH DISTINCT CASE WHEN NOT topic IN coalesce(e.communities, []) THEN topic END AS topic
WITH collect(topic) AS grown
MATCH (c:__Community__) WHERE c.topic IS NULL OR c.topic IN grown
REMOVE c.summary;

// Level 0 is the finest, and all branches are equally deep, so a shallow leaf is repeated.
MATCH (e:__Entity__) WITH max(size(e.topicPath)) AS depth
MATCH (e:__Entity__)
SET e.communities = CASE WHEN e.topicPath IS NOT NULL
  THEN [level IN range(0, depth - 1) | coalesce(e.topicPath[depth - 1 - level], e.topicPath[-1])] END;

MATCH ()-[earlier:IN_COMMUNITY|PARENT_COMMUNITY]->(:__Community__) DELETE earlier;

// So does one that has only lost members, which its size shows.
MATCH (e:__Entity__) WHERE e.communities IS NOT NULL
UNWIND range(0, size(e.communities) - 1) AS level
WITH level, e.communities[level] AS community, e.communities[level + 1..level + 2] AS parents, collect(e) AS members
MERGE (c:__Community__ {id: level + '-' + community})
SET c.summary = CASE WHEN c.size = size(members) THEN c.summary END
SET c.topic = community, c.level = level, c.size = size(members)
FOREACH (e IN CASE WHEN level = 0 THEN members ELSE [] END | CREATE (e)-[:IN_COMMUNITY]->(c))
FOREACH (parent IN parents | MERGE (p:__Community__ {id: (level + 1) + '-' + parent}) CREATE (c)-[:PARENT_COMMUNITY]->(p));

// These ids change with the depth of the tree, so a summary passes to all nodes of the same community.
MATCH (c:__Community__)
WITH c.topic AS topic, c.size AS size, collect(c) AS copies, collect(c.summary)[0] AS summary
FOREACH (c IN copies | SET c.summary = summary);

MATCH (c:__Community__) WHERE NOT EXISTS { ()-[:IN_COMMUNITY|PARENT_COMMUNITY]->(c) } DETACH DELETE c;

// The communities to summarise, the finest first.
MATCH (c:__Community__) WHERE c.summary IS NULL
RETURN c.id AS id, c.size AS size ORDER BY c.level, id;

// Microsoft GraphRAG's table of communities. Level 0 is the broadest, and a root's parent is -1.
MATCH (e:__Entity__) WHERE e.topicPath IS NOT NULL
UNWIND range(0, size(e.topicPath) - 1) AS level
WITH e.topicPath[level] AS community, level, CASE WHEN level = 0 THEN -1 ELSE e.topicPath[level - 1] END AS parent,
     collect(DISTINCT e.topicPath[level + 1]) AS children, collect(e.id) AS members
RETURN toString(community) AS id, community AS human_readable_id, community, level, parent, children,
       'Community ' + community AS title, members AS entity_ids, toString(date()) AS period, size(members) AS size
ORDER BY level, community;
