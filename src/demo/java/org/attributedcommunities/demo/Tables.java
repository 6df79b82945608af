package org.attributedcommunities.demo;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Text tables that also read as Markdown. */
public final class Tables {
    private Tables() {}

    public static String markdown(List<String> columns, List<List<String>> rows) {
        int[] widths = IntStream.range(0, columns.size())
                .map(i -> Stream.concat(Stream.of(columns), rows.stream())
                        .mapToInt(row -> row.get(i).length())
                        .max()
                        .orElseThrow())
                .toArray();
        Function<List<String>, String> line = row -> IntStream.range(0, widths.length)
                .mapToObj(i -> row.get(i) + " ".repeat(widths[i] - row.get(i).length()))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
        String rule = Arrays.stream(widths)
                .mapToObj(width -> "-".repeat(width + 2))
                .collect(Collectors.joining("|", "|", "|\n"));
        return line.apply(columns) + rule + rows.stream().map(line).collect(Collectors.joining());
    }
}
