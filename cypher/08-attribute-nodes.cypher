// Many graphs keep attributes as nodes.
MATCH (p:Person) UNWIND p.skills AS skill
MERGE (s:Skill {name: skill})
MERGE (p)-[:HAS_SKILL]->(s);

// Read the names of neighbouring nodes as tags.
CALL cesna.communities({
  nodeLabels: 'Person', relationshipTypes: 'KNOWS',
  attributes: ['school', {relationshipType: 'HAS_SKILL', property: 'name'}]
})
YIELD communityId, size, attributes
RETURN communityId, size, attributes[0] AS explainedBy;
