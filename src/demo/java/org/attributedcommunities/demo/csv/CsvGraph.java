package org.attributedcommunities.demo.csv;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.attributedcommunities.store.values.StoredValue;

/**
 * A graph from a user's files, read whole before any database starts. docs/own-files.md has the rules.
 *
 * @param weight the property that holds the relationships' weights
 * @param notes sentences on how the files were read, and on what was left out
 */
public record CsvGraph(
        List<Node> nodes, List<Relationship> relationships, Optional<String> weight, List<String> notes) {
    public record Node(List<String> labels, Map<String, Object> properties) {}

    /** Its ends are positions among the nodes. */
    public record Relationship(int source, int target, String type, Map<String, Object> properties) {}

    /** The {@code charset} and the {@code numerals} only settle what a file leaves open. */
    public static CsvGraph read(
            Optional<Path> nodeFile, Path relationshipFile, Optional<Charset> charset, Optional<Numerals> numerals) {
        List<String> notes = new ArrayList<>();
        Nodes nodes = nodeFile.map(
                        file -> new Nodes(Sheet.read(file, false, charset, notes::add), numerals, notes::add))
                .orElseGet(Nodes::new);
        Relationships relationships =
                new Relationships(Sheet.read(relationshipFile, true, charset, notes::add), nodes, numerals, notes::add);
        List<String> ids = nodes.ids();
        if (nodeFile.isEmpty()) {
            notes.add("The nodes are its " + nodes.all().size() + " ends.");
            Ids.tellOfSlips(ids, notes::add);
        }
        tellOfUnlinked(ids, relationships.all(), notes);
        return new CsvGraph(nodes.all(), relationships.all(), relationships.weight(), notes);
    }

    /** A footer or a remark among the rows shows as such a node. */
    private static void tellOfUnlinked(List<String> ids, List<Relationship> relationships, List<String> notes) {
        BitSet linked = new BitSet();
        relationships.forEach(relationship -> {
            linked.set(relationship.source);
            linked.set(relationship.target);
        });
        if (linked.cardinality() < ids.size()) {
            notes.add("Nodes without a relationship: " + (ids.size() - linked.cardinality()) + ". The last is "
                    + StoredValue.show(ids.get(linked.previousClearBit(ids.size() - 1))) + ".");
        }
    }
}
