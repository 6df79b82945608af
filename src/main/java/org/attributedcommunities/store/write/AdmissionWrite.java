package org.attributedcommunities.store.write;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.LongStream;
import org.attributedcommunities.core.compute.Phase;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.StatusException;
import org.attributedcommunities.store.read.Digests;
import org.attributedcommunities.store.result.CommunityNodes;
import org.attributedcommunities.store.result.NodeMemberships;
import org.attributedcommunities.store.result.ResultSchema;
import org.neo4j.graphdb.ConstraintViolationException;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.kernel.api.exceptions.Status;

/**
 * Adds nodes to a stored result. A node's properties, its memberships and the sizes, digests and centroids of its communities change together, so
 * they agree wherever a batched write ends. Only a centroid that holds a since edited vector is repaired last. As in {@link Survey}, everything is locked and checked before the first change.
 */
public final class AdmissionWrite {
    private final WriteSettings settings;
    private final Admission admission;
    private final Optional<Digests> digests;
    private final CallContext context;
    private final Transactions transactions;
    private final Scope scope;
    private final ResultSchema names;
    private final Memberships memberships;
    private final OptionalProperties optional;
    private final CommunityCentroids centroids;
    private final BitSet vanished = new BitSet();
    private final BitSet lostAdditions = new BitSet();

    /** Without {@code digests}, the result has no community nodes. */
    public AdmissionWrite(
            WriteSettings settings,
            Admission admission,
            Optional<Digests> digests,
            GraphDatabaseService database,
            CallContext context) {
        this.settings = settings;
        this.admission = admission;
        this.digests = digests;
        this.context = context;
        transactions = Transactions.of(settings, database, context);
        scope = admission.scope();
        names = new ResultSchema(settings.property());
        memberships = new Memberships(settings, scope, names);
        optional = new OptionalProperties(settings);
        centroids = new CommunityCentroids(optional);
    }

    /** Returns how many node properties it set. */
    public long run() {
        List<Admission.Entrant> entrants = admission.entrants();
        if (entrants.isEmpty()) {
            return 0;
        }
        context.job().progress().enter(Phase.WRITING);
        OverwriteCheck overwrites = transactions.withoutChanges(this::survey);
        try {
            transactions.run(WriteStage.whole(
                            entrants.size(), (batch, index) -> store(batch, entrants.get(index), overwrites))
                    .locking((batch, from, to) -> LockOrder.members(
                            batch,
                            entrants.subList(from, to).stream().mapToLong(entrant -> scope.id(entrant.node())),
                            entrants.subList(from, to).stream()
                                    .flatMapToLong(entrant -> Arrays.stream(entrant.communityNodes())),
                            memberships)));
            transactions.run(centroids.repair(context.transaction()));
        } catch (ConstraintViolationException violation) {
            throw WriteErrors.brokenConstraint(violation, "Drop the constraint, or leave these nodes out.");
        } finally {
            overwrites.warning().ifPresent(context.warnings()::add);
            optional.warnings().forEach(context.warnings()::add);
            WriteErrors.warnOfLosses(lostAdditions.cardinality(), vanished, context.warnings());
        }
        return entrants.stream()
                .filter(entrant -> !vanished.get(entrant.node()))
                .mapToLong(entrant -> entrant.values().size())
                .sum();
    }

