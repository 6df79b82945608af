package org.attributedcommunities.demo.csv;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.attributedcommunities.store.values.StoredValue;

/** The nodes by their ids: the rows of a sheet, or else whatever the relationships name. */
final class Nodes {
    /** The id of a last row that sums up the others. */
    private static final Pattern TOTAL =
            Pattern.compile("(grand )?totals?:?|sum(me)?:?|gesamt:?", Pattern.CASE_INSENSITIVE);

    /** In neo4j-admin's files, ids are only unique within a space. */
    private record Key(String space, String id) {}

    private final List<CsvGraph.Node> all = new ArrayList<>();
    private final Map<Key, Integer> positions = new LinkedHashMap<>();
    private final Optional<Sheet> sheet;
    private final int idColumn;

    /** Those that {@link #find} is asked for. */
    Nodes() {
        sheet = Optional.empty();
        idColumn = 0;
    }

    Nodes(Sheet sheet, Optional<Numerals> numerals, Consumer<String> notes) {
        this.sheet = Optional.of(sheet);
        idColumn = sheet.column(heading -> heading.type().equals("id"))
                .or(() -> sheet.column(heading -> heading.isCalled("id")))
                .orElse(0);
        Heading idHeading = sheet.headings().get(idColumn);
        List<Row> rows = distinct(sheet, notes);
        Columns columns = new Columns(sheet.with(rows), Set.of(idColumn), numerals, notes);
        List<Integer> labelColumns = IntStream.range(0, sheet.headings().size())
                .filter(at -> sheet.headings().get(at).type().equals("label"))
                .boxed()
                .toList();
        // Under its own heading, a number could be taken for a quantity.
        boolean keepsHeading = !idHeading.name().isEmpty()
                && !idHeading.isCalled("id")
                && !rows.stream().allMatch(row -> Numerals.isOne(row.cell(idColumn)));
        for (Row row : rows) {
            Map<String, Object> properties = columns.of(row);
            String id = Ids.of(row.cell(idColumn));
            properties.putIfAbsent("id", id);
            if (keepsHeading) {
                properties.putIfAbsent(idHeading.name(), id);
            }
            add(
                    new Key("", id),
                    labelColumns.stream()
                            .flatMap(at -> Lists.items(row.cell(at), ";"))
                            .toList(),
                    properties);
        }
        notes.accept(sheet.file() + " has " + all.size() + " nodes, with their ids under " + idHeading + ".");
    }

    private List<Row> distinct(Sheet sheet, Consumer<String> notes) {
        Map<String, Row> byId = new LinkedHashMap<>();
        Skipped unnamed = new Skipped();
        Skipped repeated = new Skipped();
        for (Row row : sheet.rows()) {
            String id = Ids.of(row.cell(idColumn));
            Row earlier = id.isEmpty() ? null : byId.putIfAbsent(id, row);
            if (id.isEmpty()) {
                unnamed.add(row, "");
            } else if (earlier != null && earlier.cells().equals(row.cells())) {
                repeated.add(row, id);
            } else if (earlier != null) {
                throw sheet.error(
                        row,
                        "has the id " + StoredValue.show(id) + " under "
                                + sheet.headings().get(idColumn) + ", as line " + earlier.line()
                                + " has, but other values. Give each node one row, or call the right column 'id'.");
            }
        }
        sheet.rows().stream()
                .skip(Math.max(1, sheet.rows().size() - 1L))
                .map(last -> Ids.of(last.cell(idColumn)))
                .filter(TOTAL.asMatchPredicate())
                .forEach(id -> {
                    byId.remove(id);
                    notes.accept("The last row of " + sheet.file() + ", '" + id + "', was skipped as a row of totals.");
                });
        unnamed.tell(sheet, "have no id", notes);
        repeated.tell(sheet, "repeat an earlier one", notes);
        if (byId.isEmpty()) {
            throw new BadInput(sheet.file()
                    + " has no row with an id below its header. Pass a file of nodes, or leave -Dnodes out.");
        }
        return List.copyOf(byId.values());
    }

    private int add(Key key, List<String> labels, Map<String, Object> properties) {
        positions.put(key, all.size());
        all.add(new CsvGraph.Node(labels, properties));
        return all.size() - 1;
    }

    /** The position of the node with this id, which stands under the heading {@code end}. */
    Optional<Integer> find(Heading end, String id) {
        if (sheet.isPresent()) {
            String space = sheet.get().headings().get(idColumn).space();
            return space.isEmpty() || end.space().isEmpty() || space.equals(end.space())
                    ? Optional.ofNullable(positions.get(new Key("", id)))
                    : Optional.empty();
        }
        Key key = new Key(end.space(), id);
        return Optional.ofNullable(positions.get(key))
                .or(() -> Optional.of(add(
                        key, end.space().isEmpty() ? List.of() : List.of(end.space()), Map.of("id", id, "name", id))));
    }

    boolean areListed() {
        return sheet.isPresent();
    }

    /** Whether a sheet of nodes has it. */
    boolean isListed(String id) {
        return sheet.isPresent() && positions.containsKey(new Key("", id));
    }

    /** Refuses a sheet whose first row is a node that the relationships name. */
    void requireHeader(Set<String> ends) {
        sheet.filter(nodes -> ends.contains(Ids.of(nodes.header().cell(idColumn)))
                        && !isListed(Ids.of(nodes.header().cell(idColumn))))
                .ifPresent(nodes -> {
                    throw nodes.error(
                            nodes.header(), "is a node, and not a header. Add a first row that names the columns.");
                });
    }

    /** What to do where no relationship finds its nodes. */
    String remedy(Set<String> ends) {
        return sheet.map(nodes -> IntStream.range(0, nodes.headings().size())
                        .filter(at -> at != idColumn
                                && 2
                                                * nodes.rows().stream()
                                                        .map(row -> Ids.of(row.cell(at)))
                                                        .distinct()
                                                        .filter(ends::contains)
                                                        .count()
                                        > ends.size())
                        .mapToObj(at -> "They match the column "
                                + nodes.headings().get(at) + " of " + nodes.file() + ", so add :ID to that heading.")
                        .findFirst()
                        .orElse("The ids of " + nodes.file() + " are under "
                                + nodes.headings().get(idColumn) + ", such as "
                                + StoredValue.show(nodes.rows().get(0).cell(idColumn))
                                + ". Call the right columns 'id', 'source' and 'target'."))
                .orElse("Call the right columns 'source' and 'target'.");
    }

    List<CsvGraph.Node> all() {
        return all;
    }

    /** Aligned with those. */
    List<String> ids() {
        return positions.keySet().stream().map(Key::id).toList();
    }
}
