package org.attributedcommunities.store.write;

import java.util.List;
import org.attributedcommunities.core.graph.Cover;
import org.attributedcommunities.explain.Portrait;
import org.attributedcommunities.store.result.ResultSchema;
import org.attributedcommunities.store.result.WrittenProperty;
import org.neo4j.graphdb.Node;

/** Puts a node's result into its properties. Each is set or removed, so that nothing stale survives a rerun. */
final class PropertyWriter {
    private static final List<WrittenProperty> OF_MEMBER = List.of(
            WrittenProperty.STRONGEST,
            WrittenProperty.IDS,
            WrittenProperty.SCORES,
            WrittenProperty.ATTRIBUTES,
            WrittenProperty.RELEVANCE);
    static final List<WrittenProperty> OF_OUTLIER =
            List.of(WrittenProperty.OUTLIER_OF, WrittenProperty.OUTLIER_SCORE, WrittenProperty.OUTLIER_ATTRIBUTES);

    private static final List<WrittenProperty> OF_TREE = List.of(WrittenProperty.PATH);

    private final ResultSchema names;
    private final boolean levels;
    private final Cover cover;
    private final List<Portrait> portraits;

    PropertyWriter(ResultSchema names, WritableResult result, boolean levels) {
        this.names = names;
        this.levels = levels;
        cover = result.cover();
        portraits = result.portraits();
    }

    /** {@code held} has the bits of the properties that the node has now and may lose. Returns how many it set. */
    int store(Node node, int index, int held) {
        long[] ids = cover.idsOf(index);
        List<Object> membership = cover.strongestOf(index)
                .map(portraits::get)
                .map(strongest ->
                        List.<Object>of(ids[0], ids, cover.scoresOf(index), strongest.names(), strongest.relevance()))
                .orElse(List.of());
        List<Cover.Deviation> deviations = cover.deviationsOf(index);
        List<Object> deviation = deviations.isEmpty()
                ? List.of()
                : List.of(
                        deviations.stream()
                                .mapToLong(Cover.Deviation::communityId)
                                .toArray(),
                        deviations.get(0).outlier().score(),
                        deviations.get(0).outlier().attributes().toArray(String[]::new));
        return assign(node, OF_MEMBER, membership, held)
                + assign(node, OF_OUTLIER, deviation, held)
                + assign(node, OF_TREE, levels && ids.length > 0 ? List.of(cover.pathOf(index)) : List.of(), held);
    }

    private int assign(Node node, List<WrittenProperty> properties, List<Object> values, int held) {
        for (int i = 0; i < properties.size(); i++) {
            String name = names.nameOf(properties.get(i));
            if (!values.isEmpty()) {
                node.setProperty(name, values.get(i));
            } else if ((held & properties.get(i).bit()) != 0) {
                node.removeProperty(name);
            }
        }
        return values.size();
    }
}
