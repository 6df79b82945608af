package org.attributedcommunities.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.Groups;
import org.junit.jupiter.api.BeforeEach;

/** The base of tests of writes in a real server. Each starts with the graph of {@link Groups} alone. */
abstract class WithGroups {
    /** The nodes whose properties and memberships tell the same result. */
    static final String WHOLE = """
            MATCH (p:P) WHERE size(p.cIds) = COUNT { (p)-[:MEMBER_OF]->() }
              AND all(i IN range(0, size(p.cIds) - 1) WHERE EXISTS { (p)-[{score: p.cScores[i]}]->(:Circle {id: p.cIds[i]}) })
            RETURN count(p)""";

    /** Rows and writes follow the nodes' ids, which are reused from test to test in no fixed order. */
    static final String IN_STORED_ORDER = "MATCH (p:P) WITH p ORDER BY toInteger(split(elementId(p), ':')[2]) ";

    /** One for all these tests in a process, which ends with it. */
    static final LocalServer server = start();

    private static LocalServer start() {
        try {
            return new LocalServer(
                    List.of("dbms.memory.transaction.total.max=64m", "db.transaction.monitor.check.interval=100ms"),
                    "512m",
                    false);
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }

    @BeforeEach
    void create() {
        server.resetToGroups();
    }

    static Map<String, Object> config(Object... pairs) {
        return Cypher.with(Cypher.with(Groups.config("lict"), "writeProperty", "c", "communityLabel", "Circle"), pairs);
    }

    /** Returns the warnings. */
    static String write(Object... pairs) {
        return server.call("lict.write", config(pairs)).get("warnings").toString();
    }

    /** Every node with its labels, its properties and its relationships. */
    static List<Map<String, Object>> store() {
        return server.rows("""
                MATCH (n) RETURN elementId(n) AS id, labels(n), properties(n),
                COLLECT { MATCH (n)-[r]->(m) RETURN [elementId(r), elementId(m), properties(r)] ORDER BY elementId(r) } ORDER BY id""");
    }
}
