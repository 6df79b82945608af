// LICT: one community for each person, from friendships and free text.
CALL lict.communities({nodeLabels: 'Person', relationshipTypes: 'KNOWS', attributes: [{property: 'bio', type: 'text'}]})
YIELD communityId, size, attributes
RETURN communityId, size, attributes[0] AS topWord;
