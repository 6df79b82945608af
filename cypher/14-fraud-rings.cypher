// Invented data, for an empty database: 300 accounts that pay each other at random, over 90 days.
UNWIND range(0, 299) AS n
CREATE (:Account {number: n});

MATCH (a:Account), (b:Account)
WITH a, b, (a.number * 7919 + b.number * b.number * 31 + a.number * b.number * 17) % 1009 AS draw
WHERE a <> b AND draw < 9
CREATE (a)-[:PAID {amount: 100.0 * draw, at: date() - duration({days: (a.number * 13 + b.number * 7) % 90})}]->(b);

// Each has a phone of its own, except that every sixth gave a placeholder.
MATCH (a:Account)
MERGE (p:Phone {value: CASE a.number % 6 WHEN 0 THEN '000-0000' ELSE '555-' + (1000 + a.number) END})
CREATE (a)-[:HAS]->(p);

// Four rings of six share a device, half of each also a second phone, and they pass money around.
MATCH (a:Account), (next:Account)
WHERE a.number < 24 AND next.number = a.number / 6 * 6 + (a.number + 1) % 6
MERGE (d:Device {value: 'device-' + a.number / 6})
CREATE (a)-[:HAS]->(d), (a)-[:PAID {amount: 900.0, at: date() - duration('P3D')}]->(next)
WITH a WHERE a.number % 2 = 1
MERGE (p:Phone {value: '555-000' + a.number / 6})
CREATE (a)-[:HAS]->(p);

// A first look. The warning points to the placeholder, and says which maxDegree leaves it out.
CALL cesna.stats({nodeLabels: 'Account', via: ['Phone', 'Device'], attributes: []})
YIELD warnings
RETURN warnings[0] AS warning;

// Rings from the last 30 days' payments above 500 and from shared identifiers, each with the identifiers that tie it.
CALL cesna.communities({
  nodeLabels: 'Account', relationshipTypes: ['PAID', 'HAS'],
  filters: {PAID: {amount: {gt: 500}, at: {gte: date() - duration('P30D')}}},
  via: {path: [['Phone', 'Device']], maxDegree: 20},
  attributes: [], connected: true
})
YIELD members, sharedNeighbours, conductance
WHERE size(sharedNeighbours) > 0
UNWIND members AS account
WITH sharedNeighbours, conductance, account.number AS number,
  EXISTS { (account)-[:HAS]->(identifier) WHERE identifier IN sharedNeighbours } AS shares
ORDER BY number
RETURN collect(CASE WHEN shares THEN number END) AS sharing, [identifier IN sharedNeighbours | identifier.value] AS identifiers,
  collect(CASE WHEN NOT shares THEN number END) AS tiedByPayments, round(conductance, 2) AS conductance
ORDER BY conductance;
