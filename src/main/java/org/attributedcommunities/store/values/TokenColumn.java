package org.attributedcommunities.store.values;

import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.store.values.text.Language;
import org.jspecify.annotations.Nullable;

/** Builds the column of a categorical, tag or text attribute. Tokens are numbered in alphabetical order. */
final class TokenColumn {
    /** A word that only one node has cannot link two. */
    private static final int LEAST_WORD_COUNT = 2;

    /** An upper estimate for a spelling, its token and their entries in the maps, without their letters. */
    private static final int BYTES_PER_SPELLING = 310;
    /** Derived: an array without its entries, and the reference to it. */
    private static final int BYTES_PER_ROW = 24;

    private final StoredColumn column;
    private final Attribute.Type type;
    private final Map<String, Spelling> spellings = new HashMap<>();
    /** Spares lists of ids the way through text. */
    private final Long2ObjectOpenHashMap<Spelling> numberSpellings =
            new Long2ObjectOpenHashMap<>(0, Hash.VERY_FAST_LOAD_FACTOR);

    private final Map<String, Token> tokens = new TreeMap<>();
    private final TextMemory texts;
    /** Only for text. */
    private final Optional<Wording> wording;
    /** Stands for all stop words, and is never numbered. */
    private final Token ignored = new Token(-1);

    private final IntArrayList row = new IntArrayList();
    private long textsRead;

    private static final class Token {
        /** How many were seen before it. */
        final int sighting;

        @Nullable
        Spelling commonest;

        int holders;
        int lastHolder = -1;
        int placeInRow;
        int number = -1;

        Token(int sighting) {
            this.sighting = sighting;
        }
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
        column.memory().claim(BYTES_PER_ROW * (long) column.size());
        // Each row has its tokens in order of first sight, for text each followed by its uses.
        int[][] held = new int[column.size()][];
        BitSet missing = new BitSet();
        for (int node = 0; node < held.length; node++) {
            column.job().checkAt(node);
            Object value = column.values()[node];
            missing.set(node, value == null);
            held[node] = value == null ? IntArrays.EMPTY_ARRAY : read(value, node);
        }
        List<String> labels = numberTokens();
        return new Attribute.Tokens(
                column.spec().name(),
                type,
                column.spec().weight(),
                labels,
                numbered(held, labels.size()),
                missing,
                wording.stream()
                        .flatMap(words -> words.languages.stream())
                        .map(Language::code)
                        .toList());
    }

    /** Takes the tags or words one at a time, because a single value may hold millions. */
    private int[] read(Object value, int node) {
        row.clear();
        if (value instanceof long[] numbers && wording.isEmpty()) {
            for (long number : numbers) {
                Spelling spelling = numberSpellings.get(number);
                if (spelling == null) {
                    spelling = spellingOf(Long.toString(number));
                    numberSpellings.put(number, spelling);
                }
                count(spelling, node);
            }
        } else {
            Consumer<String> counter = text -> count(spellingOf(text), node);
            for (Object item : StoredValue.items(value)) {
                if (wording.isPresent()) {
                    wording.get().analyser.forEachWord(StoredValue.text(item), counter);
                } else {
                    counter.accept(StoredValue.text(item));
                }
            }
        }
        // Once for this copy, and once for the finished column.
        column.memory().claim(8L * row.size());
        return row.toIntArray();
    }

    private Spelling spellingOf(String text) {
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
                    key.map(known -> tokens.computeIfAbsent(known, first -> new Token(tokens.size())))
                            .orElse(ignored));
            spellings.put(text, spelling);
        }
        return spelling;
    }

    private void count(Spelling spelling, int node) {
        column.job().checkAt(++textsRead);
        spelling.uses++;
        Token token = spelling.token;
        if (token.sighting >= 0 && token.lastHolder != node) {
            token.lastHolder = node;
            token.holders++;
            token.placeInRow = row.size();
            row.add(token.sighting);
            if (wording.isPresent()) {
                row.add(1);
            }
        } else if (token.sighting >= 0 && wording.isPresent()) {
            row.elements()[token.placeInRow + 1]++;
        }
    }

    /** The rows with the tokens that were kept, by their numbers. */
    private SparseRows numbered(int[][] held, int width) {
        int[] numbers = new int[tokens.size()];
        tokens.values().forEach(token -> numbers[token.sighting] = token.number);
        int stride = wording.isPresent() ? 2 : 1;
        List<LongArrayList> scratch = column.job().perWorker(LongArrayList::new);
        return SparseRows.filled(
                held.length,
                width,
                wording.isPresent(),
                node -> {
                    int size = 0;
                    for (int at = 0; at < held[node].length; at += stride) {
                        size += numbers[held[node][at]] >= 0 ? 1 : 0;
                    }
                    return size;
                },
                (worker, node, rows) -> {
                    LongArrayList entries = scratch.get(worker);
                    entries.clear();
                    for (int at = 0; at < held[node].length; at += stride) {
                        if (numbers[held[node][at]] >= 0) {
                            entries.add((long) numbers[held[node][at]] << 32 | held[node][at + stride - 1]);
                        }
                    }
                    Arrays.sort(entries.elements(), 0, entries.size());
                    for (int i = 0; i < entries.size(); i++) {
                        rows.set(rows.start(node) + i, (int) (entries.getLong(i) >>> 32), (int) entries.getLong(i));
                    }
                },
                column.job());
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
