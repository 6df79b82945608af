// ACM: the communities whose members share a school, and what else they share.
CALL acm.communities({
  nodeLabels: 'Person', relationshipTypes: 'KNOWS', attributes: ['school', 'age', 'city', 'skills'],
  concernedAttributes: ['school']
})
YIELD communityId, size, members, attributes, fitness
RETURN communityId, size, members[0].school AS school, attributes, fitness;
