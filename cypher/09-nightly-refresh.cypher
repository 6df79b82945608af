// A nightly job: communities that persist keep their ids and their Circle nodes, and those that changed are marked.
// The same query serves the first night. For millions of nodes, add batchSize: 10000.
CALL cesna.write({
  nodeLabels: 'Person', relationshipTypes: 'KNOWS', attributes: ['school', 'skills', 'age'],
  seedProperty: 'community', writeProperty: 'community', communityLabel: 'Circle', jobId: 'nightly'
})
YIELD communityCount, changes, didConverge, warnings
OPTIONAL MATCH (c:Circle) WHERE c.id IN changes.changed
SET c.outdated = true
RETURN communityCount, count(c) AS changed, changes.created AS created, changes.removed AS removed, didConverge, warnings;

// The communities to summarise, with children before parents where there are levels.
// Store each answer with SET c.summary = $summary REMOVE c.outdated.
MATCH (c:Circle) WHERE c.summary IS NULL OR c.outdated
RETURN c.id AS community, c.caption AS caption, c.size AS size ORDER BY c.level DESC, community;
