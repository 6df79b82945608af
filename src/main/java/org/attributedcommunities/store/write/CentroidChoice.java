package org.attributedcommunities.store.write;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.attributedcommunities.config.AttributeKeys;
import org.attributedcommunities.config.Config;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.result.Centroid;
import org.attributedcommunities.store.result.CommunityNodeFormat;
import org.attributedcommunities.store.values.AttributeSpec;
import org.neo4j.graphdb.Node;

/** Checks centroidProperty against the other keys, the attributes and a stored result. */
public final class CentroidChoice {
    private CentroidChoice() {}

    /** What can be refused before anything is read. */
    static void checkKeys(Config config) {
        config.find(Keys.CENTROID_PROPERTY).ifPresent(name -> {
            if (!config.isSet(Keys.COMMUNITY_LABEL)) {
                throw new IllegalArgumentException(
                        "centroidProperty is stored on community nodes, so it needs communityLabel. Add that.");
            }
            if (CommunityNodeFormat.uses(name)) {
                throw new IllegalArgumentException("centroidProperty '" + name
                        + "' is a property that community nodes have for another purpose. Choose another name.");
            }
        });
    }

    /** For a write whose {@code attributes} have been read. Empty without the key, or without nodes. */
    public static Optional<Centroid> among(List<Attribute> attributes, Config config, Scope scope) {
        return config.find(Keys.CENTROID_PROPERTY)
                .filter(name -> scope.size() > 0)
                .map(name -> {
                    Attribute vectors = onlyVector(attributes);
                    AttributeSpec spec = config.get(Keys.ATTRIBUTES).stream()
                            .flatMap(List::stream)
                            .filter(listed -> listed.name().equals(vectors.name()))
                            .findFirst()
                            .orElseGet(() -> AttributeKeys.entry(vectors.name()));
                    Centroid centroid = new Centroid(name, spec.property(), vectors.width());
                    if (spec.relationshipType().isPresent()
                            || IntStream.range(0, scope.size())
                                    .noneMatch(node -> !vectors.isMissing(node)
                                            && centroid.vectorOf(scope.node(node)).length > 0)) {
                        throw new IllegalArgumentException(
                                "centroidProperty needs '" + vectors.name()
                                        + "' on the members in the database, as a list of numbers or a vector. Store it there first.");
                    }
                    return centroid;
                });
    }

    private static Attribute onlyVector(List<Attribute> attributes) {
        List<Attribute> vectors = attributes.stream()
                .filter(attribute -> attribute.type() == Attribute.Type.VECTOR)
                .toList();
        if (vectors.size() != 1) {
            throw new IllegalArgumentException("centroidProperty needs exactly one vector among the attributes, but "
                    + (vectors.isEmpty()
                            ? "there is none. List one in attributes, such as {property: 'embedding', type: 'vector'}."
                            : "there are "
                                    + vectors.stream().map(Attribute::name).toList()
                                    + ". Leave all but one out of attributes."));
        }
        return vectors.get(0);
    }

    /** That of a stored result, by some of its nodes. It refuses another name. */
    static Optional<Centroid> storedOn(Collection<Node> communityNodes, Config config) {
        Optional<Centroid> stored = communityNodes.stream()
                .flatMap(node -> Centroid.on(node).stream())
                .findFirst();
        Optional<String> name = stored.map(Centroid::name);
        if (!communityNodes.isEmpty()
                && config.isSet(Keys.CENTROID_PROPERTY)
                && !name.equals(config.find(Keys.CENTROID_PROPERTY))) {
            throw new IllegalArgumentException("centroidProperty is '" + config.get(Keys.CENTROID_PROPERTY)
                    + "', but the stored communities have "
                    + name.map(other -> "'" + other + "'").orElse("none")
                    + ". Leave the key out.");
        }
        return stored;
    }
}
