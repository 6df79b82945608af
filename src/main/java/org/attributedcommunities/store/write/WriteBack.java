package org.attributedcommunities.store.write;

import it.unimi.dsi.fastutil.longs.LongRBTreeSet;
import it.unimi.dsi.fastutil.longs.LongSortedSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Phase;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.result.ResultSchema;
import org.neo4j.graphdb.ConstraintViolationException;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;

/**
 * Stores a result. A node's properties and memberships change together, so wherever a batched write ends, each node
 * holds its whole old result or its whole new one.
 */
public final class WriteBack {
    private final WriteSettings settings;
    private final WritableResult result;
    private final Latecomers latecomers;
    private final CallContext context;
    private final Transactions transactions;
    private final Scope scope;
    private final int[] order;
    private final ResultSchema names;
    private final Memberships memberships;
    private final PropertyWriter properties;
    private final byte[] propertiesSet;
    private final BitSet vanished = new BitSet();
    private final BitSet lostAdditions = new BitSet();
    private final LongSortedSet unplaced = new LongRBTreeSet();

    public WriteBack(
            WriteSettings settings,
            WritableResult result,
            Latecomers latecomers,
            GraphDatabaseService database,
            CallContext context) {
        this.settings = settings;
        this.result = result;
        this.latecomers = latecomers;
        this.context = context;
        transactions = Transactions.of(settings, database, context);
        scope = result.scope();
        order = IntStream.of(scope.inStoredOrder())
                .filter(node -> !result.vanished().get(node))
                .toArray();
        names = new ResultSchema(settings.property());
        memberships = new Memberships(settings, scope, names);
        properties = new PropertyWriter(names, result, settings.levels());
        propertiesSet = new byte[order.length];
    }

    /** Returns how many node properties it set. What it replaced is added to the warnings, even if it then fails. */
    public long run(WriteTurn turn) {
        if (order.length == 0) {
            return 0;
        }
        context.job().progress().enter(Phase.WRITING);
        Survey survey = transactions.withoutChanges(
                () -> new Survey(settings, scope, memberships).run(order, latecomers, transactions, context));
        CommunityNodeWriter communityNodes =
                new CommunityNodeWriter(settings, result, survey.earlierNodes, context.transaction());
        Retirement retirement =
                new Retirement(settings, scope, survey.earlierNodes, communityNodes, memberships, latecomers);
        Reconciliation placings = new Reconciliation(settings, result, memberships, communityNodes);
        try {
            transactions.run(WriteStage.whole(
                            order.length, (batch, position) -> store(batch, position, survey, communityNodes, turn))
                    .locking((batch, from, to) -> {
                        if (turn.isShared()) {
                            LockOrder.members(
                                    batch,
                                    Arrays.stream(order, from, to).mapToLong(scope::id),
                                    communityNodes.existing(Arrays.stream(order, from, to)
                                            .flatMap(node ->
                                                    Arrays.stream(result.cover().leavesOf(node)))),
                                    memberships);
                        }
                    }));
            if (vanished.cardinality() < order.length) {
                placings.run(() -> placedMeanwhile(placings, turn), transactions);
                transactions.run(communityNodes.remembering());
                transactions.run(retirement.stage());
                transactions.run(communityNodes.describing());
                if (turn.isShared()) {
                    // A placing may have found its community node before the rounds above, and lost it since.
                    placings.run(() -> latecomers.find(scope), transactions);
                }
                transactions.run(communityNodes.counting());
            }
        } catch (ConstraintViolationException violation) {
            throw WriteErrors.brokenConstraint(
                    violation, "Choose another writeProperty or communityLabel, or drop the constraint.");
        } finally {
            unplaced.addAll(placings.undone);
            warn(survey, retirement, placings);
            communityNodes.optional.warnings().forEach(context.warnings()::add);
        }
        return IntStream.range(0, order.length)
                .mapToLong(position -> propertiesSet[position])
                .sum();
    }

    /** The ids of the nodes that were placed during the run, and that the write has left without a community. */
    public LongSortedSet unplaced() {
        return unplaced;
    }

    private LongSortedSet placedMeanwhile(Reconciliation placings, WriteTurn turn) {
        LongSortedSet ids = latecomers.find(scope);
        for (int position = 0; turn.isShared() && position < order.length; position++) {
            context.job().checkAt(position);
            if (placings.wasPlacedAgain(order[position], names.read(scope.node(order[position])))) {
                ids.add(scope.id(order[position]));
            }
        }
        return ids;
    }

    private void store(Batch batch, int position, Survey survey, CommunityNodeWriter communityNodes, WriteTurn turn) {
        int index = order[position];
        Node node = batch.lock(scope.id(index));
        if (node == null) {
            vanished.set(index);
            propertiesSet[position] = 0;
            return;
        }
        // Between batches nothing is locked, so the user may have stored something since the survey.
        if (settings.batchSize().isPresent()) {
            survey.inspect(index, names.read(node));
            survey.overwrites.refuseIfBlocked();
        }
        List<Relationship> earlier =
                survey.linked.get(index) || turn.isShared() ? memberships.of(node, batch) : List.of();
        propertiesSet[position] = (byte) properties.store(node, index, survey.removable(index));
        List<Node> communities = communityNodes.nodesOf(batch, index);
        lostAdditions.set(
                index,
                memberships.replace(
                        batch, node, earlier, communities, result.cover().leafScoresOf(index)));
        context.job().progress().advance(position / (double) order.length);
    }

    private void warn(Survey survey, Retirement retirement, Reconciliation placings) {
        List<String> warnings = context.warnings();
        survey.overwrites.warning().ifPresent(warnings::add);
        survey.overwrites.pathWarning().ifPresent(warnings::add);
        retirement.warnings().forEach(warnings::add);
        WriteErrors.warnOfLosses(lostAdditions.cardinality() + placings.lostAdditions.size(), vanished, warnings);
    }
}
