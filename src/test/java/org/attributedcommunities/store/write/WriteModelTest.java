package org.attributedcommunities.store.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.store.result.WrittenProperty;
import org.attributedcommunities.store.write.RandomWrite.Ending;
import org.attributedcommunities.store.write.Snapshot.StoredNode;
import org.attributedcommunities.store.write.Snapshot.StoredRelationship;
import org.attributedcommunities.testing.Groups;
import org.attributedcommunities.testing.InHarness;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.neo4j.graphdb.Node;

/**
 * Random sequences of writes, edits, deletions, terminations, and placings beside the writes. The model is the store before each write and the rows
 * that stream gives for it. After the write, the user's data is intact and each node is wholly old or wholly new.
 */
class WriteModelTest extends InHarness {
    private static final int WRITES = 30;
    private static final String MARKER = "_AttributedCommunity";

    private UserEdits edits;
    private RandomWrite write;
    private Ending ending;
    private Snapshot before;
    private Snapshot after;
    private Map<String, Held> expected;
    private int placedBeside;

    /** What a node holds under one writeProperty. A membership is its type, label, community id and score. */
    private record Held(Object strongest, Object ids, Object scores, Object outlierOf, List<String> memberships) {}

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("model.seeds", 12));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyWriteKeepsTheUsersDataAndLeavesWholeResults(int seed) {
        Random random = new Random(seed);
        edits = new UserEdits(CYPHER, random);
        CYPHER.rows(Groups.CREATE);
        CYPHER.rows("MATCH (p:P) WHERE p.n < 24 SET p:A");
        CYPHER.rows("MATCH (p:P) WHERE p.n >= 24 SET p:B");
        int completed = 0;
        for (int round = 0; round < WRITES; round++) {
            IntStream.range(0, random.nextInt(4)).forEach(i -> edits.makeOne());
            write = RandomWrite.draw(random);
            before = Snapshot.of(CYPHER.database());
            boolean blocked = before.nodes().values().stream()
                    .anyMatch(node -> write.property().equals("d")
                            && node.labels().contains(write.scope())
                            && node.properties().containsValue(UserEdits.OWN_VALUE));
            expected = blocked ? Map.of() : streamed();
            Supplier<Ending> writing = () -> write.run(NEO4J.databaseManagementService(), CYPHER.database());
            // A write that ends early is compared with the store before it, which a placing would change.
            boolean beside = !blocked && write.fatalCommit() == 0 && round % 3 > 0;
            ending = beside ? new Placings(CYPHER, write, 100L * seed + round).beside(writing) : writing.get();
            after = Snapshot.of(CYPHER.database());
            try {
                check(blocked);
            } catch (AssertionError failure) {
                throw new AssertionError("Round " + round + ", " + write + ", " + ending, failure);
            }
            completed += ending.completed() ? 1 : 0;
        }
        assertThat(placedBeside).isPositive();
        assertThat(completed).isBetween(WRITES / 6, WRITES - 1);
    }

    private void check(boolean blocked) {
        if (blocked) {
            assertThat(ending.message()).contains("overwrite: true");
        } else if (!ending.completed()) {
            assertThat(write.fatalCommit()).isPositive();
            assertThat(ending.message()).containsIgnoringCase("terminated");
        }
        if (blocked || (!ending.completed() && write.batchSize() == null)) {
            assertThat(after).isEqualTo(before);
            return;
        }
        before.nodes().forEach((id, node) -> {
            if (node.labels().contains("_AttributedCommunityIds")) {
                checkKeeper(id, node);
            } else if (node.labels().contains(MARKER)) {
                checkCommunityNode(id, node);
            } else {
                checkUsersNode(id, node);
            }
        });
        before.relationships().forEach(this::checkRelationship);
        if (ending.completed()) {
            checkCommunitiesUnderTheLabel();
            after.nodes().forEach((id, node) -> {
                if (node.labels().contains(Placings.LABEL) && !before.nodes().containsKey(id)) {
                    checkPlacedNode(held(after, id));
                    placedBeside++;
                }
            });
        }
    }

    /** It is in communities of the new result, with the memberships that the write gives, or else wholly without. */
    private void checkPlacedNode(Held placed) {
        List<Long> ids = placed.ids() == null ? List.of() : Cypher.listOf(Long.class, placed.ids());
        assertThat(placed.strongest()).isEqualTo(ids.isEmpty() ? null : ids.get(0));
        assertThat(ids)
                .isSubsetOf(expected.values().stream()
                        .filter(member -> member.ids() != null)
                        .flatMap(member -> Cypher.listOf(Long.class, member.ids()).stream())
                        .toList());
        assertThat(placed.memberships())
                .containsExactlyInAnyOrderElementsOf(IntStream.range(0, write.label() == null ? 0 : ids.size())
                        .mapToObj(i ->
                                membership(write.type(), write.label(), ids.get(i), ((List<?>) placed.scores()).get(i)))
                        .toList());
        if (ids.isEmpty()) {
            assertWarned("have none now");
        }
    }

    private void checkUsersNode(String id, StoredNode node) {
        StoredNode now = after.nodes().get(id);
        assertThat(now.labels()).isEqualTo(node.labels());
        assertThat(unwritten(now)).isEqualTo(unwritten(node));
        Held old = held(before, id);
        Held current = held(after, id);
        boolean unchanged = now.equals(node) && current.equals(old);
        if (expected.containsKey(id)) {
            if (ending.completed() || !unchanged) {
                assertThat(current).isEqualTo(expected.get(id));
                assertThat(now.properties().containsKey(write.property() + "Relevance"))
                        .isEqualTo(current.ids() != null);
            }
        } else if (!unchanged) {
            // Out of scope, only the memberships under the label that the write replaces may go.
            assertThat(now).isEqualTo(node);
            assertThat(old.memberships()).containsAll(current.memberships());
            assertThat(old.memberships())
                    .filteredOn(membership -> !current.memberships().contains(membership))
                    .allMatch(membership -> membership.contains(" " + write.label() + " "));
            assertWarned("out of scope now");
        }
    }

    /** Only a write of its own result replaces it, and a seeded one remembers at least as much. */
    private void checkKeeper(String id, StoredNode keeper) {
        if (!Arrays.asList(write.label(), write.property())
                .equals(keeper.properties().get("_keptFor"))) {
            assertThat(after.nodes().get(id)).isEqualTo(keeper);
        } else if (write.seeded()) {
            assertThat(after.nodes().values())
                    .filteredOn(node -> node.labels().contains(write.label())
                            || keeper.properties()
                                    .get("_keptFor")
                                    .equals(node.properties().get("_keptFor")))
                    .anyMatch(node -> (Long) node.properties().get("_highestId")
                            >= (Long) keeper.properties().get("_highestId"));
        }
    }

    private void checkCommunityNode(String id, StoredNode node) {
        StoredNode now = after.nodes().get(id);
        boolean labelled = node.labels().contains(write.label());
        if (!write.property().equals(node.properties().get("writeProperty"))
                || (!labelled && membersOf(before, id).stream().noneMatch(expected::containsKey))) {
            assertThat(now).isEqualTo(node);
        } else if (now != null) {
            assertThat(now.labels()).isEqualTo(node.labels());
            assertThat(now.properties().get("note")).isEqualTo(node.properties().get("note"));
        } else if (node.properties().containsKey("note") || node.labels().contains("Starred")) {
            assertWarned("of your own");
        }
    }

    private void checkRelationship(String id, StoredRelationship relationship) {
        StoredRelationship now = after.relationships().get(id);
        if (isMembership(id, relationship, before)) {
            if (now != null) {
                assertThat(now.properties().get("note"))
                        .isEqualTo(relationship.properties().get("note"));
            } else if (relationship.properties().containsKey("note")) {
                assertWarned("of your own");
            }
        } else if (now != null) {
            assertThat(now).isEqualTo(relationship);
        } else {
            // The user's relationship may only go with a community node, which a batched write empties first.
            String community = before.nodes().get(relationship.to()).labels().contains(MARKER)
                    ? relationship.to()
                    : relationship.from();
            assertThat(before.nodes().get(community).labels()).contains(MARKER);
            assertThat(membersOf(after, community)).noneMatch(expected::containsKey);
            assertThat(ending.completed() && after.nodes().containsKey(community))
                    .isFalse();
            assertWarned("of your own");
        }
    }

    private void checkCommunitiesUnderTheLabel() {
        List<Object> ids = new ArrayList<>();
        after.nodes().forEach((id, node) -> {
            if (node.labels().contains(write.label())
                    && write.property().equals(node.properties().get("writeProperty"))) {
                Object communityId = node.properties().get("id");
                ids.add(communityId);
                assertThat(membersOf(after, id)).isNotEmpty().hasSize((int)
                        (long) (Long) node.properties().get("size"));
                boolean persists = write.seeded()
                        && expected.keySet().stream()
                                .flatMap(member -> held(before, member).memberships().stream())
                                .anyMatch(membership ->
                                        membership.contains(" " + write.label() + " " + communityId + " "));
                assertThat(before.nodes().containsKey(id))
                        .as("node %s is kept", communityId)
                        .matches(kept -> kept ? write.seeded() : !persists);
            }
        });
        assertThat(ids).doesNotHaveDuplicates();
    }

    private void assertWarned(String text) {
        if (ending.completed()) {
            assertThat(ending.message()).contains(text);
        }
    }

    private Map<String, Object> unwritten(StoredNode node) {
        Map<String, Object> rest = new HashMap<>(node.properties());
        rest.keySet().removeAll(WrittenProperty.namesUnder(write.property()));
        return rest;
    }

    private boolean isMembership(String id, StoredRelationship relationship, Snapshot store) {
        return !edits.relationships.contains(id)
                && write.property()
                        .equals(store.nodes()
                                .get(relationship.to())
                                .properties()
                                .get("writeProperty"));
    }

    private List<String> membersOf(Snapshot store, String community) {
        return store.relationships().entrySet().stream()
                .filter(entry -> entry.getValue().to().equals(community)
                        && isMembership(entry.getKey(), entry.getValue(), store))
                .map(entry -> entry.getValue().from())
                .toList();
    }

    private Held held(Snapshot store, String id) {
        Map<String, Object> properties = store.nodes().get(id).properties();
        List<String> memberships = new ArrayList<>();
        store.relationships().forEach((relationshipId, relationship) -> {
            if (relationship.from().equals(id) && isMembership(relationshipId, relationship, store)) {
                StoredNode community = store.nodes().get(relationship.to());
                String label = community.labels().stream()
                        .filter(name -> !Set.of(MARKER, "Starred").contains(name))
                        .collect(Collectors.joining());
                memberships.add(membership(
                        relationship.type(),
                        label,
                        community.properties().get("id"),
                        relationship.properties().get("score")));
            }
        });
        String name = write.property();
        return new Held(
                properties.get(name),
                properties.get(name + "Ids"),
                properties.get(name + "Scores"),
                properties.get(name + "OutlierOf"),
                memberships.stream().sorted().toList());
    }

    private static String membership(String type, String label, Object id, Object score) {
        return type + " " + label + " " + id + " " + score;
    }

    private Map<String, Held> streamed() {
        Map<String, Held> results = new HashMap<>();
        for (Map<String, Object> row :
                CYPHER.rows("CALL " + write.method() + ".stream($config)", Map.of("config", write.config()))) {
            List<Long> ids = Cypher.listOf(Long.class, row.get("communityIds"));
            List<Double> scores = Cypher.listOf(Double.class, row.get("scores"));
            List<String> memberships = IntStream.range(0, write.label() == null ? 0 : ids.size())
                    .mapToObj(i -> membership(write.type(), write.label(), ids.get(i), scores.get(i)))
                    .sorted()
                    .toList();
            results.put(
                    ((Node) row.get("node")).getElementId(),
                    new Held(
                            row.get("communityId"),
                            orNull(ids),
                            orNull(scores),
                            orNull(row.get("outlierOf")),
                            memberships));
        }
        return results;
    }

    private static Object orNull(Object list) {
        return Objects.equals(list, List.of()) ? null : list;
    }
}
