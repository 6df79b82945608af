package org.attributedcommunities.procedures;

import java.util.List;
import org.attributedcommunities.graph.Cover;
import org.attributedcommunities.projection.AttributeSpec;
import org.neo4j.graphdb.Node;

/** The properties that a write leaves on a node. Each is set or removed, so that nothing stale survives a rerun. */
final class WrittenProperties {
    static final List<String> MEMBER_SUFFIXES = List.of("", "Ids", "Scores", "Attributes", "Relevance");
    static final List<String> OUTLIER_SUFFIXES = List.of("OutlierOf", "OutlierScore", "OutlierAttributes");

    final String base;
    private final List<String> memberNames;
    private final List<String> outlierNames;
    private final boolean withOutliers;

    /** Refuses a write that would destroy its own input. */
    WrittenProperties(Config config, boolean withOutliers) {
        this.withOutliers = withOutliers;
        String property = config.get(Keys.WRITE_PROPERTY);
        base = property;
        memberNames = MEMBER_SUFFIXES.stream().map(suffix -> property + suffix).toList();
        outlierNames =
                OUTLIER_SUFFIXES.stream().map(suffix -> property + suffix).toList();
        for (AttributeSpec spec : config.get(Keys.ATTRIBUTES)) {
            if (memberNames.contains(spec.name()) || outlierNames.contains(spec.name())) {
                throw new IllegalArgumentException("writeProperty '" + property + "' would overwrite the attribute '"
                        + spec.name() + "'. Choose another name.");
            }
        }
        config.find(Keys.COMMUNITY_LABEL)
                .filter(config.find(Keys.NODE_LABELS).orElse(List.of())::contains)
                .ifPresent(label -> {
                    throw new IllegalArgumentException(
                            "communityLabel '" + label
                                    + "' is one of the nodeLabels, so communities would pass for members. Choose another label.");
                });
        if (!config.isSet(Keys.COMMUNITY_LABEL)) {
            config.warnIfSet("without communityLabel", Keys.MEMBERSHIP_TYPE);
        }
    }

    /** Returns how many properties it set. */
    int store(Node node, int index, Outcome outcome) {
        Cover cover = outcome.cover();
        long[] ids = cover.idsOf(index);
        List<Object> membership = cover.strongestOf(index)
                .map(strongest -> List.<Object>of(
                        ids[0],
                        ids,
                        cover.scoresOf(index),
                        outcome.attributes(strongest),
                        outcome.relevance(strongest)))
                .orElse(List.of());
        List<Cover.Deviation> deviations = cover.deviationsOf(index);
        List<Object> deviation = !withOutliers || deviations.isEmpty()
                ? List.of()
                : List.of(
                        deviations.stream()
                                .mapToLong(Cover.Deviation::communityId)
                                .toArray(),
                        deviations.get(0).outlier().score(),
                        deviations.get(0).outlier().attributes().toArray(String[]::new));
        return assign(node, memberNames, membership) + assign(node, outlierNames, deviation);
    }

    private static int assign(Node node, List<String> names, List<Object> values) {
        for (int i = 0; i < names.size(); i++) {
            if (!values.isEmpty()) {
                node.setProperty(names.get(i), values.get(i));
            } else if (node.hasProperty(names.get(i))) {
                node.removeProperty(names.get(i));
            }
        }
        return values.size();
    }
}
