package org.attributedcommunities.calls;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.config.Config;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Boundaries;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Proportions;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.read.Parts;
import org.attributedcommunities.store.read.Selection;
import org.attributedcommunities.store.read.Surroundings;
import org.attributedcommunities.store.read.ValueSource;
import org.attributedcommunities.store.result.StoredBoundaries;
import org.attributedcommunities.update.assign.Incumbents;
import org.attributedcommunities.update.assign.NearbyResult;
import org.attributedcommunities.update.assign.PlacedValues;
import org.attributedcommunities.update.assign.ResultReader;
import org.attributedcommunities.update.placing.Placing;
import org.neo4j.graphdb.Label;

/** Reads the surroundings of new nodes and the stored result there, and finds their places. It stores nothing. */
final class Assignment {
    final Selection selection;
    final Source source;
    final Optional<Label> label;
    final ResultReader reader;
    final int incumbentCount;
    final Surroundings around;
    final NearbyResult stored;
    final List<String> attributeNames;
    final List<ValueSource> valueSources;
    final PlacedValues placements;
    final long readMillis;
    private final Call call;
    private final StoredBoundaries boundaries;
    private final Placing.Result result;

    Assignment(Call call) {
        this(call, call.source(), call.selection, call.config.get(Keys.COMMUNITY_PROPERTY));
    }

    Assignment(Call call, Source source, Selection given, String named) {
        this.call = call;
        this.source = source;
        CallContext context = call.context;
        source.requireStoredNodes("communities.assign places nodes");
        label = call.config.find(Keys.COMMUNITY_LABEL).map(Label::label);
        Selection.requireKnown(
                Keys.COMMUNITY_LABEL.name(),
                label.stream().map(Label::name).toList(),
                Entities.labelNames(context.transaction()),
                "the database");
        reader = new ResultReader(source, given, named, label, context);
        requireSameName(call.config, reader.property());
        Surroundings listed = Surroundings.read(source, given, reader::lacking, context);
        NearbyResult seen = reader.around(listed);
        // Only the neighbours show which result is meant, and so what it remembers.
        reader.boundaries().applyTo(call.config);
        boundaries = StoredBoundaries.of(call.config);
        selection = given.withPartitionProperty(boundaries.partitionProperty());
        if (!selection.partitionProperty().equals(given.partitionProperty())) {
            listed = listed.readAgain(source, selection, context.quiet());
            seen = reader.around(listed);
        }
        BitSet incumbents = Incumbents.among(listed, seen, label, boundaries.connected(), context);
        incumbentCount = incumbents.cardinality();
        Surroundings near = listed.except(incumbents, call.job());
        NearbyResult nearby = incumbents.isEmpty() ? seen : reader.around(near);

        Vicinity vicinity =
                Vicinity.read(call, source, selection, near, nearby, reader::around, reader.communityLabel());
        around = vicinity.around();
        stored = vicinity.stored();
        List<Attribute> attributes = vicinity.attributes();
        attributeNames = attributes.stream().map(Attribute::name).toList();
        valueSources = vicinity.valueSources();
        readMillis = call.elapsedMillis();

        result = place(attributes, vicinity.showsAll());
        placements = new PlacedValues(stored, result.places());
        warn(!Vicinity.usesAttributes(call) || vicinity.showsAll());
    }

    private Placing.Result place(List<Attribute> attributes, boolean byAttributes) {
        call.context
                .memory()
                .claim(Placing.bytes(
                        around.projection().size(attributes, call.job()),
                        stored.known().parents().length));
        Boundaries parts = Parts.read(boundaries.partitionProperty(), source, around.scope(), call.context);
        if (Parts.areAllMissing(parts)) {
            call.warnings().add("No node that the call has read has the partitionProperty, so all count as one part.");
        }
        return Placing.run(
                around.projection().graph(),
                around.newCount(),
                attributes,
                stored.known(),
                parts.withConnected(boundaries.connected()),
                byAttributes,
                call.job());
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

    long unplacedCount() {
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
                    + boundaries
                            .partitionProperty()
                            .map(name -> " Only links and communities with their own '" + name
                                    + "' count; if that has changed, a rerun moves them.")
                            .orElse("")
                    + (unplaced >= Community.LEAST_SIZE && unplaced > Proportions.straysAmong(around.newCount())
                            ? " With so many, a rerun is due: run the method again with seedProperty."
                            : ""));
        }
        if (stored.communities().size() == 1
                && result.looselyTied() > stored.communities().get(0).size()) {
            warnings.add("Only one community is known, so every node that links reach was put in it."
                    + " Label some nodes of each kind, or rank the nodes by focusco's resemblance.");
        } else if (result.looselyTied() > 0) {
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
            return " In a scope this large, a node without a link to a member can only be placed in a result that was written with communityLabel.";
        }
        return call.config.get(Keys.ATTRIBUTES).isEmpty()
                ? " attributes: 'auto' chose " + attributeNames
                        + "; pass those of the run if they or their types differ."
                : "";
    }

    /** Those that keep their place are among them. */
    Stream<AssignCall.Placed> placed() {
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
                .mapToObj(node -> new AssignCall.Placed(
                        around.scope().node(node), all.ids(node), all.scores(node), all.path(node)));
    }

    Map<String, Double> attributeShares() {
        double total = Arrays.stream(result.trust()).sum();
        Map<String, Double> shares = new TreeMap<>();
        IntStream.range(0, attributeNames.size())
                .filter(i -> result.trust()[i] > 0)
                .forEach(i -> shares.put(attributeNames.get(i), result.trust()[i] / total));
        return shares;
    }
}
