package org.attributedcommunities.store.write;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.attributedcommunities.config.Config;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.result.CommunityNodes;
import org.attributedcommunities.store.result.StoredBoundaries;
import org.attributedcommunities.store.result.WrittenProperty;
import org.attributedcommunities.store.values.AttributeSpec;
import org.attributedcommunities.store.values.Named;
import org.attributedcommunities.store.write.WriteSettings.Overwrite;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;

/** Checks the keys of a write against the others. */
public final class WriteKeys {
    private WriteKeys() {}

    /** Refuses a write that would destroy its own input, which includes what the method's keys have {@code named}. */
    public static WriteSettings settings(Config config, Named named, boolean levels) {
        String property = config.get(Keys.WRITE_PROPERTY);
        List<String> written = WrittenProperty.namesUnder(property).stream()
                .filter(name -> levels || !name.equals(WrittenProperty.PATH.nameUnder(property)))
                .toList();
        Optional<List<AttributeSpec>> attributes = config.get(Keys.ATTRIBUTES);
        Predicate<String> isInput = name -> attributes
                .map(listed -> listed.stream().anyMatch(spec -> spec.name().equals(name)))
                .orElseGet(() -> named.refersTo(name));
        for (String name : written) {
            if (isInput.test(name)) {
                throw new IllegalArgumentException("writeProperty '" + property + "' would overwrite the attribute '"
                        + name + "'. Choose another name.");
            }
        }
        config.find(Keys.PARTITION_PROPERTY).filter(written::contains).ifPresent(name -> {
            throw new IllegalArgumentException("writeProperty '" + property
                    + "' would overwrite the partitionProperty '" + name + "'. Choose another name.");
        });
        config.find(Keys.COMMUNITY_LABEL)
                .filter(config.find(Keys.NODE_LABELS).orElse(List.of())::contains)
                .ifPresent(label -> {
                    throw new IllegalArgumentException(
                            "communityLabel '" + label
                                    + "' is one of the nodeLabels, so communities would pass for members. Choose another label.");
                });
        CentroidChoice.checkKeys(config);
        if (!config.isSet(Keys.COMMUNITY_LABEL)) {
            config.warnIfSet("without communityLabel", Keys.MEMBERSHIP_TYPE);
        }
        return new WriteSettings(
                Keys.WRITE_PROPERTY.name(),
                property,
                overwrite(config),
                config.find(Keys.COMMUNITY_LABEL).map(Label::label),
                RelationshipType.withName(config.get(Keys.MEMBERSHIP_TYPE)),
                config.find(Keys.BATCH_SIZE),
                levels,
                StoredBoundaries.of(config),
                Optional.empty());
    }

    /** For adding nodes to a stored result, whose {@code communityNodes} say what type a membership has. */
    public static WriteSettings ofAdmission(
            Config config, String property, Collection<Node> communityNodes, boolean levels) {
        String type = communityNodes.stream()
                .map(node -> Entities.property(node, CommunityNodes.MEMBERSHIP_TYPE))
                .filter(String.class::isInstance)
                .map(String.class::cast)
                .findFirst()
                .orElse(config.get(Keys.MEMBERSHIP_TYPE));
        if (config.isSet(Keys.MEMBERSHIP_TYPE) && !type.equals(config.get(Keys.MEMBERSHIP_TYPE))) {
            throw new IllegalArgumentException("membershipType is '" + config.get(Keys.MEMBERSHIP_TYPE)
                    + "', but the stored communities have '" + type + "'. Leave the key out.");
        }
        return new WriteSettings(
                Keys.COMMUNITY_PROPERTY.name(),
                property,
                overwrite(config),
                Optional.empty(),
                RelationshipType.withName(type),
                config.find(Keys.BATCH_SIZE),
                levels,
                StoredBoundaries.of(config),
                CentroidChoice.storedOn(communityNodes, config));
    }

    private static Overwrite overwrite(Config config) {
        return config.find(Keys.OVERWRITE)
                .map(all -> all ? Overwrite.ALL : Overwrite.NOTHING)
                .orElse(Overwrite.NAMED_PROPERTY);
    }
}
