package org.attributedcommunities.store.write;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Phase;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.result.PropertyNames;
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
    private final CallContext context;
    private final Transactions transactions;
    private final Scope scope;
    private final int[] order;
    private final PropertyNames names;
    private final Memberships memberships;
    private final PropertyWriter properties;
    private final byte[] propertiesSet;
    private final BitSet vanished = new BitSet();
    private final BitSet lostAdditions = new BitSet();

    public WriteBack(
            WriteSettings settings, WritableResult result, GraphDatabaseService database, CallContext context) {
        this.settings = settings;
        this.result = result;
        this.context = context;
        transactions = Transactions.of(settings, database, context);
        scope = result.scope();
        order = IntStream.of(scope.inStoredOrder())
                .filter(node -> !result.vanished().get(node))
                .toArray();
        names = new PropertyNames(settings.property());
        memberships = new Memberships(settings, scope, names);
        properties = new PropertyWriter(names, result, settings.levels());
        propertiesSet = new byte[order.length];
    }

    /** Returns how many node properties it set. What it replaced is added to the warnings, even if it then fails. */
    public long run() {
        if (order.length == 0) {
            return 0;
        }
        context.job().progress().enter(Phase.WRITING);
        Survey survey = transactions.withoutChanges(
                () -> new Survey(settings, scope, memberships).run(order, names, transactions, context));
        CommunityNodeWriter communityNodes =
                new CommunityNodeWriter(settings, result, survey.earlierNodes, context.transaction());
        Retirement retirement = new Retirement(settings, scope, survey.earlierNodes, communityNodes, memberships);
        try {
            transactions.run(WriteStage.whole(
                    order.length, (batch, position) -> store(batch, position, survey, communityNodes)));
            if (vanished.cardinality() < order.length) {
                transactions.run(retirement.stage());
                transactions.run(communityNodes.describing(vanished));
            }
        } catch (ConstraintViolationException violation) {
            throw WriteErrors.brokenConstraint(
                    violation, "Choose another writeProperty or communityLabel, or drop the constraint.");
        } finally {
            warn(survey, retirement);
        }
        return IntStream.range(0, order.length)
                .mapToLong(position -> propertiesSet[position])
                .sum();
    }

    private void store(Batch batch, int position, Survey survey, CommunityNodeWriter communityNodes) {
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
        List<Relationship> earlier = survey.linked.get(index) ? memberships.of(node, batch) : List.of();
        propertiesSet[position] = (byte) properties.store(node, index, survey.removable(index));
        List<Node> communities = communityNodes.nodesOf(batch, index);
        lostAdditions.set(
                index,
                memberships.replace(
                        batch, node, earlier, communities, result.cover().leafScoresOf(index)));
        context.job().progress().advance(position / (double) order.length);
    }

    private void warn(Survey survey, Retirement retirement) {
        List<String> warnings = context.warnings();
        survey.overwrites.warning().ifPresent(warnings::add);
        survey.overwrites.pathWarning().ifPresent(warnings::add);
        retirement.warnings().forEach(warnings::add);
        WriteErrors.warnOfLosses(lostAdditions, vanished, warnings);
    }
}
