package org.attributedcommunities.demo.csv;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.store.values.Literals;
import org.attributedcommunities.store.values.StoredValue;
import org.jspecify.annotations.Nullable;
import org.neo4j.exceptions.Neo4jException;
import org.neo4j.values.storable.PointValue;

/** Gives the cells of a sheet their types. Dates and booleans stay strings, which the plugin reads as what they spell. */
final class Columns {
    /** A column is one of numbers if this share of its cells are. The plugin reports the others. */
    private static final double NUMERIC_SHARE = 0.8;

    private final Sheet sheet;
    private final List<Integer> columns;
    private final Optional<Numerals> given;
    private final Consumer<String> notes;
    private final Map<String, Function<Row, @Nullable Object>> readers = new LinkedHashMap<>();

    /** Reads all but the {@code keys}. The {@code given} numerals settle what the file leaves open. */
    Columns(Sheet sheet, Set<Integer> keys, Optional<Numerals> given, Consumer<String> notes) {
        this.sheet = sheet;
        this.given = given;
        this.notes = notes;
        columns = IntStream.range(0, sheet.headings().size())
                .filter(at -> !keys.contains(at)
                        && sheet.headings().get(at).isProperty()
                        && cells(at).findAny().isPresent())
                .boxed()
                .toList();
        for (int at : columns) {
            Function<String, Object> reader = reader(at);
            if (readers.put(name(at), row -> row.cell(at).isEmpty() ? null : read(reader, row, at)) != null) {
                throw sheet.error(sheet.header(), "has two columns called '" + name(at) + "'. Rename one.");
            }
        }
    }

    Set<String> names() {
        return readers.keySet();
    }

    Map<String, Object> of(Row row) {
        Map<String, Object> properties = new HashMap<>();
        readers.forEach((name, reader) -> properties.computeIfAbsent(name, absent -> reader.apply(row)));
        return properties;
    }

    private String name(int at) {
        String name = sheet.headings().get(at).name();
        return name.isEmpty() ? "column" + (at + 1) : name;
    }

    private Stream<String> cells(int at) {
        return sheet.rows().stream().map(row -> row.cell(at)).filter(cell -> !cell.isEmpty());
    }

    private Object read(Function<String, Object> reader, Row row, int at) {
        try {
            return reader.apply(row.cell(at));
        } catch (NumberFormatException | Neo4jException unreadable) {
            throw sheet.error(
                    row,
                    "has " + StoredValue.show(row.cell(at)) + " under '" + name(at) + "', which is not the "
                            + sheet.headings().get(at).type()
                            + " that the header declares. Correct it, or leave the type out.");
        }
    }

    private Function<String, Object> reader(int at) {
        Heading heading = sheet.headings().get(at);
        if (heading.isList()) {
            return list(at, ";", heading.isNumeric());
        }
        if (heading.type().equals("point")) {
            return PointValue::parse;
        }
        if (heading.isNumeric()) {
            Numerals numerals = numerals(at);
            return cell -> numerals.reads(cell)
                    ? numerals.parse(cell)
                    : Literals.number(cell).orElseGet(() -> nonFinite(cell));
        }
        if (!heading.type().isEmpty()) {
            return cell -> cell;
        }
        if (isNumeric(at)) {
            Numerals numerals = numerals(at);
            return cell -> numerals.reads(cell) ? numerals.parse(cell) : cell;
        }
        return Lists.markOf(cells(at))
                .map(mark -> {
                    notes.accept("'" + name(at) + "' was read as lists, split at '" + mark + "'. The heading "
                            + name(at) + ":string keeps its cells whole.");
                    return list(
                            at,
                            mark,
                            Lists.areDecimals(cells(at)
                                    .flatMap(cell -> Lists.items(cell, mark))
                                    .toList()));
                })
                .orElse(cell -> cell);
    }

    private static Double nonFinite(String cell) {
        if (!Set.of("NaN", "Infinity", "-Infinity").contains(cell)) {
            throw new NumberFormatException(cell);
        }
        return Double.valueOf(cell);
    }

    private boolean isNumeric(int at) {
        return cells(at).noneMatch(Numerals::isCode)
                && cells(at).filter(Numerals::isOne).count()
                        >= NUMERIC_SHARE * cells(at).count();
    }

    private Set<Numerals> proven(int at) {
        return cells(at).flatMap(cell -> Numerals.provenBy(cell).stream()).collect(Collectors.toSet());
    }

    /** What the column proves, or else the user says, or else the other columns prove. */
    private Numerals numerals(int at) {
        Set<Numerals> own = proven(at);
        if (own.size() > 1) {
            throw doubt(
                    at,
                    cell -> Numerals.COMMA.reads(cell) && !Numerals.POINT.reads(cell),
                    "but other cells there have a decimal point. Write all in one way.");
        }
        if (!own.isEmpty() || cells(at).noneMatch(Numerals::isAmbiguous)) {
            return own.stream().findAny().orElse(Numerals.POINT);
        }
        if (given.isPresent()) {
            return given.get();
        }
        Set<Numerals> others = columns.stream()
                .filter(this::isNumeric)
                .flatMap(other -> proven(other).stream())
                .collect(Collectors.toSet());

        if (others.equals(Set.of(Numerals.COMMA))
                || (others.size() == 1 && cells(at).anyMatch(cell -> cell.contains(",")))) {
            Numerals usual = others.iterator().next();
            String example = cells(at).filter(Numerals::isAmbiguous).findFirst().orElseThrow();
            notes.accept("'" + example + "' under '" + name(at) + "' was read as " + usual.parse(example)
                    + ", by the marks in other columns. -Ddecimal changes that.");
            return usual;
        }
        // Semicolons are the separator where the comma marks decimals, so there a point may group thousands.
        if ((sheet.separator() != ';' || others.size() == 1) && cells(at).noneMatch(cell -> cell.contains(","))) {
            return Numerals.POINT;
        }
        throw doubt(
                at,
                Numerals::isAmbiguous,
                "whose mark may set off decimals or thousands. Pass -Ddecimal=comma or -Ddecimal=point.");
    }

    private BadInput doubt(int at, Predicate<String> isCause, String why) {
        Row row = sheet.rows().stream()
                .filter(one -> isCause.test(one.cell(at)))
                .findFirst()
                .orElseThrow();
        return sheet.error(row, "has '" + row.cell(at) + "' under '" + name(at) + "', " + why);
    }

    private Function<String, Object> list(int at, String mark, boolean isNumeric) {
        if (isNumeric
                && !Set.of("byte", "short", "int", "long")
                        .contains(sheet.headings().get(at).type())) {
            return cell ->
                    Lists.items(cell, mark).mapToDouble(Double::parseDouble).toArray();
        }
        return cell -> isNumeric
                ? Lists.items(cell, mark).mapToLong(Long::parseLong).toArray()
                : Lists.items(cell, mark).toArray(String[]::new);
    }
}
