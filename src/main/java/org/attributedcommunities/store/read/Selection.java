package org.attributedcommunities.store.read;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.attributedcommunities.config.Condition;
import org.attributedcommunities.config.Config;
import org.attributedcommunities.config.Key;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.config.ViaPath;
import org.attributedcommunities.core.names.Names;

/**
 * Which part of the database a call is about. Empty label and type lists mean all. {@code nodes} holds nodes or element
 * ids, and {@code links} holds relationships, or lists of two nodes and perhaps a weight. Attributes are read along the {@code followedTypes}.
 */
public record Selection(
        List<String> labels,
        List<String> types,
        Optional<List<?>> nodes,
        Optional<List<?>> links,
        Optional<String> weightProperty,
        List<ViaPath> via,
        Map<String, Double> typeWeights,
        Map<String, List<Condition>> filters,
        Optional<String> partitionProperty,
        Set<String> followedTypes) {
    public static Selection of(Config config) {
        config.refuseTogether(Keys.LINKS, Keys.GRAPH_NAME);
        // Beside links, only via reads stored relationships.
        if (!config.isSet(Keys.VIA)) {
            config.refuseTogether(Keys.LINKS, Keys.RELATIONSHIP_TYPES);
            config.refuseTogether(Keys.LINKS, Keys.TYPE_WEIGHTS);
            if (config.find(Keys.LINKS).filter(Selection::areAllPairs).isPresent()) {
                config.refuseTogether(Keys.LINKS, Keys.WEIGHT_PROPERTY);
            }
        }
        List<String> types = namesOrAll(config, Keys.RELATIONSHIP_TYPES);
        Map<String, Double> typeWeights = config.find(Keys.TYPE_WEIGHTS).orElse(Map.of());
        if (!types.isEmpty() && !config.isSet(Keys.LINKS)) {
            requireKnown(Keys.TYPE_WEIGHTS.name(), typeWeights.keySet(), types, Keys.RELATIONSHIP_TYPES.name());
        }
        return new Selection(
                namesOrAll(config, Keys.NODE_LABELS),
                types,
                config.find(Keys.NODES),
                config.find(Keys.LINKS),
                config.find(Keys.WEIGHT_PROPERTY),
                config.find(Keys.VIA).orElse(List.of()),
                typeWeights,
                config.find(Keys.FILTERS).orElse(Map.of()),
                config.find(Keys.PARTITION_PROPERTY),
                config.get(Keys.ATTRIBUTES).orElse(List.of()).stream()
                        .flatMap(spec -> spec.relationshipType().stream())
                        .collect(Collectors.toSet()));
    }

    private static boolean areAllPairs(List<?> links) {
        return !links.isEmpty() && links.stream().allMatch(List.class::isInstance);
    }

    /** Whether weights are stored or listed. Those of typeWeights do not count. */
    boolean isWeighted() {
        return weightProperty.isPresent()
                || links.orElse(List.of()).stream()
                        .anyMatch(link -> link instanceof List<?> parts && parts.size() == 3);
    }

    /** Those of every step. */
    List<String> viaLabels() {
        return via.stream()
                .flatMap(path -> path.steps().stream())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** Without nodeLabels, a node with a label of via only links others. */
    public boolean isOnlyVia(List<String> labelsOfNode) {
        return labels.isEmpty() && !Collections.disjoint(viaLabels(), labelsOfNode);
    }

    /** The same with other listed nodes. */
    public Selection withNodes(List<?> listed) {
        return with(Optional.of(listed), partitionProperty);
    }

    public Selection withoutNodes() {
        return with(Optional.empty(), partitionProperty);
    }

    public Selection withPartitionProperty(Optional<String> property) {
        return with(nodes, property);
    }

    private Selection with(Optional<List<?>> listed, Optional<String> partition) {
        return new Selection(
                labels, types, listed, links, weightProperty, via, typeWeights, filters, partition, followedTypes);
    }

    /** Refuses the labels and types that the {@code owner} of the graph lacks. */
    public void requireKnown(Collection<String> knownLabels, Collection<String> knownTypes, String owner) {
        requireKnown(Keys.NODE_LABELS.name(), labels, knownLabels, owner);
        requireKnown(Keys.VIA.name(), viaLabels(), knownLabels, owner);
        requireKnown(Keys.RELATIONSHIP_TYPES.name(), types, knownTypes, owner);
        requireKnown(Keys.TYPE_WEIGHTS.name(), typeWeights.keySet(), knownTypes, owner);
    }

    /** As in GDS, a star means all. An empty list is refused, because it could mean all or none. */
    private static List<String> namesOrAll(Config config, Key<List<String>> key) {
        List<String> names = config.find(key).orElse(List.of("*"));
        if (names.isEmpty()) {
            throw new IllegalArgumentException(
                    key.name() + " is empty. Name at least one, or leave the key out to take all.");
        }
        return names.contains("*") ? List.of() : names;
    }

    /** Refuses a name that is not known, with the nearest one that is. */
    public static void requireKnown(String key, Collection<String> names, Collection<String> known, String owner) {
        for (String name : names) {
            if (!known.contains(name)) {
                throw new IllegalArgumentException(key + " names '" + name + "', which " + owner + " does not have."
                        + Names.suggestion(name, known) + " Check its spelling and case.");
            }
        }
    }
}
