package org.attributedcommunities.calls;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import org.attributedcommunities.config.Config;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.compute.MemoryBudget;
import org.attributedcommunities.core.compute.Progress;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Tree;
import org.attributedcommunities.explain.Captions;
import org.attributedcommunities.explain.Portrait;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Readers;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.gds.CatalogSource;
import org.attributedcommunities.store.read.NodeNames;
import org.attributedcommunities.store.read.Projection;
import org.attributedcommunities.store.read.Selection;
import org.attributedcommunities.store.read.StoreSource;
import org.attributedcommunities.store.write.WriteSettings;
import org.attributedcommunities.store.write.WriteTurn;

/** One running call: its job, its memory and its data source. While it is open, communities.jobs lists it. */
public final class Call implements AutoCloseable {
    private static final Set<Call> RUNNING = ConcurrentHashMap.newKeySet();

    final Caller caller;
    final Config config;
    final String jobId;
    final Selection selection;
    final CallContext context;

    private final String procedure;
    private final TransactionMemory transactionMemory;
    private final String logPrefix;
    private final PhaseLog phases;
    private final long startNanos = System.nanoTime();

    public Call(Caller caller, String procedure, Config config) {
        this.caller = caller;
        this.procedure = procedure;
        this.config = config;
        selection = Selection.of(config);

        jobId = config.find(Keys.JOB_ID).orElseGet(() -> UUID.randomUUID().toString());
        logPrefix = procedure + " [" + oneLine(jobId) + "]: ";
        phases = new PhaseLog(phase -> caller.log().info("%s", logPrefix + phase), this::elapsedMillis);
        Job job = new Job(config.get(Keys.CONCURRENCY), this::check, new Progress(phases::begin));
        transactionMemory = new TransactionMemory(caller.procedureMemory().newTracker(), job::check);
        context = new CallContext(
                caller.transaction(),
                job,
                new MemoryBudget(transactionMemory),
                new ArrayList<>(config.warnings()),
                Optional.of(config.get(Keys.READ_CONCURRENCY))
                        .filter(count -> count > 1)
                        .map(count -> new Readers(caller.database(), count)));
        RUNNING.add(this);
    }

    private void check() {
        caller.terminationGuard().check();
        phases.flushIfLong();
    }

    private boolean isTerminated() {
        try {
            caller.terminationGuard().check();
            return false;
        } catch (RuntimeException terminated) {
            return true;
        }
    }

    /** Users' text must not be able to start a log line of its own. */
    private static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
    }

    /** Runs a write, which returns how many properties it set. */
    long write(WriteSettings settings, WriteTurn.Kind kind, ToLongFunction<WriteTurn> write) {
        boolean batched = settings.batchSize().isPresent();
        int earlierWarnings = context.warnings().size();
        try (WriteTurn turn = WriteTurn.take(caller.database().databaseName(), settings, kind, job())) {
            return write.applyAsLong(turn);
        } catch (RuntimeException failure) {
            // Committed batches may have replaced something of the user's, and no row will say so.
            if (batched) {
                context.warnings().stream()
                        .skip(earlierWarnings)
                        .forEach(warning -> caller.log().warn("%s", logPrefix + oneLine(warning)));
            }
            throw failure;
        }
    }

    /** The user's calls that are running, the oldest first. */
    public static List<Call> of(String user) {
        return RUNNING.stream()
                .filter(call -> call.caller.user().equals(user))
                .sorted(Comparator.comparingLong(call -> call.startNanos))
                .toList();
    }

    public String procedure() {
        return procedure;
    }

    public Job job() {
        return context.job();
    }

    public Config config() {
        return config;
    }

    public String jobId() {
        return jobId;
    }

    public List<String> warnings() {
        return context.warnings();
    }

    public long elapsedMillis() {
        return (System.nanoTime() - startNanos) / 1_000_000;
    }

    Source source() {
        return config.isSet(Keys.GRAPH_NAME) ? catalogSource() : new StoreSource(selection, context);
    }

    CatalogSource catalogSource() {
        return new CatalogSource(
                caller.user(), caller.database().databaseName(), config.get(Keys.GRAPH_NAME), selection, context);
    }

    /** {@code ids} goes by a community's position. */
    List<Portrait> portraits(Projection projection, Tree tree, List<Attribute> attributes, IntFunction<String> ids) {
        int top = config.get(Keys.TOP_ATTRIBUTES);
        context.memory().claim(Portrait.bytes(tree, projection.size(attributes, job()), top));
        Captions captions = new Captions(new NodeNames(projection.scope(), attributes)::of, ids);
        return Portrait.of(tree, attributes, projection.scope().size(), top, captions, job());
    }

    @Override
    public void close() {
        RUNNING.remove(this);
        context.memory().close();
        // Asked here, because any read or lock of Neo4j's may throw for a termination before our own check does.
        phases.end(isTerminated());
        transactionMemory.close();
    }
}
