package org.attributedcommunities.calls;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.read.Selection;
import org.attributedcommunities.store.read.Surroundings;
import org.attributedcommunities.store.read.ValueSource;
import org.attributedcommunities.store.read.Whereabouts;
import org.attributedcommunities.store.read.auto.AttributeChoice;
import org.attributedcommunities.store.values.Named;
import org.attributedcommunities.update.assign.MemberSample;
import org.attributedcommunities.update.assign.NearbyResult;
import org.neo4j.graphdb.Label;

/**
 * What some nodes are judged by, read without a pass over the graph: their neighbours, a sample of the members, and the
 * attributes of all these.
 *
 * @param showsAll whether a node without links finds its community among the members
 */
record Vicinity(
        Surroundings around,
        NearbyResult stored,
        List<Attribute> attributes,
        List<ValueSource> valueSources,
        boolean showsAll) {
    /** {@code nearby} is what the {@code reader} gives for the nodes that are {@code near}. */
    static Vicinity read(
            Call call,
            Source source,
            Selection selection,
            Surroundings near,
            NearbyResult nearby,
            Function<Surroundings, NearbyResult> reader,
            Label label) {
        if (!call.config.isSet(Keys.GRAPH_NAME)) {
            requireProperties(call, source, selection, near, nearby);
        }
        source.filters().review();
        MemberSample sample = usesAttributes(call)
                ? MemberSample.read(source, selection, near, nearby, label, call.context)
                : MemberSample.NONE;
        Surroundings around = near.with(sample.members());
        NearbyResult stored = sample.members().isEmpty() ? nearby : reader.apply(around);
        AttributeChoice choice = new AttributeChoice(source, call.config, Named.NONE, call.context);
        List<Attribute> attributes = stored.communities().isEmpty()
                ? List.of()
                : choice.readAround(around.projection(), stored.known().roots(call.job()), stored.explainingNames());
        return new Vicinity(around, stored, attributes, choice.sources(attributes), sample.showsAll());
    }

    /** A few nodes may well lack a property, so only one that the whole database lacks is refused. */
    private static void requireProperties(
            Call call, Source source, Selection selection, Surroundings near, NearbyResult nearby) {
        Set<String> keys = Entities.propertyKeys(call.context.transaction());
        if (!keys.contains(nearby.property())
                && near.newCount() > 0
                && nearby.communities().isEmpty()) {
            throw Whereabouts.absent(
                    Keys.COMMUNITY_PROPERTY.name(), nearby.property(), source, near.scope(), call.context);
        }
        Selection.requireKnown(
                Keys.PARTITION_PROPERTY.name(),
                selection.partitionProperty().stream().toList(),
                keys,
                "the database");
    }

    static boolean usesAttributes(Call call) {
        return call.config.get(Keys.ATTRIBUTES).map(specs -> !specs.isEmpty()).orElse(true);
    }
}
