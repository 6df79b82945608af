package org.attributedcommunities.calls;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.config.Config;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.StatusException;
import org.attributedcommunities.store.read.Digests;
import org.attributedcommunities.store.read.Parts;
import org.attributedcommunities.store.read.Selection;
import org.attributedcommunities.store.read.Surroundings;
import org.attributedcommunities.store.read.ValueSource;
import org.attributedcommunities.store.read.Whereabouts;
import org.attributedcommunities.store.read.auto.AttributeChoice;
import org.attributedcommunities.store.result.Digest;
import org.attributedcommunities.store.result.StoredBoundaries;
import org.attributedcommunities.store.values.Named;
import org.attributedcommunities.store.write.Admission;
import org.attributedcommunities.store.write.AdmissionWrite;
import org.attributedcommunities.store.write.WritableResult;
import org.attributedcommunities.store.write.WriteAccess;
import org.attributedcommunities.store.write.WriteKeys;
import org.attributedcommunities.store.write.WriteSettings;
import org.attributedcommunities.store.write.WriteTurn;
import org.attributedcommunities.update.Changes;
import org.attributedcommunities.update.assign.Incumbents;
import org.attributedcommunities.update.assign.MemberSample;
import org.attributedcommunities.update.assign.NearbyResult;
import org.attributedcommunities.update.assign.NodesOfCommunities;
import org.attributedcommunities.update.assign.PlacedValues;
import org.attributedcommunities.update.assign.ResultReader;
import org.attributedcommunities.update.placing.Placing;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;

/** Places new nodes in the communities of a stored result. */
public final class AssignCall {
    /** A rerun is due once this share of the nodes fits nowhere. Empirical. */
    private static final double RERUN_SHARE = 0.2;

    /** Fewer nodes could not form a community of the default size. */
    private static final int RERUN_COUNT = 3;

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
    private final Selection selection;
    private final Optional<Label> label;
    private final ResultReader reader;
    private final StoredBoundaries boundaries;
    private final int incumbentCount;
    private final Surroundings around;
    private final NearbyResult stored;
    private final Source source;
    private final List<String> attributeNames;
    private final List<ValueSource> valueSources;
    private final Placing.Result result;
    private final PlacedValues placements;
    private final long readMillis;

    private AssignCall(Call call, Source source, Selection given, String named) {
        this.call = call;
        this.source = source;
        CallContext context = call.context;
        source.requireStoredNodes("communities.assign places nodes");
        Set<String> keys = Entities.propertyKeys(context.transaction());

        label = call.config.find(Keys.COMMUNITY_LABEL).map(Label::label);
        Selection.requireKnown(
                Keys.COMMUNITY_LABEL.name(),
                label.stream().map(Label::name).toList(),
                Entities.labelNames(context.transaction()),
                "the database");

        reader = new ResultReader(source, given, named, label, context);
        String property = reader.property();
        requireSameName(call.config, property);
        boundaries = StoredBoundaries.of(call.config).and(reader.boundaries());
        selection = given.withPartitionProperty(boundaries.partitionProperty());
        if (!call.config.isSet(Keys.GRAPH_NAME)) {
            Selection.requireKnown(
                    Keys.PARTITION_PROPERTY.name(),
                    boundaries.partitionProperty().stream().toList(),
                    keys,
                    "the database");
        }
        Surroundings listed = Surroundings.read(source, selection, reader::lacking, context);
        NearbyResult seen = reader.around(listed);
        BitSet incumbents = Incumbents.among(listed, seen, label, boundaries.connected(), context);
        incumbentCount = incumbents.cardinality();
        Surroundings near = listed.except(incumbents, call.job());
        NearbyResult nearby = incumbents.isEmpty() ? seen : reader.around(near);
        if (!keys.contains(property)
                && near.newCount() > 0
                && nearby.known().parents().length == 0
                && !call.config.isSet(Keys.GRAPH_NAME)) {
            throw Whereabouts.absent(Keys.COMMUNITY_PROPERTY.name(), property, source, near.scope(), context);
        }
        boolean usesAttributes =
                call.config.get(Keys.ATTRIBUTES).map(specs -> !specs.isEmpty()).orElse(true);
        Collection<Node> members =
                usesAttributes ? MemberSample.read(source, near, nearby, reader.communityLabel(), context) : List.of();
        around = near.with(members);
        stored = members.isEmpty() ? nearby : reader.around(around);
        AttributeChoice choice = new AttributeChoice(source, call.config, Named.NONE, context);
        List<Attribute> attributes = stored.known().parents().length == 0
                ? List.of()
                : choice.readAround(around.projection(), stored.known().roots(call.job()), stored.explainingNames());
        attributeNames = attributes.stream().map(Attribute::name).toList();
        valueSources = choice.sources(attributes);
        readMillis = call.elapsedMillis();

        context.memory()
                .claim(Placing.bytes(
                        around.projection().size(attributes, call.job()),
                        stored.known().parents().length));
        result = Placing.run(
                around.projection().graph(),
                around.newCount(),
                attributes,
                stored.known(),
                Parts.read(boundaries.partitionProperty(), source, around.scope(), context)
                        .withConnected(boundaries.connected()),
                !members.isEmpty(),
                call.job());
        placements = new PlacedValues(stored, result.places());
        warn(!usesAttributes || !members.isEmpty());
    }

