package org.attributedcommunities.store.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.compute.MemoryBudget;
import org.attributedcommunities.core.compute.Progress;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.StatusException;
import org.attributedcommunities.testing.InHarness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.event.TransactionData;
import org.neo4j.graphdb.event.TransactionEventListener;
import org.neo4j.graphdb.event.TransactionEventListenerAdapter;
import org.neo4j.kernel.api.exceptions.Status;

/** A batch that is held up inside its commit, where Neo4j cannot stop it. In process, to get inside the commit. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SlowCommitTest extends InHarness {
    private static final String BATCHES_COMMITTED = "MATCH (n:Written) RETURN count(n)";
    private static final WriteStage THREE_NODES =
            WriteStage.whole(3, (batch, index) -> batch.transaction.createNode(Label.label("Written")));

    private static void run(WriteStage stage, Transaction caller, Runnable terminationCheck, long commitStallSeconds) {
        Job job = new Job(1, terminationCheck, new Progress(phase -> {}));
        CallContext reading = new CallContext(caller, job, new MemoryBudget(bytes -> {}), new ArrayList<>());
        new SeparateTransactions(CYPHER.database(), 1, commitStallSeconds, reading).run(stage);
    }

    /** Neo4j sees no deadlock here, because the caller waits for a thread and not for a lock. */
    @Test
    void aCommitThatWaitsForItsOwnCallerEndsTheCall() {
        CYPHER.rows("CREATE (:P)-[:R]->()");
        // Adding a relationship relinks the node's first one, and only the commit locks that.
        WriteStage linking = WriteStage.whole(
                3,
                (batch, index) -> batch.transaction
                        .execute("MATCH (p:P) CREATE (p)-[:R]->(:Written)")
                        .close());
        try (Transaction caller = CYPHER.database().beginTx()) {
            caller.execute("MATCH ()-[r:R]->() SET r.note = 1").close();
            assertThatThrownBy(() -> run(linking, caller, () -> {}, 1))
                    .hasMessageContainingAll("waited 1 s for a lock", "this very one")
                    .isInstanceOfSatisfying(
                            StatusException.class,
                            stall -> assertThat(stall.status()).isEqualTo(Status.Transaction.LockAcquisitionTimeout));
        }
        assertThat(CYPHER.value("MATCH ()-[r:R]->() RETURN count(r.note)")).isEqualTo(0L);
        assertThat(CYPHER.value(BATCHES_COMMITTED)).isEqualTo(1L);
    }

    @Test
    void aTerminatedCallWaitsForTheCommitThatHasBegunAndBeginsNoOther() {
        CompletableFuture<Boolean> committing = new CompletableFuture<>();
        CompletableFuture<Boolean> terminated = new CompletableFuture<>();
        CompletableFuture<Boolean> returned = new CompletableFuture<>();
        TransactionEventListener<Boolean> slow = new TransactionEventListenerAdapter<>() {
            @Override
            public Boolean beforeCommit(TransactionData data, Transaction transaction, GraphDatabaseService database) {
                committing.complete(true);
                terminated.join();
                // Gives a call that does not wait the time to return.
                return returned.completeOnTimeout(false, 1, TimeUnit.SECONDS).join();
            }
        };
        Runnable terminationCheck = () -> {
            committing.join();
            terminated.complete(true);
            throw new CancellationException("terminated");
        };
        NEO4J.databaseManagementService().registerTransactionEventListener("neo4j", slow);
        try (Transaction caller = CYPHER.database().beginTx()) {
            assertThatThrownBy(() -> run(THREE_NODES, caller, terminationCheck, 60))
                    .hasMessage("terminated");
            assertThat(returned.complete(true)).as("returned during the commit").isFalse();
        } finally {
            NEO4J.databaseManagementService().unregisterTransactionEventListener("neo4j", slow);
        }
        assertThat(CYPHER.value(BATCHES_COMMITTED)).isEqualTo(1L);
    }
}
