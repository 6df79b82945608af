// This recipe needs GDS. GDS supplies the topology, and the strings that it cannot project come from the database.
CALL gds.graph.project('people', 'Person', {KNOWS: {orientation: 'UNDIRECTED'}})
YIELD nodeCount RETURN nodeCount;

CALL cesna.mutate({graphName: 'people', attributes: ['school', 'skills', 'age'], mutateProperty: 'circle'})
YIELD communityCount RETURN communityCount;

// Any GDS algorithm can use the result.
CALL gds.modularity.stream('people', {communityProperty: 'circle'})
YIELD communityId, modularity RETURN communityId, modularity ORDER BY communityId;

// And a GDS result can be scored like one of ours.
CALL gds.leiden.mutate('people', {mutateProperty: 'leiden', randomSeed: 1})
YIELD communityCount RETURN communityCount;

CALL communities.evaluate({graphName: 'people', communityProperty: 'leiden', truthProperty: 'circles'})
YIELD f1, overlappingNmi RETURN f1, overlappingNmi;

// And explained.
CALL communities.explain({graphName: 'people', communityProperty: 'leiden', attributes: ['school', 'skills', 'age']})
YIELD communityId, size, caption RETURN communityId, size, caption;

CALL gds.graph.drop('people') YIELD graphName RETURN graphName;
