// The communities of 13-graphrag.cypher that suit a question, on any level.
// $question is its text, and $embedding its vector from the model that embedded the entities.
CREATE VECTOR INDEX topicCentroids IF NOT EXISTS FOR (t:__Topic__) ON t.centroid;
CREATE FULLTEXT INDEX topicWords IF NOT EXISTS FOR (t:__Topic__) ON EACH [t.caption, t.attributes]
OPTIONS {indexConfig: {`fulltext.analyzer`: 'english'}};
CALL db.awaitIndexes();

// The question stays text: Lucene's signs are escaped, and in lower case AND, OR and NOT are words.
// Lucene refuses a very long query, and an empty one. Cypher 25 deprecates these procedures for SEARCH, which Neo4j 5 lacks.
CYPHER 5
WITH reduce(text = toLower(left($question, 500)), sign IN split('\\+-!():^[]"{}~*?|&/', '') | replace(text, sign, '\\' + sign)) AS words
CALL (words) {
  CALL db.index.vector.queryNodes('topicCentroids', 20, $embedding) YIELD node
  RETURN node AS t, 0.0 AS match
  UNION ALL
  CALL db.index.fulltext.queryNodes('topicWords', '"" ' + words, {limit: 20}) YIELD node, score
  RETURN node AS t, score AS match
}

// Neither part is scaled by the best hit, so one cut-off serves all questions. Set it above what nonsense scores with your model.
WITH t, max(match) AS match, coalesce(2 * vector.similarity.cosine(t.centroid, $embedding) - 1, 0) AS cosine
WITH t, 0.8 * cosine + 0.2 * match / (match + 5) AS score
RETURN t.id AS topic, t.level AS level, t.caption AS caption, t.size AS size, score
ORDER BY score DESC, topic LIMIT 5;
