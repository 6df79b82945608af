// People and events make a two-mode graph.
LOAD CSV WITH HEADERS FROM 'file:///attended.csv' AS row
MATCH (p:Person {id: row.person})
MERGE (e:Event {name: row.event})
MERGE (p)-[:ATTENDED]->(e);

// No attendance joins two people, and the warning says what to pass.
CALL cesna.stats({nodeLabels: 'Person', relationshipTypes: 'ATTENDED', attributes: ['school', 'skills']})
YIELD warnings
RETURN warnings[0] AS warning;

// Link people through the events that they shared. A large event counts for less.
CALL cesna.communities({nodeLabels: 'Person', relationshipTypes: 'ATTENDED', via: 'Event', attributes: ['school', 'skills']})
YIELD communityId, size, caption
RETURN communityId, size, caption;

// Use friendships as well, at half the weight.
CALL cesna.communities({
  nodeLabels: 'Person', relationshipTypes: ['ATTENDED', 'KNOWS'], via: 'Event', typeWeights: {KNOWS: 0.5},
  attributes: ['school', 'skills']
})
YIELD communityId, size, caption
RETURN communityId, size, caption;
