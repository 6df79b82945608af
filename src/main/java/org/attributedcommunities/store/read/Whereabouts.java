package org.attributedcommunities.store.read;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.attributedcommunities.core.names.Names;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.result.CommunityNodes;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/** Where a property is stored, for the message of a key that has looked elsewhere. It searches around a few nodes. */
public final class Whereabouts {
    /** The nodes that are looked at. A limit on time. */
    static final int NODES = 200;
    /** The relationships of each type that are looked at for each. A limit on time. */
    private static final int RELATIONSHIPS = 8;

    private enum Holder {
        NODE,
        RELATIONSHIP,
        NEIGHBOUR
    }

    /** A type of relationship or a label, each empty where the holder has none. */
    private record Place(Holder holder, String type, String label) {
        String shown() {
            String nodes = label.isEmpty() ? "nodes" : ":" + label + " nodes";
            return holder == Holder.RELATIONSHIP ? type + " relationships" : nodes;
        }
    }

    private final String property;
    private final Set<Place> places = new TreeSet<>(
            Comparator.comparing(Place::holder).thenComparing(Place::type).thenComparing(Place::label));
    private final Transaction transaction;

    Whereabouts(String property, List<Node> nodes, CallContext context) {
        this.property = property;
        transaction = context.transaction();
        for (Node node : nodes) {
            context.job().check();
            look(node, Holder.NODE, "");
            for (RelationshipType type : Entities.relationshipTypes(node)) {
                Entities.forSome(() -> node.getRelationships(type), RELATIONSHIPS, relationship -> {
                    if (!CommunityNodes.isOne(relationship.getOtherNode(node))) {
                        look(relationship, Holder.RELATIONSHIP, type.name());
                        look(relationship.getOtherNode(node), Holder.NEIGHBOUR, type.name());
                    }
                });
            }
        }
    }

    static Whereabouts of(String property, Source source, Scope scope, CallContext context) {
        return new Whereabouts(
                property,
                source.hasStoredNodes()
                        ? Arrays.stream(scope.spread(NODES))
                                .mapToObj(scope::node)
                                .toList()
                        : List.of(),
                context);
    }

    /** The error for a property that a key needs on the nodes in scope. */
    public static IllegalArgumentException absent(
            String key, String property, Source source, Scope scope, CallContext context) {
        return new IllegalArgumentException(key + " names the property '" + property + "', which no node in scope has."
                + of(property, source, scope, context)
                        .advice(place -> true, place -> ". Name a property of the nodes in scope."));
    }

    private void look(Entity entity, Holder holder, String type) {
        if (Entities.property(entity, property) != null) {
            List<String> labels = entity instanceof Node node ? Entities.labels(node) : List.of();
            (labels.isEmpty() ? List.of("") : labels).forEach(label -> places.add(new Place(holder, type, label)));
        }
    }

    /** This and the next three give a sentence or two, after a space. An attribute may have {@code followed} a type. */
    String forAttribute(Optional<String> followed) {
        return advice(place -> followed.equals(Optional.of(place.type())), place -> {
            String along = "{relationshipType: '" + place.type() + "', ";
            return switch (place.holder()) {
                case NODE -> " in scope: pass {property: '" + property + "'}.";
                case RELATIONSHIP -> ": pass " + along + "relationshipProperty: '" + property + "'}.";
                case NEIGHBOUR -> ": pass " + along + "property: '" + property + "'}.";
            };
        });
    }

    String forRelationshipWeight(List<String> viaLabels) {
        return advice(
                place -> viaLabels.contains(place.label()),
                place -> place.holder() == Holder.RELATIONSHIP
                        ? ", which the call does not read. Check relationshipTypes."
                        : place.holder() == Holder.NODE && !viaLabels.contains(place.label())
                                ? ": pass it in attributes."
                                : ": pass "
                                        + PathSearch.asKey(List.of(place.label()), "weightProperty: '" + property + "'")
                                        + ".");
    }

    String forNeighbourWeight() {
        return advice(
                place -> true,
                place -> place.holder() == Holder.RELATIONSHIP
                        ? ": pass relationshipWeightProperty: '" + property + "'."
                        : ". Only the last step of a path has a weight; filters can select by it on any.");
    }

    String forFilter() {
        return advice(
                place -> place.holder() == Holder.RELATIONSHIP || !place.label().isEmpty(),
                place -> ": pass filters: {" + (place.holder() == Holder.RELATIONSHIP ? place.type() : place.label())
                        + ": {" + property + ": ...}}.");
    }

    /** Where it was not found, it may have been mistyped. */
    private String advice(Predicate<Place> preferred, Function<Place, String> remedy) {
        return places.stream()
                .min(Comparator.comparing(place -> !preferred.test(place)))
                .map(place -> " '" + property + "' is stored on " + place.shown() + remedy.apply(place))
                .orElseGet(() -> Names.suggestion(
                                property,
                                Entities.propertyKeys(transaction).stream()
                                        .filter(key -> !key.equals(property))
                                        .toList())
                        + " communities.profile lists the properties in scope.");
    }
}
