// Places people as they arrive, in the transaction that stores them. It follows 03-cesna.cypher, and takes a parameter such as
// $rows = [{id: 'p200', name: 'Ida Gorse', school: 'Northgate', age: 27, skills: ['guitar'], knows: ['p0', 'p2']}].
UNWIND $rows AS row
MERGE (p:Person {id: row.id})
SET p.name = row.name, p.school = row.school, p.age = row.age, p.skills = row.skills

// All are stored before any is linked, so that newcomers may know each other.
WITH collect({person: p, knows: row.knows}) AS arrivals
UNWIND arrivals AS arrival
OPTIONAL MATCH (other:Person) WHERE other.id IN arrival.knows
WITH arrival.person AS p, collect(other) AS others
FOREACH (other IN others | MERGE (p)-[:KNOWS]-(other))

// One call for the whole batch. It updates the digests, by which the nightly job finds the summaries that are stale.
WITH collect(p) AS people
CALL communities.assign.write({
  nodes: people, nodeLabels: 'Person', relationshipTypes: 'KNOWS', attributes: ['school', 'skills', 'age'],
  communityProperty: 'community'
})
YIELD nodeCount, unassignedCount, changes, warnings
RETURN nodeCount - unassignedCount AS placed, size(changes.changed) AS changed, warnings;
