package org.attributedcommunities.store.write;

import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.Groups;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.event.TransactionData;
import org.neo4j.graphdb.event.TransactionEventListener;
import org.neo4j.graphdb.event.TransactionEventListenerAdapter;

/**
 * A write with random keys. It is terminated as it makes its commit number {@code fatalCommit}, if it gets that far.
 */
record RandomWrite(
        String method,
        String scope,
        String property,
        String label,
        String type,
        boolean seeded,
        Integer batchSize,
        int fatalCommit) {
    /** The warnings of a write that ended, or the error of one that did not. */
    record Ending(boolean completed, String message) {}

    static RandomWrite draw(Random random) {
        String scope = pick(random, "A", "A", "B", "P");
        return new RandomWrite(
                pick(random, "cesna", "focusco", "acm", "lict"),
                scope,
                pick(random, "c", "c", "d"),
                pick(random, "Of" + scope, "Of" + scope, "Of" + scope, "Shared", null),
                pick(random, "MEMBER_OF", "MEMBER_OF", "MEMBER_OF", "IN"),
                random.nextInt(3) > 0,
                random.nextBoolean() ? null : (Integer) (1 + random.nextInt(9)),
                random.nextBoolean() ? 1 + random.nextInt(6) : 0);
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    Map<String, Object> config() {
        return Cypher.with(
                Groups.config(method),
                "nodeLabels",
                scope,
                "relationshipTypes",
                "R",
                "writeProperty",
                property,
                "communityLabel",
                label,
                "membershipType",
                type,
                "seedProperty",
                seeded ? property : null,
                "batchSize",
                batchSize);
    }

    Ending run(DatabaseManagementService service, GraphDatabaseService database) {
        try (Transaction transaction = database.beginTx()) {
            AtomicInteger commits = new AtomicInteger();
            TransactionEventListener<Boolean> terminator = new TransactionEventListenerAdapter<>() {
                @Override
                public Boolean beforeCommit(TransactionData data, Transaction batch, GraphDatabaseService db) {
                    if (commits.incrementAndGet() == fatalCommit) {
                        transaction.terminate();
                    }
                    // Failing the batches after it makes the place where the write stops repeatable.
                    if (fatalCommit > 0 && commits.get() > fatalCommit) {
                        throw new IllegalStateException("terminated");
                    }
                    return true;
                }
            };
            service.registerTransactionEventListener(database.databaseName(), terminator);
            try {
                Object warnings =
                        transaction.execute("CALL " + method + ".write($config)", Map.of("config", config())).stream()
                                .toList()
                                .get(0)
                                .get("warnings");
                transaction.commit();
                return new Ending(true, warnings.toString());
            } catch (RuntimeException failure) {
                return new Ending(false, failure + " " + failure.getCause());
            } finally {
                service.unregisterTransactionEventListener(database.databaseName(), terminator);
            }
        }
    }
}
