// A nightly job: communities that persist keep their ids and their Circle nodes.
// The same query serves the first night. For millions of nodes, add batchSize: 10000.
CALL cesna.write({
  nodeLabels: 'Person', relationshipTypes: 'KNOWS', attributes: ['school', 'skills', 'age'],
  seedProperty: 'community', writeProperty: 'community', communityLabel: 'Circle', jobId: 'nightly'
})
YIELD communityCount, didConverge, warnings
RETURN communityCount, didConverge, warnings;
