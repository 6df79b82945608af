// Loads the files of test-data/ from the server's import folder.
// They are UTF-8 with commas; for another separator, add FIELDTERMINATOR ';' after AS row.
CREATE CONSTRAINT person_id IF NOT EXISTS FOR (p:Person) REQUIRE p.id IS UNIQUE;

// Headers may have any case and padding. Values can stay strings: the plugin reads '34' as 34.
LOAD CSV WITH HEADERS FROM 'file:///people.csv' AS row
WITH row WHERE any(key IN keys(row) WHERE trim(row[key]) <> '')
WITH [column IN ['id', 'name', 'school', 'age', 'city', 'skills', 'bio', 'circles'] |
      head([key IN keys(row) WHERE toLower(trim(key)) = column | trim(row[key])])] AS cell
// Cypher cannot raise an error, so a row without an id is made to fail as a date whose text says why.
MERGE (p:Person {id: CASE WHEN cell[0] IS NOT NULL THEN cell[0]
  ELSE date('people.csv has no id in line ' + linenumber() + '. Put the header first, and separate columns by commas.') END})
SET p.name = cell[1], p.school = cell[2], p.city = cell[4],
    p.age = CASE WHEN cell[3] =~ '[0-9]+' THEN toInteger(cell[3]) ELSE coalesce(toFloat(cell[3]), cell[3]) END,
    p.skills = split(cell[5], ';'), p.bio = cell[6], p.circles = split(cell[7], ';');

// Rows that do not name two known people are counted. If all are, check the separator.
LOAD CSV FROM 'file:///knows.csv' AS row
WITH row SKIP 1 WHERE any(cell IN row WHERE trim(cell) <> '')
OPTIONAL MATCH (a:Person {id: trim(row[0])}), (b:Person {id: trim(row[1])})
FOREACH (found IN CASE WHEN a IS NULL THEN [] ELSE [1] END | MERGE (a)-[:KNOWS]->(b))
RETURN count(a) AS friendships, count(*) - count(a) AS unmatchedRows;
