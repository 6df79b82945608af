package org.attributedcommunities.explain.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.result.CommunityNodes;
import org.attributedcommunities.store.result.ResultLayout;
import org.attributedcommunities.store.result.StoredCommunity;
import org.attributedcommunities.store.result.WrittenProperty;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;

/** What a write of this plugin keeps beside the ids: captions on community nodes, which users may have edited, and outliers. */
public final class Annotations {
    /** Derived: an outlier with its entry in a list, or a caption with its entry in a map, without their text. */
    private static final int BYTES_PER_ENTRY = 150;

    private final Map<String, Node> communityNodes = new HashMap<>();
    private final Map<String, List<Community.Outlier>> outliers = new HashMap<>();
    private final Scope scope;
    private final CallContext context;
    private boolean sawTwoResults;

    public Annotations(
            ResultLayout layout, List<StoredCommunity> communities, Source source, Scope scope, CallContext context) {
        this.scope = scope;
        this.context = context;
        String property = layout.schema().property();
        if (layout.isOurs()) {
            readCommunityNodes(communities, property);
            readOutliers(property, source);
        }
        if (sawTwoResults) {
            context.warnings()
                    .add(
                            "The nodes in scope belong to several results under '" + property
                                    + "', so communities with the same id are shown as one. Pass the nodeLabels of one result.");
        }
    }

    Optional<String> caption(String id) {
        return Optional.ofNullable(communityNodes.get(id))
                .map(node -> Entities.property(node, CommunityNodes.CAPTION) instanceof String text && !text.isBlank()
                        ? text
                        : null);
    }

    /** The worst first. */
    List<Community.Outlier> outliers(String id) {
        return outliers.getOrDefault(id, List.of());
    }

    /** Results for other scopes share the property and its ids, so a node only counts if a member links to it. */
    private void readCommunityNodes(List<StoredCommunity> communities, String property) {
        context.memory().claim((long) BYTES_PER_ENTRY * communities.size());
        Map<String, int[]> members = new HashMap<>();
        communities.forEach(community -> members.putIfAbsent(community.key(), community.members()));
        CommunityNodes.forEach(CommunityNodes.MARKER, property, context.transaction(), node -> {
            context.job().check();
            int[] own = members.get(id(node));
            for (Node above = own != null && hasMemberAmong(node, own) ? node : null;
                    above != null;
                    above = CommunityNodes.parent(above)) {
                Node known = communityNodes.putIfAbsent(id(above), above);
                sawTwoResults |= known != null && !known.equals(above);
            }
        });
    }

    private static String id(Node community) {
        return Long.toString(CommunityNodes.id(community));
    }

    private boolean hasMemberAmong(Node community, int[] members) {
        try (ResourceIterable<Relationship> incoming = community.getRelationships(Direction.INCOMING)) {
            return incoming.stream().anyMatch(link -> {
                context.job().check();
                return Arrays.binarySearch(members, scope.indexOf(Entities.id(link.getStartNode()))) >= 0
                        && CommunityNodes.mayBeMembership(link);
            });
        } catch (NotFoundException deleted) {
            return false;
        }
    }

    private void readOutliers(String property, Source source) {
        IntFunction<@Nullable Object> of = source.property(scope, WrittenProperty.OUTLIER_OF.nameUnder(property));
        IntFunction<@Nullable Object> scores =
                source.property(scope, WrittenProperty.OUTLIER_SCORE.nameUnder(property));
        IntFunction<@Nullable Object> attributes =
                source.property(scope, WrittenProperty.OUTLIER_ATTRIBUTES.nameUnder(property));
        for (int node : scope.inStoredOrder()) {
            context.job().checkAt(node);
            if (of.apply(node) instanceof long[] ids
                    && scores.apply(node) instanceof Double score
                    && Double.isFinite(score)) {
                List<String> names = attributes.apply(node) instanceof String[] held
                        ? Arrays.stream(held)
                                .limit(Extent.OUTLIER_ATTRIBUTES)
                                .map(Extent::shortened)
                                .toList()
                        : List.of();
                context.memory().claim((long) BYTES_PER_ENTRY * (ids.length + 3L * names.size()));
                for (long id : ids) {
                    outliers.computeIfAbsent(Long.toString(id), first -> new ArrayList<>())
                            .add(new Community.Outlier(node, score, names));
                }
            }
        }
        outliers.values().forEach(list -> list.sort(Comparator.comparingDouble(outlier -> -outlier.score())));
    }
}
