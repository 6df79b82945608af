package org.attributedcommunities.update.assign;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.read.Surroundings;
import org.attributedcommunities.store.result.StoredForm;
import org.attributedcommunities.store.result.StoredIds;
import org.attributedcommunities.store.result.WrittenProperty;
import org.attributedcommunities.update.placing.KnownMemberships;
import org.attributedcommunities.update.placing.Placing;
import org.neo4j.graphdb.Node;

/** The part of a stored result that some nodes show. Its communities are numbered from 0, as they are met. */
public final class StoredResult {
    /** An upper estimate for an id on a node, or for a community with its entries in the lists and the map. */
    static final int BYTES_PER_ID = 200;

    /** In a tree, one id may stand under several parents. */
    private record Key(int parent, String id) {}

    private final Scope scope;
    private final String property;
    private final List<StoredIds> stored;
    private final StoredForm form;
    private final List<Object> ids = new ArrayList<>();
    private final IntArrayList witnesses = new IntArrayList();
    private final KnownMemberships known;

    /** What the new nodes hold themselves does not count. The {@code glimpsed} are of other members, and only show the form. */
    StoredResult(Surroundings around, String property, List<StoredIds> stored, List<StoredIds> glimpsed, Job job) {
        scope = around.scope();
        this.property = property;
        this.stored = stored;
        List<StoredIds> nearby = stored.stream()
                .skip(around.newCount())
                .filter(held -> !held.items().isEmpty())
                .toList();
        form = StoredForm.of(nearby, glimpsed);
        Map<Key, Integer> numbers = new HashMap<>();
        IntArrayList parents = new IntArrayList();
        List<int[]> memberships = new ArrayList<>(Collections.nCopies(around.newCount(), IntArrays.EMPTY_ARRAY));
        for (int node = around.newCount(); node < scope.size(); node++) {
            job.checkAt(node);
            memberships.add(number(node, numbers, parents));
        }
        known = new KnownMemberships(
                memberships,
                parents.toIntArray(),
                !form.isTree()
                        && form != StoredForm.SCALAR
                        && Stream.concat(nearby.stream(), glimpsed.stream())
                                .anyMatch(held -> held.items().size() > 1));
    }

    private int[] number(int node, Map<Key, Integer> numbers, IntArrayList parents) {
        IntSet held = new IntLinkedOpenHashSet(2);
        int parent = -1;
        for (Object id : idsOn(node)) {
            Key key = new Key(parent, StoredIds.key(id));
            int community = numbers.computeIfAbsent(key, first -> {
                ids.add(id);
                parents.add(first.parent());
                witnesses.add(node);
                return ids.size() - 1;
            });
            if (held.isEmpty()
                    && !StoredIds.key(idsOn(witnesses.getInt(community)).get(0)).equals(key.id())) {
                witnesses.set(community, node);
            }
            held.add(community);
            parent = form.isTree() ? community : -1;
        }
        return held.toIntArray();
    }

    public Scope scope() {
        return scope;
    }

    public String property() {
        return property;
    }

    public StoredForm form() {
        return form;
    }

    public KnownMemberships known() {
        return known;
    }

    /** As it is stored. */
    public Object id(int community) {
        return ids.get(community);
    }

    /** A known member, if possible one whose strongest community it is. */
    int witness(int community) {
        return witnesses.getInt(community);
    }

    /** Those that a node holds now, with the strongest or the broadest first. */
    public List<Object> idsOn(int node) {
        return form.idsOf(stored.get(node));
    }

    /** Whether the database has the ids that were read for this node of the scope. */
    boolean isCurrent(Node node) {
        return StoredIds.on(node, property).hasSameIdsAs(stored.get(scope.indexOf(Entities.id(node))));
    }

    /** The place that a known node has. Another tool's result has no scores, so there they are 1. */
    public Placing.Place placeOf(int node) {
        int[] communities = known.memberships().get(node);
        double[] scores = form.isOurs()
                        && Entities.property(scope.node(node), WrittenProperty.SCORES.nameUnder(property))
                                instanceof double[] held
                ? held
                : new double[0];
        return new Placing.Place(
                communities,
                IntStream.range(0, communities.length)
                        .mapToDouble(i -> i < scores.length ? scores[i] : 1)
                        .toArray());
    }

    /** The names that explain the communities, where their members store any. */
    public Set<String> explainingNames() {
        return witnesses
                .intStream()
                .mapToObj(node -> Entities.property(scope.node(node), WrittenProperty.ATTRIBUTES.nameUnder(property)))
                .flatMap(names -> names instanceof String[] list ? Arrays.stream(list) : Stream.empty())
                .collect(Collectors.toSet());
    }
}
