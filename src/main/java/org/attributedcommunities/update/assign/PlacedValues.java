package org.attributedcommunities.update.assign;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.result.CommunityNodes;
import org.attributedcommunities.store.result.NodeMemberships;
import org.attributedcommunities.store.result.StoredProperties;
import org.attributedcommunities.store.result.WrittenProperty;
import org.attributedcommunities.store.write.Admission;
import org.attributedcommunities.update.Changes;
import org.attributedcommunities.update.Flows;
import org.attributedcommunities.update.placing.Placing;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** Turns places into the values that the stored result gives its members. */
public record PlacedValues(NearbyResult stored, List<Placing.Place> places) {

    public PlacedValues {
        places = places.stream().map(stored::completed).toList();
    }

    /** A node's ids as the property lists them: without the further levels of a result of ours. */
    public List<Object> ids(int node) {
        return stored.layout().listed(memberships(node).ids());
    }

    /** Aligned with those. */
    public List<Double> scores(int node) {
        return stored.layout().listed(allScores(node));
    }

    private List<Double> allScores(int node) {
        return Arrays.stream(places.get(node).scores()).boxed().toList();
    }

    /** From the broadest to the finest. Without levels, only the strongest. */
    public List<Object> path(int node) {
        return memberships(node).ids().stream()
                .limit(stored.layout().isTree() ? Long.MAX_VALUE : 1)
                .toList();
    }

    private NodeMemberships memberships(int node) {
        return stored.idsOf(places.get(node).communities());
    }

    /** Those whose nodes a member links to: its leaf, or without levels all. By their position in its place. */
    private IntStream linked(Placing.Place place) {
        int count = place.communities().length;
        return IntStream.range(stored.layout().isTree() ? count - 1 : 0, count);
    }

    public IntStream placed() {
        return IntStream.range(0, places.size())
                .filter(node -> !places.get(node).isNowhere());
    }

    /** Those that got a node, by their number. */
    public BitSet communities() {
        BitSet communities = new BitSet();
        places.forEach(place -> Arrays.stream(place.communities()).forEach(communities::set));
        return communities;
    }

    /** The placed nodes that have a community for which there is none of the {@code nodes}. */
    public long countWithout(Int2ObjectMap<Node> nodes) {
        return placed().filter(node -> !linked(places.get(node))
                        .allMatch(i -> nodes.containsKey(places.get(node).communities()[i])))
                .count();
    }

    /** Who joins and leaves which community. The sizes are those that its node among the {@code nodes} has now. */
    public Changes<Object> changes(Int2ObjectMap<Node> nodes) {
        Map<String, Long> sizes = new HashMap<>();
        for (Node node : nodes.values()) {
            if (Entities.property(node, CommunityNodes.SIZE) instanceof Long size) {
                sizes.put(Long.toString(CommunityNodes.id(node)), size);
            }
        }
        Flows<String> flows =
                new Flows<>(NodeMemberships::compareKeys, stored.layout().isTree());
        Map<String, Object> ids = new HashMap<>();
        placed().forEach(node -> {
            List<NodeMemberships> sides = List.of(stored.heldBy(node), memberships(node));
            sides.forEach(side -> side.ids().forEach(id -> ids.putIfAbsent(NodeMemberships.key(id), id)));
            flows.add(sides.get(0).keys(), sides.get(1).keys());
        });
        List<Flows.Detail<Object>> details = flows.touched().stream()
                .map(key -> flows.detail(key, sizes.get(key), 0).<Object>withIds(each -> ids.getOrDefault(each, each)))
                .toList();
        return new Changes<>(
                List.of(), List.of(), details.stream().map(Flows.Detail::id).toList(), flows.movedCount(), details);
    }

    /** {@code nodes} are those of the communities, by their number. */
    public Admission admission(Int2ObjectMap<Node> nodes) {
        LongSet witnesses = LongOpenHashSet.toSet(
                placed().flatMap(node -> Arrays.stream(places.get(node).communities()))
                        .map(stored::witness)
                        .mapToLong(stored.scope()::id));
        Int2ObjectMap<Map<WrittenProperty, Object>> explanations = new Int2ObjectOpenHashMap<>();
        return new Admission(
                stored.scope(),
                placed().mapToObj(node -> {
                            Placing.Place place = places.get(node);
                            Map<WrittenProperty, Object> values =
                                    stored.layout().values(memberships(node), allScores(node));
                            if (stored.layout().isOurs()) {
                                values.putAll(explanations.computeIfAbsent(
                                        place.communities()[0], (int first) -> explanation(first, nodes.get(first))));
                            }
                            int[] linked = linked(place)
                                    .filter(i -> nodes.containsKey(place.communities()[i]))
                                    .toArray();
                            return new Admission.Entrant(
                                    node,
                                    values,
                                    Arrays.stream(linked)
                                            .mapToLong(i -> Entities.id(nodes.get(place.communities()[i])))
                                            .toArray(),
                                    Arrays.stream(linked)
                                            .mapToDouble(i -> place.scores()[i])
                                            .toArray());
                        })
                        .toList(),
                witnesses,
                stored::isCurrent,
                stored.layout().isOurs());
    }

    /** As a member has it whose strongest community this is, or else its node. None if the members have none. */
    private Map<WrittenProperty, Object> explanation(int community, @Nullable Node node) {
        int witness = stored.witness(community);
        StoredProperties member = stored.propertiesOf(witness);
        Object names = member.get(WrittenProperty.ATTRIBUTES);
        Object relevance = member.get(WrittenProperty.RELEVANCE);
        if (names == null || relevance == null) {
            return Map.of();
        }
        if (stored.known().memberships().get(witness)[0] != community) {
            names = node != null && Entities.property(node, CommunityNodes.ATTRIBUTES) instanceof String[] list
                    ? list
                    : new String[0];
            relevance = node != null && Entities.property(node, CommunityNodes.RELEVANCE) instanceof double[] list
                    ? list
                    : new double[0];
        }
        return Map.of(WrittenProperty.ATTRIBUTES, names, WrittenProperty.RELEVANCE, relevance);
    }
}
