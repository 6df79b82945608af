package org.attributedcommunities.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Phase;
import org.attributedcommunities.testing.Stores;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;
import org.neo4j.driver.exceptions.RetryableException;
import org.neo4j.driver.exceptions.TransientException;

/** Reruns beside clients that create nodes and place them. */
@Tag(Server.VERSION_DEPENDENT)
class IngestionIT extends WithGroups {
    private static final String PLACE = """
            MATCH (q:P) WHERE q.n < 36 AND q.n / 12 = $config.group AND q.n % 4 = $config.offset
            WITH collect(q) AS known
            CREATE (p:P:Late {n: 100, city: known[0].city}) FOREACH (q IN known | CREATE (p)-[:R]->(q))
            WITH p CALL communities.assign.write({nodes: [p], nodeLabels: 'P', attributes: [], communityProperty: 'c'})
            YIELD unassignedCount RETURN unassignedCount""";

    private static final int CLIENTS = 8;

    private static Map<String, Object> arrival(int number) {
        return Map.of("config", Map.of("group", number % 3, "offset", number % 4));
    }

    /** Returns the warnings of a write that started while a placing was not yet committed. */
    private static String writeDuringAPlacing(Object... pairs) {
        return writeDuring(List.of(PLACE), pairs);
    }

    private static String writeDuring(List<String> queries, Object... pairs) {
        try (Transaction placing = server.hold("RETURN 1")) {
            queries.forEach(query -> placing.run(query, arrival(1)).consume());
            CompletableFuture<Map<String, Object>> running = server.begin("lict.write", config(pairs));
            Server.await(
                    "the write",
                    () -> server.rows("CALL communities.jobs()").stream()
                            .anyMatch(job -> job.get("phase").equals(Phase.WRITING.name())));
            placing.commit();
            return running.join().get("warnings").toString();
        }
    }

    private static void assertWholeWithAllPlaced() {
        Stores.assertWhole(server::rows);
        assertThat(server.value("MATCH (p:P) WHERE p.c IS NULL RETURN count(p)"))
                .isEqualTo(0L);
    }

    @ParameterizedTest
    @CsvSource({", false", "5, false", ", true", "5, true"})
    void aNodeThatWasPlacedDuringARerunKeepsItsMembership(Integer batchSize, boolean listed) {
        write();
        Object nodes = listed ? server.value("MATCH (p:P) RETURN collect(elementId(p))") : null;
        assertThat(writeDuringAPlacing("seedProperty", "c", "batchSize", batchSize, "nodes", nodes, "topAttributes", 1))
                .isEqualTo("[]");
        assertWholeWithAllPlaced();
        assertThat(server.value("MATCH (p:Late)-[:MEMBER_OF]->(c) RETURN [c.size, p.cAttributes = c.attributes]"))
                .isEqualTo(List.of(13L, true));
    }

    @ParameterizedTest
    @CsvSource({"c, ,", "c, 5, 4", ", , 4", ", 5,"})
    void oneWhoseCommunityIsReplacedIsPlacedAgain(String seed, Integer batchSize, Integer cap) {
        write("communityCount", 1);
        String label = seed != null && cap == null ? "Team" : "Circle";
        assertThat(writeDuringAPlacing(
                        "seedProperty",
                        seed,
                        "batchSize",
                        batchSize,
                        "communityCount",
                        3,
                        "maxCommunitySize",
                        cap,
                        "communityLabel",
                        label))
                .contains("1 nodes were placed during the run", "placed again")
                .doesNotContain("out of scope");
        assertWholeWithAllPlaced();
        assertThat(server.value("MATCH (p:Late), (q:P {n: 13}) RETURN p.c = q.c"))
                .isEqualTo(true);
    }

    @Test
    void oneThatCannotBeReadDoesNotCostTheRun() {
        write();
        assertThat(writeDuring(List.of(PLACE, "MATCH (p:Late) SET p.age = [1.5, 2.5]")))
                .contains("1 of them have none now", "'age'");
        Stores.assertWhole(server::rows);
    }

    @Test
    void withoutCommunityNodesItsIdIsNotLeftToMeanAnotherCommunity() {
        write("communityLabel", null, "communityCount", 1);
        writeDuringAPlacing("communityLabel", null);
        assertThat(server.value("MATCH (p:Late), (q:P {n: 13}) RETURN p.c = q.c AND q.c > 0"))
                .isEqualTo(true);
    }

    @Test
    void aPlacingGoesOnBetweenTheBatchesOfARerunButNotWhileIdsChangeTheirMeaning() {
        write();
        server.rows("CREATE (:P {n: 99})");
        for (String seed : Arrays.asList("c", null)) {
            try (Transaction other = server.hold("MATCH (p:P {n: 99}) SET p.x = 1")) {
                CompletableFuture<?> running = server.begin("lict.write", config("seedProperty", seed, "batchSize", 1));
                server.awaitBlockedTransaction();
                Runnable placing = () -> server.rows(PLACE, Map.of("group", 1, "offset", 1));
                if (seed == null) {
                    assertThatThrownBy(placing::run).isInstanceOf(RetryableException.class);
                } else {
                    placing.run();
                }
                other.rollback();
                running.join();
            }
            Stores.assertWhole(server::rows);
            assertThat(server.value("MATCH (p:Late) RETURN count(p.c)")).isEqualTo(1L);
        }
    }

    /** The cap changes from night to night, so that communities are created and removed under the clients. */
    @ParameterizedTest
    @NullSource
    @ValueSource(ints = 20)
    void everyRerunLandsBesideEightClientsAndNoPlacingIsLost(Integer batchSize) {
        write("maxCommunitySize", 8);
        AtomicBoolean done = new AtomicBoolean();
        AtomicInteger placed = new AtomicInteger();
        List<CompletableFuture<Void>> clients = IntStream.range(0, CLIENTS)
                .mapToObj(client -> CompletableFuture.runAsync(
                        () -> ingest(client, done, placed), task -> new Thread(task).start()))
                .toList();
        try {
            for (int night = 0; night < 4; night++) {
                int before = placed.get();
                Server.await("a placing", () -> placed.get() > before);
                assertThat(write(
                                "seedProperty",
                                "c",
                                "batchSize",
                                batchSize,
                                "maxCommunitySize",
                                night % 2 == 0 ? 30 : 8))
                        .doesNotContain("out of scope");
            }
        } finally {
            done.set(true);
            clients.forEach(CompletableFuture::join);
        }
        assertThat(server.value("MATCH (p:Late) RETURN count(p)")).isEqualTo((long) placed.get());
        assertWholeWithAllPlaced();
    }

    /** Without the driver's retry, which would pause for a second. */
    private static void ingest(int client, AtomicBoolean done, AtomicInteger placed) {
        try (Session session = server.driver().session()) {
            for (int round = 0; !done.get() && round < 10_000; round++) {
                try {
                    session.run(PLACE, arrival(client + round)).consume();
                    placed.incrementAndGet();
                } catch (TransientException conflict) {
                    assertThat(conflict.code()).containsAnyOf("Deadlock", "Outdated");
                }
                LockSupport.parkNanos(20_000_000);
            }
        }
    }
}
