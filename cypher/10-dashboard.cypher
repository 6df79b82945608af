// These indexes serve the queries below.
CREATE INDEX person_community IF NOT EXISTS FOR (p:Person) ON (p.community);
CREATE INDEX person_outlier IF NOT EXISTS FOR (p:Person) ON (p.focusOutlierScore);
CREATE INDEX circle_id IF NOT EXISTS FOR (c:Circle) ON (c.id);

// Sizes, counting each person once.
MATCH (p:Person) WHERE p.community IS NOT NULL
RETURN p.community AS community, count(*) AS people ORDER BY community;

// What defines each community.
MATCH (c:Circle)
RETURN c.id AS community, c.caption AS caption, c.size AS size, c.attributes[..3] AS attributes, c.relevance[..3] AS relevance
ORDER BY community;

// The largest overlaps.
MATCH (a:Circle)<-[:MEMBER_OF]-(p:Person)-[:MEMBER_OF]->(b:Circle) WHERE a.id < b.id
RETURN a.id AS first, b.id AS second, count(p) AS shared ORDER BY shared DESC, first, second LIMIT 5;

// People who bridge communities: those whose second membership is the strongest.
MATCH (p:Person) WHERE size(p.communityIds) > 1
RETURN p.name AS name, [id IN p.communityIds | id] AS communities, p.communityScores[1] AS secondScore
ORDER BY secondScore DESC, name LIMIT 5;

// Outliers, and why.
MATCH (p:Person) WHERE p.focusOutlierScore IS NOT NULL
RETURN p.name AS name, p.focusOutlierScore AS score, p.focusOutlierAttributes[0] AS deviatesOn, p.age AS age
ORDER BY score DESC, name;
