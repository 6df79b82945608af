package org.attributedcommunities.calls;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.StatusException;
import org.attributedcommunities.store.read.Digests;
import org.attributedcommunities.store.read.ValueSource;
import org.attributedcommunities.store.result.Digest;
import org.attributedcommunities.store.write.Admission;
import org.attributedcommunities.store.write.AdmissionWrite;
import org.attributedcommunities.store.write.WritableResult;
import org.attributedcommunities.store.write.WriteAccess;
import org.attributedcommunities.store.write.WriteKeys;
import org.attributedcommunities.store.write.WriteSettings;
import org.attributedcommunities.store.write.WriteTurn;
import org.attributedcommunities.update.Changes;
import org.attributedcommunities.update.assign.NearbyResult;
import org.attributedcommunities.update.assign.NodesOfCommunities;
import org.attributedcommunities.update.assign.PlacedValues;
import org.neo4j.graphdb.Node;

/** Returns or stores an {@link Assignment} of new nodes to the communities of a stored result. */
public final class AssignCall {
    /** A node with its place in a stored result, whose ids are as it stores them. */
    public record Placed(Node node, List<Object> ids, List<Double> scores, List<Object> path) {}

    /**
     * What a write did.
     *
     * @param gains how many nodes each community of level 0 got
     */
    public record Summary(
            long nodeCount,
            long linkCount,
            long nodesRead,
            long unplacedCount,
            Collection<Long> gains,
            List<String> attributeNames,
            Map<String, Double> attributeShares,
            Changes<Object> changes,
            long readMillis,
            long computeMillis,
            long writeMillis,
            long propertiesWritten) {}

    private final Call call;
    private final Assignment assignment;
    private final NearbyResult stored;
    private final PlacedValues placements;

    private AssignCall(Call call, Assignment assignment) {
        this.call = call;
        this.assignment = assignment;
        stored = assignment.stored;
        placements = assignment.placements;
    }

    public static Stream<Placed> stream(Call call) {
        return new Assignment(call).placed();
    }

    public static Summary write(Call call) {
        WriteAccess.require(call.caller.database());
        return new AssignCall(call, new Assignment(call)).store();
    }

    /** For the nodes that were placed during a run, in communities that its {@code result} does not have. */
    static void placeAgain(Call call, Source source, WritableResult result, LongSet ids) {
        List<Node> nodes = ids.longStream()
                .mapToObj(id -> Entities.find(call.caller.transaction(), id))
                .filter(Objects::nonNull)
                .toList();
        if (nodes.isEmpty()) {
            return;
        }
        List<String> warnings = call.context.warnings();
        int earlierWarnings = warnings.size();
        long placed = 0;
        String cause = "";
        try {
            if (result.cover().tree().size() > 0) {
                Summary summary = new AssignCall(
                                call,
                                new Assignment(
                                        call,
                                        source,
                                        call.selection.withNodes(nodes),
                                        call.config.get(Keys.WRITE_PROPERTY)))
                        .store();
                placed = summary.nodeCount - summary.unplacedCount;
            }
        } catch (StatusException | IllegalArgumentException refusal) {
            // The result itself is stored, and what a client has added since must not cost the run.
            cause = " The cause: " + refusal.getMessage();
        }
        warnings.subList(earlierWarnings, warnings.size()).clear();
        warnings.add(nodes.size() + " nodes were placed during the run, in communities that it has replaced. "
                + (placed == nodes.size()
                        ? "They were placed again."
                        : (nodes.size() - placed)
                                + " of them have none now; communities.assign.write or the next run places them."
                                + cause));
    }

    private Summary store() {
        long computed = call.elapsedMillis();
        Int2ObjectMap<Node> nodes =
                NodesOfCommunities.find(stored, placements.communities(), assignment.label, call.context);
        Admission admission = placements.admission(nodes);
        if (call.config.isSet(Keys.GRAPH_NAME)) {
            requireInDatabase(admission);
        }
        WriteSettings settings = WriteKeys.ofAdmission(
                call.config,
                stored.property(),
                nodes.values(),
                stored.layout().isOurs() && stored.layout().isTree());
        Optional<Digests> digests = digestsFor(nodes.values());
        long written = call.write(
                settings,
                WriteTurn.Kind.PLACES_NODES,
                turn -> new AdmissionWrite(settings, admission, digests, call.caller.database(), call.context).run());
        Map<Object, Long> gains = placements
                .placed()
                .boxed()
                .flatMap(node -> stored.layout().isTree()
                        ? placements.path(node).stream().limit(1)
                        : placements.ids(node).stream())
                .collect(Collectors.groupingBy(id -> id, Collectors.counting()));
        long unlinked = assignment.reader.sawCommunityNodes() ? placements.countWithout(nodes) : 0;
        if (unlinked > 0) {
            call.context
                    .warnings()
                    .add(
                            unlinked
                                    + " nodes got a community whose node was not found, so they lack that membership. Its members were moved or unlinked by hand, which a rerun with seedProperty repairs.");
        }
        return new Summary(
                assignment.around.newCount() + (long) assignment.incumbentCount,
                assignment.around.projection().graph().edgeCount(),
                assignment.around.scope().size(),
                assignment.unplacedCount(),
                gains.values(),
                assignment.attributeNames,
                assignment.attributeShares(),
                placements.changes(nodes),
                assignment.readMillis,
                computed - assignment.readMillis,
                call.elapsedMillis() - computed,
                written);
    }

    /** They read what the run has read, whichever attributes the placing goes by. Empty without community nodes. */
    private Optional<Digests> digestsFor(Collection<Node> communityNodes) {
        return communityNodes.stream()
                .findFirst()
                .map(node -> Entities.property(node, Digest.SOURCES) instanceof String[] ofRun
                        ? ValueSource.fromStored(ofRun).orElse(assignment.valueSources)
                        : assignment.valueSources)
                .map(sources -> new Digests(
                        assignment.around.projection(),
                        assignment.around.newCount(),
                        sources,
                        assignment.source,
                        assignment.selection,
                        call.context));
    }

    private void requireInDatabase(Admission admission) {
        if (!admission
                .witnesses()
                .longStream()
                .mapToObj(id -> Entities.find(call.caller.transaction(), id))
                .filter(Objects::nonNull)
                .allMatch(admission.isCurrent())) {
            throw new IllegalArgumentException(
                    "The GDS graph has other communities under '" + stored.property()
                            + "' than the database, where assign.write stores. Write them with gds.graph.nodeProperties.write first, or use assign.stream.");
        }
    }
}
