package org.attributedcommunities.update.assign;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.names.Names;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.result.CommunityNodes;
import org.attributedcommunities.store.values.StoredValue;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;

/** Chooses the leaves that nodes without links are compared with. It reads every community node of the result once. */
final class Shortlist {
    /** This many of the largest are always taken. A limit on time. */
    private static final int LARGEST = 200;

    /** Where the stored attributes cannot be matched by name, as an embedding cannot, this many are. A limit on time. */
    private static final int LARGEST_UNNAMED = 5000;

    /** Each node adds this many whose stored attributes it holds. A limit on time. */
    private static final int MATCHES = 5;

    /** The letters of a text that are searched for those. A limit on time. */
    private static final int LETTERS = 10_000;

    /** Derived: an upper estimate for a leaf, and for each of its names with its entry in the index. */
    private static final int BYTES_PER_ENTRY = 200;

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}\\p{M}]+");

    private record Leaf(Node node, long id, long size, List<String> names) {}

    private Shortlist() {}

    static List<Node> of(List<Node> unreached, String property, Label label, CallContext context) {
        List<Leaf> leaves = leaves(property, label, context);
        if (leaves.size() <= LARGEST) {
            return leaves.stream().map(Leaf::node).toList();
        }
        Map<String, IntArrayList> index = new HashMap<>();
        for (Node node : unreached) {
            context.job().check();
            forEachName(node, name -> {
                context.memory().claim(BYTES_PER_ENTRY + 2L * name.length());
                index.putIfAbsent(name, new IntArrayList(0));
            });
        }
        boolean unnamed = false;
        for (int leaf = 0; leaf < leaves.size(); leaf++) {
            context.job().checkAt(leaf);
            for (String name : leaves.get(leaf).names()) {
                unnamed |= !name.contains("=");
                IntArrayList holders = index.get(name.toLowerCase(Locale.ROOT));
                if (holders != null) {
                    holders.add(leaf);
                }
            }
        }
        BitSet chosen = new BitSet();
        chosen.set(0, Math.min(leaves.size(), unnamed ? LARGEST_UNNAMED : LARGEST));
        if (unnamed && leaves.size() > LARGEST_UNNAMED) {
            context.warnings()
                    .add(
                            "The result has " + leaves.size()
                                    + " communities, so nodes without links were compared with the " + LARGEST_UNNAMED
                                    + " largest, and with those whose words or values they hold. A full run compares them with all.");
        }
        Accumulator matches = new Accumulator(leaves.size());
        for (Node node : unreached) {
            context.job().check();
            chooseMatches(node, index, matches, chosen);
        }
        return chosen.stream().mapToObj(leaf -> leaves.get(leaf).node()).toList();
    }

    /** A name counts the more, the fewer leaves have it. */
    private static void chooseMatches(Node node, Map<String, IntArrayList> index, Accumulator matches, BitSet chosen) {
        matches.clear();
        forEachName(node, name -> {
            IntArrayList holders = index.getOrDefault(name, new IntArrayList(0));
            holders.forEach(leaf -> matches.add(leaf, 1 / Math.sqrt(holders.size())));
        });
        for (int i = 0; i < Math.min(MATCHES, matches.size()); i++) {
            int best = matches.heaviest();
            chosen.set(best);
            matches.add(best, Double.NEGATIVE_INFINITY);
        }
    }

    /** The largest first. */
    private static List<Leaf> leaves(String property, Label label, CallContext context) {
        List<Leaf> all = new ArrayList<>();
        LongSet parents = new LongOpenHashSet();
        CommunityNodes.forEach(label, property, context.transaction(), node -> {
            context.job().check();
            // One pass over its properties, because this is the only part of a call that grows with the graph.
            Map<String, Object> held = Entities.properties(
                    node, CommunityNodes.ID, CommunityNodes.SIZE, CommunityNodes.PATH, CommunityNodes.ATTRIBUTES);
            List<String> names =
                    held.get(CommunityNodes.ATTRIBUTES) instanceof String[] list ? List.of(list) : List.of();
            context.memory().claim(BYTES_PER_ENTRY * (1L + names.size()));
            if (held.get(CommunityNodes.PATH) instanceof long[] path && path.length > 1) {
                parents.add(path[path.length - 2]);
            }
            all.add(new Leaf(
                    node,
                    held.get(CommunityNodes.ID) instanceof Long id ? id : -1,
                    held.get(CommunityNodes.SIZE) instanceof Long size ? size : 0,
                    names));
        });
        // Another scope's leaf can have the id of a parent.
        return all.stream()
                .filter(leaf -> !parents.contains(leaf.id()) || !CommunityNodes.hasChildren(leaf.node()))
                .sorted(Comparator.comparingLong(Leaf::size).reversed().thenComparingLong(Leaf::id))
                .toList();
    }

    /** The names that a result could give the node's values and words, in lower case. */
    private static void forEachName(Node node, Consumer<String> sink) {
        Set<String> names = new LinkedHashSet<>();
        for (String property : Entities.propertyNames(node)) {
            Object value = Entities.property(node, property);
            if (value != null && !(value instanceof float[]) && !(value instanceof double[])) {
                StoredValue.items(value).stream()
                        .limit(LETTERS)
                        .map(StoredValue::text)
                        .map(text -> Names.clean(text.substring(0, Math.min(LETTERS, text.length()))))
                        .flatMap(text -> Stream.concat(Stream.of(text), BETWEEN_WORDS.splitAsStream(text)))
                        .limit(LETTERS)
                        .forEach(part -> names.add((property + "=" + part).toLowerCase(Locale.ROOT)));
            }
        }
        names.forEach(sink);
    }
}
