package org.attributedcommunities.store.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.Groups;
import org.attributedcommunities.testing.InHarness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.QueryExecutionException;
import org.neo4j.graphdb.event.TransactionData;
import org.neo4j.graphdb.event.TransactionEventListenerAdapter;
import org.neo4j.harness.Neo4j;

/** In process, because a server waits for its connections before it stops its database. */
class ShutdownTest {
    @Test
    @Timeout(180)
    void aShutdownBetweenTwoBatchesIsTransient() {
        Neo4j neo4j = InHarness.start();
        Cypher cypher = new Cypher(neo4j.defaultDatabaseService());
        cypher.rows(Groups.CREATE);
        Map<String, Object> config = Cypher.with(Groups.config("lict"), "writeProperty", "c", "batchSize", 5);
        cypher.call("lict.write", Cypher.with(config, "communityCount", 1));
        CompletableFuture<Boolean> firstBatch = new CompletableFuture<>();
        CompletableFuture<Void> shutdown = firstBatch.thenRunAsync(neo4j::close, task -> new Thread(task).start());
        neo4j.databaseManagementService()
                .registerTransactionEventListener("neo4j", new TransactionEventListenerAdapter<Boolean>() {
                    @Override
                    public void afterCommit(TransactionData data, Boolean state, GraphDatabaseService database) {
                        firstBatch.complete(true);
                        while (database.isAvailable()) {
                            LockSupport.parkNanos(1_000_000);
                        }
                    }
                });
        QueryExecutionException failure =
                catchThrowableOfType(QueryExecutionException.class, () -> cypher.call("lict.write", config));
        assertThat(failure.getStatusCode()).isEqualTo("Neo.TransientError.General.DatabaseUnavailable");
        shutdown.join();
    }
}
