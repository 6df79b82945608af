package org.attributedcommunities.procedures;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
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
import org.attributedcommunities.store.read.AttributeReader;
import org.attributedcommunities.store.read.Selection;
import org.attributedcommunities.store.read.Surroundings;
import org.attributedcommunities.store.read.auto.AttributeChoice;
import org.attributedcommunities.store.result.StoredForm;
import org.attributedcommunities.store.values.Named;
import org.attributedcommunities.store.write.Admission;
import org.attributedcommunities.store.write.AdmissionWrite;
import org.attributedcommunities.store.write.WriteKeys;
import org.attributedcommunities.store.write.WriteSettings;
import org.attributedcommunities.update.assign.Incumbents;
import org.attributedcommunities.update.assign.MemberSample;
import org.attributedcommunities.update.assign.NodesOfCommunities;
import org.attributedcommunities.update.assign.PlacedValues;
import org.attributedcommunities.update.assign.ResultReader;
import org.attributedcommunities.update.assign.StoredResult;
import org.attributedcommunities.update.placing.Placing;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;

/** Places new nodes in the communities of a stored result. */
final class Assigning {
    /** A rerun is due once this share of the nodes fits nowhere. Empirical. */
    private static final double RERUN_SHARE = 0.2;

    /** Fewer nodes could not form a community of the default size. */
    private static final int RERUN_COUNT = 3;

    private final Call call;
    private final Optional<Label> label;
    private final ResultReader reader;
    private final int incumbentCount;
    private final Surroundings around;
    private final StoredResult stored;
    private final List<String> attributeNames;
    private final Placing.Result result;
    private final PlacedValues placements;
    private final long readMillis;

    Assigning(Call call) {
        this.call = call;
        CallContext context = call.context;
        Source source = call.source();
        source.requireStoredNodes("communities.assign places nodes");
        Set<String> keys = Entities.propertyKeys(context.transaction());

        label = call.config.find(Keys.COMMUNITY_LABEL).map(Label::label);
        Selection.requireKnown(
                Keys.COMMUNITY_LABEL.name(),
                label.stream().map(Label::name).toList(),
                Entities.labelNames(context.transaction()),
                "the database");

        reader = new ResultReader(source, call.selection, call.config.get(Keys.COMMUNITY_PROPERTY), label, context);
        String property = reader.property();
        requireSameName(call.config, property);
        Surroundings listed = Surroundings.read(source, call.selection, reader::lacking, context);
        StoredResult seen = reader.around(listed);
        BitSet incumbents = Incumbents.among(listed, seen, label, context);
        incumbentCount = incumbents.cardinality();
        Surroundings near = listed.except(incumbents, call.job());
        StoredResult nearby = incumbents.isEmpty() ? seen : reader.around(near);
        if (!keys.contains(property)
                && near.newCount() > 0
                && nearby.known().parents().length == 0
                && !call.config.isSet(Keys.GRAPH_NAME)) {
            throw new AttributeReader(source, near.scope(), Named.NONE, context)
                    .absent(Keys.COMMUNITY_PROPERTY.name(), property, "node");
        }
        boolean usesAttributes =
                call.config.get(Keys.ATTRIBUTES).map(specs -> !specs.isEmpty()).orElse(true);
        Collection<Node> members = usesAttributes ? MemberSample.read(source, near, nearby, label, context) : List.of();
        around = near.with(members);
        stored = members.isEmpty() ? nearby : reader.around(around);
        List<Attribute> attributes = stored.known().parents().length == 0
                ? List.of()
                : new AttributeChoice(source, call.config, Named.NONE, context)
                        .readAround(around.projection(), stored.known().roots(call.job()), stored.explainingNames());
        attributeNames = attributes.stream().map(Attribute::name).toList();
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
                !members.isEmpty(),
                call.job());
        placements = new PlacedValues(stored, result.places());
        warn(!usesAttributes || !members.isEmpty());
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
            warnings.add(
                    incumbentCount
                            + " of the nodes keep the communities that they hold, because their fellow members are listed too. A rerun with seedProperty judges those together.");
        } else if (around.newCount() == 0) {
            warnings.add(
                    call.selection.nodes().isPresent()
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
        if (!triedAttributes) {
            return " Without a link to a member, a node can only be placed in a result that was written with communityLabel.";
        }
        return call.config.get(Keys.ATTRIBUTES).isEmpty()
                ? " attributes: 'auto' chose " + attributeNames
                        + "; pass those of the run if they or their types differ."
                : "";
    }

    Stream<Rows.Placed> stream() {
        int count = around.newCount() + incumbentCount;
        PlacedValues all = new PlacedValues(
                stored,
                Stream.concat(
                                result.places().stream(),
                                IntStream.range(around.newCount(), count).mapToObj(stored::placeOf))
                        .toList());
        return IntStream.range(0, count)
                .filter(node ->
                        Entities.exists(call.host.transaction, around.scope().id(node)))
                .mapToObj(node -> {
                    List<Object> path = all.path(node);
                    return new Rows.Placed(
                            around.scope().node(node),
                            path.isEmpty() ? null : path.get(0),
                            all.ids(node),
                            all.scores(node),
                            path,
                            call.context.warnings());
                });
    }

    Rows.Assigned write() {
        long computed = call.elapsedMillis();
        Int2ObjectMap<Node> nodes = NodesOfCommunities.find(stored, placements.communities(), label, call.context);
        Admission admission = placements.admission(nodes);
        if (call.config.isSet(Keys.GRAPH_NAME)) {
            requireInDatabase(admission);
        }
        WriteSettings settings = WriteKeys.ofAdmission(
                call.config, stored.property(), nodes.values(), stored.form() == StoredForm.OURS_WITH_PATH);
        long written =
                call.write(settings, new AdmissionWrite(settings, admission, call.host.database, call.context)::run);
        Map<Object, Long> gains = placements
                .placed()
                .boxed()
                .flatMap(node -> stored.form().isTree()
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
        return new Rows.Assigned(
                around.newCount() + (long) incumbentCount,
                around.projection().graph().edgeCount(),
                attributeNames.size(),
                gains.size(),
                unplacedCount(),
                Summaries.distribution(gains.values().stream().mapToLong(Long::longValue)),
                attributeRelevance(),
                Map.of("nodesRead", (double) around.scope().size()),
                1,
                true,
                call.context.warnings(),
                readMillis,
                computed - readMillis,
                Summaries.configuration(call.config, call.jobId, Optional.of(attributeNames)),
                Summaries.changes(List.of(), List.of(), placements.changedIds(), placements.movedCount()),
                call.elapsedMillis() - computed,
                written);
    }

    private void requireInDatabase(Admission admission) {
        if (!admission
                .witnesses()
                .longStream()
                .mapToObj(id -> Entities.find(call.host.transaction, id))
                .filter(Objects::nonNull)
                .allMatch(admission.isCurrent())) {
            throw new IllegalArgumentException(
                    "The GDS graph has other communities under '" + stored.property()
                            + "' than the database, where assign.write stores. Write them with gds.graph.nodeProperties.write first, or use assign.stream.");
        }
    }

    private Map<String, Object> attributeRelevance() {
        double total = Arrays.stream(result.trust()).sum();
        Map<String, Object> shares = new TreeMap<>();
        IntStream.range(0, attributeNames.size())
                .filter(i -> result.trust()[i] > 0)
                .forEach(i -> shares.put(attributeNames.get(i), result.trust()[i] / total));
        return shares;
    }
}
