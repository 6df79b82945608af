// FocusCO: what makes these five people alike, which groups are alike in that way, and who does not fit?
MATCH (p:Person) WHERE p.name IN ['Ada Alder', 'Bo Alder', 'Dev Alder', 'Eli Alder', 'Gus Alder']
WITH collect(p) AS examples
CALL focusco.write({
  nodeLabels: 'Person', relationshipTypes: 'KNOWS', attributes: ['school', 'age', 'city', 'skills'],
  exemplars: examples, writeProperty: 'focus'
})
YIELD communityCount, attributeRelevance, metrics
RETURN communityCount, keys(attributeRelevance) AS focus, toInteger(metrics.outlierCount) AS outliers;
