package org.attributedcommunities.demo.csv;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.attributedcommunities.store.values.Literals;

/** Lists within cells: between marks, or in brackets as Python, NumPy and JSON print them. */
final class Lists {
    /** The cells that decide whether a column holds lists. */
    private static final int SAMPLED_CELLS = 2000;
    /** A mark that fewer than one in this many cells have is a slip. */
    private static final int RARE = 50;
    /** Longer items are sentences. */
    private static final int ITEM_LETTERS = 30;

    private static final Pattern BRACKETS = Pattern.compile("^\\[(.*)]$", Pattern.DOTALL);
    private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");

    private Lists() {}

    /** Lists are in brackets, or are vectors, or have short items that recur. */
    static Optional<String> markOf(Stream<String> cells) {
        List<String> sample = cells.limit(SAMPLED_CELLS).toList();
        if (sample.stream().allMatch(BRACKETS.asMatchPredicate())) {
            return Optional.of(
                    areDecimals(sample.stream()
                                    .flatMap(cell -> items(cell, " "))
                                    .toList())
                            ? " "
                            : ",");
        }
        return Stream.of(";", "|")
                .filter(mark -> {
                    List<String> items =
                            sample.stream().flatMap(cell -> items(cell, mark)).toList();
                    boolean recur = 2 * items.stream().distinct().count() <= items.size()
                            && items.stream().mapToInt(String::length).average().orElse(0) <= ITEM_LETTERS;
                    return sample.stream().filter(cell -> cell.contains(mark)).count() > sample.size() / RARE
                            && (recur || areDecimals(items));
                })
                .findFirst();
    }

    static boolean areDecimals(List<String> items) {
        return items.stream().allMatch(item -> Literals.number(item).isPresent())
                && items.stream().anyMatch(item -> item.contains("."));
    }

    /** An item in quotation marks may hold the mark. */
    static Stream<String> items(String cell, String mark) {
        String inner = BRACKETS.matcher(cell).replaceFirst("$1");
        boolean allQuoted = !inner.equals(cell)
                && QUOTED.matcher(inner).replaceAll("").replace(mark, "").isBlank();
        Stream<String> items = allQuoted
                ? QUOTED.matcher(inner).results().map(item -> item.group(item.group(1) == null ? 2 : 1))
                : Arrays.stream(StringUtils.splitByWholeSeparator(inner, mark));
        return items.map(String::strip).filter(item -> !item.isEmpty());
    }
}
