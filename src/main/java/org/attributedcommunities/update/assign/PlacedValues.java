package org.attributedcommunities.update.assign;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.result.CommunityNodes;
import org.attributedcommunities.store.result.StoredCover;
import org.attributedcommunities.store.result.StoredForm;
import org.attributedcommunities.store.result.StoredIds;
import org.attributedcommunities.store.result.WrittenProperty;
import org.attributedcommunities.store.values.StoredValue;
import org.attributedcommunities.store.write.Admission;
import org.attributedcommunities.update.placing.Placing;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** Turns places into the values that the stored result gives its members. */
public record PlacedValues(StoredResult stored, List<Placing.Place> places) {

    /** A node's ids as the property lists them: without the further levels of a result of ours. */
    public List<Object> ids(int node) {
        return listed(allIds(node));
    }

    /** Aligned with those. */
    public List<Double> scores(int node) {
        return listed(Arrays.stream(places.get(node).scores()).boxed().toList());
    }

    private <T> List<T> listed(List<T> all) {
        return stored.form() == StoredForm.OURS_WITH_PATH
                ? all.stream().limit(1).toList()
                : stored.form().inStoredOrder(all);
    }

    /** From the broadest to the finest. Without levels, only the strongest. */
    public List<Object> path(int node) {
        return stored.form().isTree()
                ? allIds(node)
                : allIds(node).stream().limit(1).toList();
    }

    private List<Object> allIds(int node) {
        return Arrays.stream(places.get(node).communities())
                .mapToObj(stored::id)
                .toList();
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
        return placed().filter(
                        node -> !Arrays.stream(places.get(node).communities()).allMatch(nodes::containsKey))
                .count();
    }

    /** The ids that gain or lose a member, in their order. */
    public List<Object> changedIds() {
        Map<String, Object> changed = new TreeMap<>(StoredCover::compareIds);
        placed().forEach(node -> changed.putAll(difference(node)));
        return List.copyOf(changed.values());
    }

    /** The nodes that had a community, and get others. */
    public long movedCount() {
        return placed().filter(node ->
                        !stored.idsOn(node).isEmpty() && !difference(node).isEmpty())
                .count();
    }

    private Map<String, Object> difference(int node) {
        Map<String, Object> difference = byKey(stored.idsOn(node));
        byKey(allIds(node)).forEach((key, id) -> {
            if (difference.remove(key) == null) {
                difference.put(key, id);
            }
        });
        return difference;
    }

    private static Map<String, Object> byKey(List<Object> ids) {
        return ids.stream().collect(Collectors.toMap(StoredIds::key, id -> id, (first, second) -> first, HashMap::new));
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
                            Map<WrittenProperty, Object> values = values(node);
                            if (stored.form().isOurs()) {
                                values.putAll(explanations.computeIfAbsent(
                                        place.communities()[0], (int first) -> explanation(first, nodes.get(first))));
                            }
                            int[] linked = IntStream.range(
                                            stored.form().isTree() ? place.communities().length - 1 : 0,
                                            place.communities().length)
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
                stored.form().isOurs());
    }

    private Map<WrittenProperty, Object> values(int node) {
        Map<WrittenProperty, Object> values = new EnumMap<>(WrittenProperty.class);
        List<Object> ids = ids(node);
        boolean scalar = stored.form() == StoredForm.SCALAR || stored.form().isOurs();
        values.put(WrittenProperty.STRONGEST, scalar ? ids.get(0) : asArray(ids));
        if (stored.form().isOurs()) {
            values.put(WrittenProperty.IDS, asArray(ids));
            values.put(
                    WrittenProperty.SCORES,
                    scores(node).stream().mapToDouble(Double::doubleValue).toArray());
        }
        if (stored.form() == StoredForm.OURS_WITH_PATH) {
            values.put(WrittenProperty.PATH, asArray(path(node)));
        }
        return values;
    }

    /** A stored list holds one type. */
    private static Object asArray(List<Object> ids) {
        if (ids.stream()
                .allMatch(
                        id -> id instanceof Number number && !(number instanceof Double || number instanceof Float))) {
            return ids.stream().mapToLong(id -> ((Number) id).longValue()).toArray();
        }
        if (ids.stream().allMatch(Number.class::isInstance)) {
            return ids.stream().mapToDouble(id -> ((Number) id).doubleValue()).toArray();
        }
        return ids.stream().allMatch(ids.get(0).getClass()::isInstance)
                ? ids.toArray((Object[]) Array.newInstance(ids.get(0).getClass(), 0))
                : ids.stream().map(StoredValue::text).toArray(String[]::new);
    }

    /** As a member has it whose strongest community this is, or else its node. None if the members have none. */
    private Map<WrittenProperty, Object> explanation(int community, @Nullable Node node) {
        int witness = stored.witness(community);
        Node member = stored.scope().node(witness);
        Object names = Entities.property(member, WrittenProperty.ATTRIBUTES.nameUnder(stored.property()));
        Object relevance = Entities.property(member, WrittenProperty.RELEVANCE.nameUnder(stored.property()));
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
