package org.attributedcommunities.demo.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.attributedcommunities.store.values.StoredValue;

/** The rows of a sheet as relationships among some nodes. */
final class Relationships {
    private static final String USUAL_TYPE = "LINK";

    private final Sheet sheet;
    private final Ends ends;
    private final Columns columns;
    private final Optional<String> weight;
    private final Optional<Integer> typeColumn;
    private final List<CsvGraph.Relationship> all = new ArrayList<>();

    Relationships(Sheet read, Nodes nodes, Optional<Numerals> numerals, Consumer<String> notes) {
        boolean hasHeader = hasHeader(read, nodes);
        sheet = hasHeader ? read : read.withoutHeader();
        ends = Ends.of(sheet);
        if (sheet.rows().isEmpty()) {
            throw new BadInput(sheet.file() + " has no row below its header. Pass a file of relationships.");
        }
        if (!hasHeader) {
            notes.accept(sheet.file() + " has no header, so its first row counts too.");
        }
        Set<String> named = ends.idsIn(sheet.rows()).filter(id -> !id.isEmpty()).collect(Collectors.toSet());
        nodes.requireHeader(named);
        columns = new Columns(sheet, Set.of(ends.source(), ends.target()), numerals, notes);
        Optional<Integer> weightColumn = sheet.column(heading -> heading.isProperty() && heading.isCalled("weight"));
        weightColumn.ifPresent(this::requireWeights);
        weight = weightColumn.map(at -> sheet.headings().get(at).name()).filter(columns.names()::contains);
        typeColumn = sheet.column(heading -> heading.type().equals("type"));
        Skipped unmatched = new Skipped();
        sheet.rows().forEach(row -> add(row, nodes, unmatched));
        String where = "under " + sheet.headings().get(ends.source()) + " and "
                + sheet.headings().get(ends.target());
        if (all.isEmpty()) {
            throw new BadInput("No row of " + sheet.file() + " names two nodes " + where + ": see " + unmatched.first()
                    + ". " + nodes.remedy(named));
        }
        notes.accept(sheet.file() + " has " + all.size() + " relationships, with their ends " + where
                + weight.map(name -> " and weights under '" + name + "'.").orElse("."));
        unmatched.tell(sheet, "match no node", notes);
        if (!nodes.areListed() && ends.mayMixKinds(sheet)) {
            notes.accept(
                    "A number is the same node in both columns. If they hold different kinds of thing, call them as in :START_ID(User) and :END_ID(Film).");
        }
        if (weight.isEmpty() && all.get(0).properties().values().stream().anyMatch(Number.class::isInstance)) {
            notes.accept("No column of " + sheet.file()
                    + " is called 'weight', so its numbers only count if -Dconfig names a relationshipWeightProperty.");
        }
    }

    /** A first row is data if its ends are numbers, or are ids that turn up elsewhere. */
    private static boolean hasHeader(Sheet sheet, Nodes nodes) {
        if (Ends.areNamedIn(sheet.header()) || sheet.header().cell(0).isEmpty()) {
            return true;
        }
        Ends firstTwo = new Ends(0, 1);
        List<String> first = firstTwo.idsIn(List.of(sheet.header()))
                .filter(id -> !id.isEmpty())
                .toList();
        return !first.stream().allMatch(Numerals::isOne)
                && first.stream().noneMatch(nodes::isListed)
                && firstTwo.idsIn(sheet.rows()).noneMatch(first::contains);
    }

    private void requireWeights(int column) {
        for (Row row : sheet.rows()) {
            String cell = row.cell(column);
            if (!cell.isEmpty()
                    && (!Numerals.isOne(cell)
                            || Numerals.isCode(cell)
                            || cell.startsWith("-")
                            || cell.startsWith("\u2212"))) {
                throw sheet.error(
                        row,
                        "has the weight " + StoredValue.show(cell)
                                + ". Give a number from 0 up or an empty cell, or rename the column to run without weights.");
            }
        }
    }

    private void add(Row row, Nodes nodes, Skipped unmatched) {
        String sourceId = Ids.of(row.cell(ends.source()));
        String targetId = Ids.of(row.cell(ends.target()));
        Optional<String> absent = Stream.of(sourceId, targetId)
                .filter(id -> Ids.meansNone(id) && !nodes.isListed(id))
                .findFirst();
        if (absent.isPresent()) {
            unmatched.add(row, absent.get());
            return;
        }
        Optional<Integer> source = nodes.find(sheet.headings().get(ends.source()), sourceId);
        Optional<Integer> target = nodes.find(sheet.headings().get(ends.target()), targetId);
        if (source.isEmpty() || target.isEmpty()) {
            unmatched.add(row, source.isEmpty() ? sourceId : targetId);
            return;
        }
        all.add(new CsvGraph.Relationship(
                source.get(),
                target.get(),
                typeColumn.map(row::cell).filter(type -> !type.isEmpty()).orElse(USUAL_TYPE),
                Map.copyOf(columns.of(row))));
    }

    List<CsvGraph.Relationship> all() {
        return all;
    }

    Optional<String> weight() {
        return weight;
    }
}
