// A nightly job: communities that persist keep their ids and their Circle nodes, and stale summaries are marked.
// The same query serves the first night. For millions of nodes, add batchSize: 10000.
// With a tolerance of 0.1, a summary stays until a tenth of the members have come or gone since it was made.
// Edits on a day when some came or went are then overlooked.
WITH 0.0 AS tolerance
CALL cesna.write({
  nodeLabels: 'Person', relationshipTypes: 'KNOWS', attributes: ['school', 'skills', 'age'],
  seedProperty: 'community', writeProperty: 'community', communityLabel: 'Circle', jobId: 'nightly'
})
YIELD communityCount, changes, didConverge, warnings
CALL (changes, tolerance) {
  // The digest changes with the members, their attributes and the links among them, whoever changed those.
  MATCH (c:Circle) WHERE c.digest <> coalesce(c.seenDigest, '')
  WITH c, CASE WHEN c.summary IS NOT NULL THEN [change IN changes.details WHERE change.id = c.id][0] END AS change
  WITH c, coalesce(change.joined, 0) AS joined, coalesce(change.left, 0) AS left

  // Those that were placed during the day show in the size. If nobody came or went, something was edited, which always counts.
  WITH c, joined + left + abs(c.size - joined + left - coalesce(c.seenSize, 0)) AS turnover
  WITH c, CASE turnover WHEN 0 THEN c.size ELSE coalesce(c.drift, 0) + turnover END AS drift
  WITH c, drift, drift >= tolerance * c.size AS stale
  SET c.seenDigest = c.digest, c.seenSize = c.size, c.drift = CASE WHEN stale THEN 0 ELSE drift END,
      c.outdated = CASE WHEN stale THEN true ELSE c.outdated END
  RETURN count(c) AS changed
}
RETURN communityCount, changed, changes.created AS created, changes.removed AS removed, didConverge, warnings;

// The communities to summarise, with children before parents where there are levels.
// Store each answer with SET c.summary = $summary REMOVE c.outdated.
MATCH (c:Circle) WHERE c.summary IS NULL OR c.outdated
RETURN c.id AS community, c.caption AS caption, c.size AS size ORDER BY c.level DESC, community;
