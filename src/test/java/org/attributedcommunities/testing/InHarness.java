package org.attributedcommunities.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.procedures.AcmProcedures;
import org.attributedcommunities.procedures.CesnaProcedures;
import org.attributedcommunities.procedures.FocusCoProcedures;
import org.attributedcommunities.procedures.HelperProcedures;
import org.attributedcommunities.procedures.LictProcedures;
import org.attributedcommunities.procedures.VersionFunction;
import org.junit.jupiter.api.BeforeEach;
import org.neo4j.configuration.GraphDatabaseInternalSettings;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.configuration.connectors.BoltConnector;
import org.neo4j.configuration.helpers.SocketAddress;
import org.neo4j.graphdb.Transaction;
import org.neo4j.harness.Neo4j;
import org.neo4j.harness.Neo4jBuilders;

/** The base of tests that call the procedures in neo4j-harness. Each test starts with an empty database. */
public abstract class InHarness {
    protected static final Neo4j NEO4J = start();
    protected static final Cypher CYPHER = new Cypher(NEO4J.defaultDatabaseService());

    // Neo4j reuses no id while an older transaction is open. Node order, which breaks ties, then never depends on
    // earlier tests.
    static {
        Transaction oldest = CYPHER.database().beginTx();
        Runtime.getRuntime().addShutdownHook(new Thread(oldest::close));
    }

    public static Neo4j start() {
        return Neo4jBuilders.newInProcessBuilder()
                .withDisabledServer()
                .withConfig(GraphDatabaseSettings.udc_enabled, false)
                .withConfig(GraphDatabaseInternalSettings.netty_server_shutdown_quiet_period, 0)
                .withConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
                .withConfig(BoltConnector.listen_address, new SocketAddress("127.0.0.1", 0))
                .withConfig(
                        GraphDatabaseSettings.load_csv_file_url_root,
                        Path.of("test-data").toAbsolutePath())
                .withProcedure(CesnaProcedures.class)
                .withProcedure(FocusCoProcedures.class)
                .withProcedure(AcmProcedures.class)
                .withProcedure(LictProcedures.class)
                .withProcedure(HelperProcedures.class)
                .withFunction(VersionFunction.class)
                .build();
    }

    protected static List<String> methods() {
        return Groups.METHODS;
    }

    @BeforeEach
    void empty() {
        CYPHER.rows("MATCH (n) DETACH DELETE n");
    }

    /** Everything that a stream says, by the nodes' numbers. */
    protected static List<Map<String, Object>> stream(String method, Object... pairs) {
        return CYPHER.rows(
                "CALL " + method
                        + ".stream($config) YIELD node, communityId, communityIds, scores RETURN node.n AS n, communityId, communityIds, scores ORDER BY n",
                Map.of("config", config(method, pairs)));
    }

    /** The members of each community, by their numbers. */
    protected static Set<List<Long>> members(String method, Object... pairs) {
        return CYPHER
                .rows(
                        "CALL " + method + ".communities($config) YIELD members RETURN [m IN members | m.n] AS members",
                        Map.of("config", config(method, pairs)))
                .stream()
                .map(row -> Cypher.listOf(Long.class, row.get("members")).stream()
                        .sorted()
                        .toList())
                .collect(Collectors.toSet());
    }

    /** The attributes of all communities. */
    protected static List<String> explanations(String method, Object... pairs) {
        return CYPHER.rows("CALL " + method + ".communities($config)", Map.of("config", config(method, pairs))).stream()
                .flatMap(row -> Cypher.listOf(String.class, row.get("attributes")).stream())
                .toList();
    }

    protected static Map<String, Object> call(String method, String mode, Object... pairs) {
        return CYPHER.call(method + "." + mode, config(method, pairs));
    }

    protected static String warnings(String method, Object... pairs) {
        return call(method, "stats", pairs).get("warnings").toString();
    }

    /** A column of a query that returns one. */
    protected static List<Object> column(String query) {
        return CYPHER.rows(query).stream()
                .map(row -> row.values().iterator().next())
                .toList();
    }

    protected static void run(String script) {
        Cypher.statements(script).forEach(CYPHER::rows);
    }

    protected static Map<String, Object> config(String method, Object... pairs) {
        return Cypher.with(Groups.config(method), pairs);
    }
}