    /**
     * A write of the whole result must come wholly before this one or after it. Community nodes see to that, and without
     * them the witnesses do. Those are locked only for reading, since the caller may hold such a lock through a new
     * relationship, and a rerun may be waiting for it.
     */
    private OverwriteCheck survey() {
        OverwriteCheck overwrites = new OverwriteCheck(settings, scope);
        overwrites.vouchForResult(admission.roots());
        List<Admission.Entrant> entrants = admission.entrants();
        LongSet communityNodes = LongOpenHashSet.toSet(
                entrants.stream().flatMapToLong(entrant -> Arrays.stream(entrant.communityNodes())));
        boolean lockWitnesses = entrants.stream().anyMatch(entrant -> entrant.communityNodes().length == 0);
        long[] ids = LongStream.concat(
                        lockWitnesses ? admission.witnesses().longStream() : LongStream.empty(),
                        entrants.stream().mapToLong(entrant -> scope.id(entrant.node())))
                .sorted()
                .toArray();
        BitSet absent = new BitSet();
        transactions.run(WriteStage.whole(ids.length, (batch, position) -> {
            long id = ids[position];
            boolean witness = admission.witnesses().contains(id);
            Node node = witness ? batch.lockForReading(id) : batch.lock(id);
            absent.set(scope.indexOf(id), node == null);
            if (node != null && !witness) {
                inspect(scope.indexOf(id), node, overwrites);
                memberships
                        .of(node, batch)
                        .forEach(membership -> communityNodes.add(Entities.id(membership.getEndNode())));
            }
        }));
        WriteErrors.refuseUncommitted(absent, scope, context);
        overwrites.refuseIfBlocked();

        long[] inOrder = LockOrder.withAncestors(context.transaction(), communityNodes.longStream());
        transactions.run(
                WriteStage.whole(inOrder.length, (batch, position) -> lockCommunity(batch, inOrder[position])));
        admission.witnesses().forEach(id -> {
            context.job().check();
            Node witness = Entities.find(context.transaction(), id);
            requireUnchanged(witness == null || admission.isCurrent().test(witness));
        });
        return overwrites;
    }

    private void inspect(int index, Node node, OverwriteCheck overwrites) {
        if (admission.isOurs()) {
            overwrites.inspect(index, names.read(node));
        } else if (!NodeMemberships.of(Entities.property(node, settings.property()))
                .isEmpty()) {
            overwrites.inspectNamed(index);
        }
    }

    private Node lockCommunity(Batch batch, long id) {
        Node node = batch.lock(id);
        requireUnchanged(node != null && CommunityNodes.isMadeUnder(settings.property(), node));
        return Objects.requireNonNull(node);
    }

    private void requireUnchanged(boolean unchanged) {
        if (!unchanged) {
            throw new StatusException(
                    Status.Transaction.Outdated,
                    "The communities under '" + settings.property()
                            + "' changed while the nodes were being placed in them. Run again.");
        }
    }

    private void store(Batch batch, Admission.Entrant entrant, OverwriteCheck overwrites) {
        Node node = batch.lock(scope.id(entrant.node()));
        vanished.set(entrant.node(), node == null);
        if (node == null) {
            return;
        }
        if (settings.batchSize().isPresent()) {
            inspect(entrant.node(), node, overwrites);
            overwrites.refuseIfBlocked();
        }
        List<Relationship> earlier = memberships.of(node, batch);
        List<Node> communities = Arrays.stream(entrant.communityNodes())
                .mapToObj(id -> lockCommunity(batch, id))
                .toList();
        entrant.values().forEach((property, value) -> node.setProperty(names.nameOf(property), value));
        if (admission.isOurs()) {
            PropertyWriter.OF_OUTLIER.stream()
                    .map(names::nameOf)
                    .filter(node::hasProperty)
                    .forEach(node::removeProperty);
        }
        Optional<DigestUpdate> update =
                digests.map(terms -> new DigestUpdate(entrant.node(), terms, scope, names, batch));
        earlier.forEach(membership -> count(batch, membership.getEndNode(), -1, update));
        communities.forEach(community -> count(batch, community, 1, update));
        earlier.forEach(centroids::leave);
        communities.forEach(community -> centroids.join(node, community));
        lostAdditions.set(entrant.node(), memberships.replace(batch, node, earlier, communities, entrant.scores()));
    }

    /** Counts a member in or out, in a leaf and its ancestors. A size that the user has removed stays so. */
    private void count(Batch batch, Node leaf, int change, Optional<DigestUpdate> update) {
        for (Node node = leaf; node != null; node = CommunityNodes.parent(node)) {
            batch.lock(node);
            if (Entities.property(node, CommunityNodes.SIZE) instanceof Long size) {
                node.setProperty(CommunityNodes.SIZE, size + change);
            }
            if (update.isPresent()) {
                update.get().apply(node, change);
            }
        }
    }
}