    private AssignCall(Call call) {
        this(call, call.source(), call.selection, call.config.get(Keys.COMMUNITY_PROPERTY));
    }

    public static Stream<Placed> stream(Call call) {
        return new AssignCall(call).placed();
    }

    public static Summary write(Call call) {
        WriteAccess.require(call.caller.database());
        return new AssignCall(call).store();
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
                                call, source, call.selection.withNodes(nodes), call.config.get(Keys.WRITE_PROPERTY))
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

    private static void requireSameName(Config config, String property) {
        config.find(Keys.WRITE_PROPERTY)
                .filter(other -> !other.equals(property))
                .ifPresent(other -> {
                    throw new IllegalArgumentException(
                            "writeProperty is '" + other + "', but assign adds nodes to the result under '" + property
                                    + "'. Leave writeProperty out.");
                });
    }

    private long unplacedCount() {
        return around.newCount() - placements.placed().count();
    }

    private void warn(boolean triedAttributes) {
        List<String> warnings = call.context.warnings();
        long unplaced = unplacedCount();
        if (incumbentCount > 0) {
            warnings.add(incumbentCount + " of the nodes keep the communities that they hold, because "
                    + (boundaries.connected() ? "those must stay connected" : "their fellow members are listed too")
                    + ". A rerun with seedProperty judges those together.");
        } else if (around.newCount() == 0) {
            warnings.add(
                    selection.nodes().isPresent()
                            ? "nodes lists no node in scope, so there is none to place."
                            : "No node in scope lacks '" + stored.property() + "', so there is none to place.");
        }
        if (unplaced > 0) {
            warnings.add(unplaced + " of the " + around.newCount()
                    + " nodes fit in no stored community, and were left as they are."
                    + advice(triedAttributes)
                    + (unplaced >= Math.max(RERUN_COUNT, RERUN_SHARE * around.newCount())
                            ? " With so many, a rerun is due: run the method again with seedProperty."
                            : ""));
        }
        if (result.looselyTied() > 0) {
            warnings.add(
                    result.looselyTied()
                            + " of the placed nodes form dense groups with few links to the others, which may be new communities. A rerun with seedProperty would find those.");
        }
    }

    private String advice(boolean triedAttributes) {
        if (boundaries.connected()) {
            return " The communities are connected, so a node needs a link to a member.";
        }
        if (!triedAttributes) {
            return " Without a link to a member, a node can only be placed in a result that was written with communityLabel.";
        }
        return call.config.get(Keys.ATTRIBUTES).isEmpty()
                ? " attributes: 'auto' chose " + attributeNames
                        + "; pass those of the run if they or their types differ."
                : "";
    }

    private Stream<Placed> placed() {
        int count = around.newCount() + incumbentCount;
        PlacedValues all = new PlacedValues(
                stored,
                Stream.concat(
                                result.places().stream(),
                                IntStream.range(around.newCount(), count).mapToObj(stored::placeOf))
                        .toList());
        return IntStream.range(0, count)
                .filter(node -> Entities.exists(
                        call.caller.transaction(), around.scope().id(node)))
                .mapToObj(
                        node -> new Placed(around.scope().node(node), all.ids(node), all.scores(node), all.path(node)));
    }

    private Summary store() {
        long computed = call.elapsedMillis();
        Int2ObjectMap<Node> nodes = NodesOfCommunities.find(stored, placements.communities(), label, call.context);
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
        long unlinked = reader.sawCommunityNodes() ? placements.countWithout(nodes) : 0;
        if (unlinked > 0) {
            call.context
                    .warnings()
                    .add(
                            unlinked
                                    + " nodes got a community whose node was not found, so they lack that membership. Its members were moved or unlinked by hand, which a rerun with seedProperty repairs.");
        }
        return new Summary(
                around.newCount() + (long) incumbentCount,
                around.projection().graph().edgeCount(),
                around.scope().size(),
                unplacedCount(),
                gains.values(),
                attributeNames,
                attributeShares(),
                placements.changes(nodes),
                readMillis,
                computed - readMillis,
                call.elapsedMillis() - computed,
                written);
    }

    /** They read what the run has read, whichever attributes the placing goes by. Empty without community nodes. */
    private Optional<Digests> digestsFor(Collection<Node> communityNodes) {
        return communityNodes.stream()
                .findFirst()
                .map(node -> Entities.property(node, Digest.SOURCES) instanceof String[] ofRun
                        ? ValueSource.fromStored(ofRun).orElse(valueSources)
                        : valueSources)
                .map(sources ->
                        new Digests(around.projection(), around.newCount(), sources, source, selection, call.context));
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

    private Map<String, Double> attributeShares() {
        double total = Arrays.stream(result.trust()).sum();
        Map<String, Double> shares = new TreeMap<>();
        IntStream.range(0, attributeNames.size())
                .filter(i -> result.trust()[i] > 0)
                .forEach(i -> shares.put(attributeNames.get(i), result.trust()[i] / total));
        return shares;
    }
}
