// People and events make a two-mode graph.
LOAD CSV WITH HEADERS FROM 'file:///attended.csv' AS row
MATCH (p:Person {id: row.person})
MERGE (e:Event {name: row.event})
MERGE (p)-[:ATTENDED]->(e);

// Link people by the events that they shared, without storing those links.
MATCH (a:Person)-[:ATTENDED]->(:Event)<-[:ATTENDED]-(b:Person) WHERE a.id < b.id
WITH a, b, count(*) AS shared
WITH collect([a, b, shared]) AS links
CALL cesna.communities({nodeLabels: 'Person', links: links, attributes: ['school', 'skills']})
YIELD communityId, size, attributes
RETURN communityId, size, attributes[0] AS explainedBy;
