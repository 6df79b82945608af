package org.attributedcommunities.projection;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.attributedcommunities.graph.Attribute;
import org.attributedcommunities.graph.Names;
import org.attributedcommunities.graph.SparseRows;
import org.jspecify.annotations.Nullable;

/** Builds the column of a categorical, tag or text attribute. Tokens are numbered in alphabetical order. */
final class TokenColumn {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}\\p{M}]{2,}");
    /** A word that only one node has cannot link two. */
    private static final int LEAST_WORD_COUNT = 2;

    private static final int BYTES_PER_SPELLING = 320;

    private final RawColumn column;
    private final Attribute.Type type;
    private final Map<String, Spelling> spellings = new HashMap<>();
    private final Map<String, Token> tokens = new TreeMap<>();

    private static final class Token {
        @Nullable
        Spelling commonest;

        int holders;
        int lastHolder = -1;
        int number = -1;
    }

    private static final class Spelling {
        final String text;
        final Token token;
        int uses;

        Spelling(String text, Token token) {
            this.text = text;
            this.token = token;
        }
    }

    private TokenColumn(RawColumn column, Attribute.Type type) {
        this.column = column;
        this.type = type;
    }

    static Attribute of(RawColumn column, Attribute.Type type) {
        return new TokenColumn(column, type).build();
    }

    private Attribute build() {
        long entries = 0;
        for (int node = 0; node < column.size(); node++) {
            for (String text : texts(node)) {
                entries += count(text, node) ? 1 : 0;
            }
        }
        List<String> labels = numberTokens();
        column.reading().memory().claim(8 * entries);
        SparseRows.Builder rows = new SparseRows.Builder(column.size(), entries, type == Attribute.Type.TEXT);
        BitSet missing = new BitSet();
        IntArrayList held = new IntArrayList();
        for (int node = 0; node < column.size(); node++) {
            missing.set(node, column.values()[node] == null);
            held.clear();
            for (String text : texts(node)) {
                held.add(Objects.requireNonNull(spellings.get(text)).token.number);
            }
            held.sort(null);
            for (int i = 0, first = 0; i < held.size(); i++) {
                if (i + 1 == held.size() || held.getInt(i + 1) != held.getInt(i)) {
                    if (held.getInt(i) >= 0) {
                        rows.add(held.getInt(i), i + 1 - first);
                    }
                    first = i + 1;
                }
            }
            rows.endRow();
        }
        return new Attribute.Tokens(
                column.spec().name(), type, column.spec().weight(), labels, rows.build(labels.size()), missing);
    }

    private List<String> texts(int node) {
        column.reading().job().checkAt(node);
        Object value = column.values()[node];
        if (value == null) {
            return List.of();
        }
        List<String> items = value instanceof String[] strings
                ? Arrays.asList(strings)
                : StoredValue.items(value).stream().map(StoredValue::text).toList();
        return type == Attribute.Type.TEXT
                ? items.stream()
                        .flatMap(item -> WORD.matcher(item).results().map(MatchResult::group))
                        .toList()
                : items;
    }

    /** Returns whether the node did not hold the token before. */
    private boolean count(String text, int node) {
        Spelling spelling = spellings.get(text);
        if (spelling == null) {
            column.reading().memory().claim(BYTES_PER_SPELLING);
            spelling = new Spelling(
                    text,
                    tokens.computeIfAbsent(
                            column.spec().caseSensitive() ? text : Names.fold(text), key -> new Token()));
            spellings.put(text, spelling);
        }
        spelling.uses++;
        boolean first = spelling.token.lastHolder != node;
        spelling.token.holders += first ? 1 : 0;
        spelling.token.lastHolder = node;
        return first;
    }

    private List<String> numberTokens() {
        for (Spelling spelling : spellings.values()) {
            Spelling rival = spelling.token.commonest;
            if (rival == null
                    || spelling.uses > rival.uses
                    || (spelling.uses == rival.uses && spelling.text.compareTo(rival.text) < 0)) {
                spelling.token.commonest = spelling;
            }
        }
        int least = column.spec().minCount().orElse(type == Attribute.Type.TEXT ? LEAST_WORD_COUNT : 1);
        List<String> labels = new ArrayList<>();
        for (Token token : tokens.values()) {
            if (token.holders >= least) {
                token.number = labels.size();
                labels.add(column.spec().name() + "=" + Objects.requireNonNull(token.commonest).text);
            }
        }
        return labels;
    }
}
