// CESNA: overlapping communities, and what explains each.
CALL cesna.communities({nodeLabels: 'Person', relationshipTypes: 'KNOWS', attributes: ['school', 'skills', 'age']})
YIELD communityId, size, attributes
RETURN communityId, size, attributes;

// Store them, with a node for each community.
CALL cesna.write({
  nodeLabels: 'Person', relationshipTypes: 'KNOWS', attributes: ['school', 'skills', 'age'],
  writeProperty: 'community', communityLabel: 'Circle'
})
YIELD communityCount, unassignedCount, nodePropertiesWritten
RETURN communityCount, unassignedCount, nodePropertiesWritten;

// Compare them with the circles that the example was generated from.
CALL communities.evaluate({
  nodeLabels: 'Person', relationshipTypes: 'KNOWS', communityProperty: 'communityIds', truthProperty: 'circles'
})
YIELD f1, overlappingNmi, coverage
RETURN f1, overlappingNmi, coverage;
