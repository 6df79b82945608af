package org.attributedcommunities.demo.csv;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.core.compute.MemoryBudget;

/** A file as a header and the rows below it, apart from the {@code repeats} of the header. */
record Sheet(String file, char separator, Row header, List<Heading> headings, List<Row> rows, List<Row> repeats) {
    /** Derived: short cells as strings and then as properties take about this many times their bytes. */
    private static final int HEAP_PER_BYTE = 60;

    static Sheet read(Path path, boolean hasRelationships, Optional<Charset> charset, Consumer<String> notes) {
        String file = String.valueOf(path.getFileName());
        Records records = Records.of(Decoding.text(bytes(path), file, charset, notes), file, hasRelationships);
        List<Row> all = records.rows();
        if (all.isEmpty()) {
            throw new BadInput(file + " is empty. Pass a file with a header and rows.");
        }
        int at = HeaderSearch.positionIn(records, hasRelationships);
        Row header = all.get(at);
        if (at > 0) {
            notes.accept(
                    "The header of " + file + " is in line " + header.line() + ". What stands above it was skipped.");
        }
        // A long printout repeats its header, and so do files that were joined.
        Map<Boolean, List<Row>> byRepeating = all.stream()
                .skip(at + 1L)
                .collect(Collectors.partitioningBy(row -> row.cells().equals(header.cells())));
        List<Row> rows = byRepeating.get(false);
        Sheet sheet = new Sheet(
                file,
                records.separator(),
                header,
                header.cells().stream().map(Heading::of).toList(),
                rows,
                byRepeating.get(true));
        if (at > 0
                && header.hasNumber()
                && all.get(at - 1).filled() > 1
                && all.get(at - 1).line() == header.line() - 1
                && !all.get(at - 1).looksLikeComment()) {
            throw sheet.tooWide(header, all.get(at - 1));
        }
        rows.stream()
                .filter(row -> row.width() > header.cells().size())
                .findFirst()
                .ifPresent(row -> {
                    throw sheet.tooWide(row, header);
                });
        return sheet;
    }

    private static byte[] bytes(Path path) {
        if (!Files.isRegularFile(path)) {
            throw new BadInput("There is no file " + path.toAbsolutePath() + ". Check its name.");
        }
        try {
            long limit = Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE;
            if (Files.size(path) > limit) {
                throw new BadInput(
                        path + " is larger than the " + MemoryBudget.describe(limit)
                                + " that the demo can read in its heap. Load it into a server with the plugin, or allow more, as in JAVA_TOOL_OPTIONS=-Xmx16g.");
            }
            return Files.readAllBytes(path);
        } catch (IOException cause) {
            throw new BadInput(path + " cannot be read (" + cause
                    + "). Close the program that has it open, or check its permissions.");
        }
    }

    private BadInput tooWide(Row row, Row names) {
        return error(
                row,
                "has " + row.width() + " cells, but line " + names.line() + " names " + names.width()
                        + " columns. Name every column, and put quotation marks around a cell with the separator in it.");
    }

    BadInput error(Row row, String what) {
        return new BadInput("Line " + row.line() + " of " + file + " " + what);
    }

    /** The first column whose heading passes. */
    Optional<Integer> column(Predicate<Heading> test) {
        return IntStream.range(0, headings.size())
                .filter(at -> test.test(headings.get(at)))
                .boxed()
                .findFirst();
    }

    /** The same with its first row taken as data. */
    Sheet withoutHeader() {
        return new Sheet(
                file,
                separator,
                header,
                IntStream.rangeClosed(1, headings.size())
                        .mapToObj(number -> Heading.of("column" + number))
                        .toList(),
                Stream.of(List.of(header), rows, repeats)
                        .flatMap(List::stream)
                        .sorted(Comparator.comparingLong(Row::line))
                        .toList(),
                List.of());
    }

    Sheet with(List<Row> others) {
        return new Sheet(file, separator, header, headings, others, repeats);
    }
}
