// Which properties are worth passing?
CALL communities.profile({nodeLabels: 'Person', relationshipTypes: 'KNOWS'})
YIELD attribute, type, distinctCount, agreement, advice
RETURN attribute, type, distinctCount, agreement, advice;
