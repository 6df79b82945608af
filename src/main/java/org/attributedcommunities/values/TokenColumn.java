package org.attributedcommunities.values;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.Attribute;
import org.attributedcommunities.graph.SparseRows;
import org.attributedcommunities.text.Language;
import org.jspecify.annotations.Nullable;

/** Builds the column of a categorical, tag or text attribute. Tokens are numbered in alphabetical order. */
final class TokenColumn {
    /** A word that only one node has cannot link two. */
    private static final int LEAST_WORD_COUNT = 2;

    /** An upper estimate for a spelling, its token and their entries in the maps, without their letters. */
    private static final int BYTES_PER_SPELLING = 280;

    private final StoredColumn column;
    private final Attribute.Type type;
    private final Map<String, Spelling> spellings = new HashMap<>();
    private final Map<String, Token> tokens = new TreeMap<>();
    private final TextMemory texts;
    /** Only for text. */
    private final Optional<Wording> wording;
    /** Stands for all stop words, and is never numbered. */
    private final Token ignored = new Token();

    private long entries;
    private long textsRead;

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
        long uses;

        Spelling(String text, Token token) {
            this.text = text;
            this.token = token;
        }
    }

    private TokenColumn(StoredColumn column, Attribute.Type type) {
        this.column = column;
        this.type = type;
        texts = new TextMemory(column.memory());
        wording = type == Attribute.Type.TEXT ? Optional.of(new Wording(column)) : Optional.empty();
    }

    static Attribute of(StoredColumn column, Attribute.Type type) {
        return new TokenColumn(column, type).build();
    }

    private Attribute build() {
        for (int node = 0; node < column.size(); node++) {
            forEachText(node, this::count);
        }
        List<String> labels = numberTokens();
        column.memory().claim(8 * entries);
        SparseRows.Builder rows = new SparseRows.Builder(column.size(), entries, type == Attribute.Type.TEXT);
        BitSet missing = new BitSet();
        int[] uses = new int[labels.size()];
        IntArrayList held = new IntArrayList();
        for (int node = 0; node < column.size(); node++) {
            missing.set(node, column.values()[node] == null);
            forEachText(node, (text, holder) -> {
                int token = Objects.requireNonNull(spellings.get(text)).token.number;
                if (token >= 0 && uses[token]++ == 0) {
                    held.add(token);
                }
            });
            held.sort(null);
            for (int i = 0; i < held.size(); i++) {
                rows.add(held.getInt(i), uses[held.getInt(i)]);
                uses[held.getInt(i)] = 0;
            }
            held.clear();
            rows.endRow();
        }
        return new Attribute.Tokens(
                column.spec().name(),
                type,
                column.spec().weight(),
                labels,
                rows.build(labels.size()),
                missing,
                wording.stream()
                        .flatMap(words -> words.languages.stream())
                        .map(Language::code)
                        .toList());
    }

    /** Hands over a node's tags or words one at a time, because a single value may hold millions. */
    private void forEachText(int node, ObjIntConsumer<String> sink) {
        Job job = column.job();
        job.checkAt(node);
        Object value = column.values()[node];
        Consumer<String> checked = text -> {
            job.checkAt(++textsRead);
            sink.accept(text, node);
        };
        for (Object item : value == null ? List.of() : StoredValue.items(value)) {
            if (wording.isPresent()) {
                wording.get().analyser.forEachWord(StoredValue.text(item), checked);
            } else {
                checked.accept(StoredValue.text(item));
            }
        }
    }

    private void count(String text, int node) {
        Spelling spelling = spellings.get(text);
        if (spelling == null) {
            Optional<String> key = wording.isPresent()
                    ? wording.get().key(text)
                    : Optional.of(column.spec().caseSensitive() ? text : texts.fold(text));
            // The spelling, its key and the name in results.
            column.memory()
                    .claim(BYTES_PER_SPELLING
                            + 2L * (2L * text.length() + key.orElse("").length()));
            spelling = new Spelling(
                    text,
                    key.map(known -> tokens.computeIfAbsent(known, first -> new Token()))
                            .orElse(ignored));
            spellings.put(text, spelling);
        }
        spelling.uses++;
        if (spelling.token.lastHolder != node) {
            spelling.token.lastHolder = node;
            spelling.token.holders++;
            entries++;
        }
    }

    private List<String> numberTokens() {
        // The call must find a word under the spelling that it names.
        Comparator<Spelling> preference = Comparator.<Spelling, Boolean>comparing(
                        spelling -> wording.isPresent() && wording.get().isNamed(spelling.text))
                .thenComparingLong(spelling -> spelling.uses)
                .thenComparing(spelling -> spelling.text, Comparator.reverseOrder());
        for (Spelling spelling : spellings.values()) {
            Spelling rival = spelling.token.commonest;
            if (rival == null || preference.compare(spelling, rival) > 0) {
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
