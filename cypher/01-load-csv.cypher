// Loads the files of test-data/ from the server's import folder.
// They are UTF-8 with commas; for another separator, add FIELDTERMINATOR ';' after AS row.
CREATE CONSTRAINT person_id IF NOT EXISTS FOR (p:Person) REQUIRE p.id IS UNIQUE;

// Headers may have any case and padding. Values can stay strings: the plugin reads '34' as 34.
LOAD CSV WITH HEADERS FROM 'file:///people.csv' AS row
WITH row WHERE any(key IN keys(row) WHERE trim(row[key]) <> '')
WITH [column IN ['id', 'name', 'school', 'age', 'city', 'skills', 'bio', 'circles'] |
      head([key IN keys(row) WHERE toLower(trim(key)) = column | trim(row[key])])] AS cell
MERGE (p:Person {id: cell[0]})
SET p.name = cell[1], p.school = cell[2], p.city = cell[4],
    p.age = CASE WHEN cell[3] =~ '[0-9]+' THEN toInteger(cell[3]) ELSE coalesce(toFloat(cell[3]), cell[3]) END,
    p.skills = split(cell[5], ';'), p.bio = cell[6], p.circles = split(cell[7], ';');

// A row that names an unknown person is counted, not lost in silence.
LOAD CSV FROM 'file:///knows.csv' AS row
WITH row SKIP 1
OPTIONAL MATCH (a:Person {id: trim(row[0])}), (b:Person {id: trim(row[1])})
FOREACH (found IN CASE WHEN a IS NULL THEN [] ELSE [1] END | MERGE (a)-[:KNOWS]->(b))
RETURN count(a) AS friendships, count(*) - count(a) AS unmatchedRows;
