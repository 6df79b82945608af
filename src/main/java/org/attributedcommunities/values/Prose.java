package org.attributedcommunities.values;

import java.util.Map;

/** Tells text from categories, in a column of strings. */
final class Prose {
    /** Strings of this many words on average are text. */
    private static final int SENTENCE_WORDS = 6;
    /** So are those of this many where they mostly differ, because as categories they would join no nodes. */
    private static final double PHRASE_WORDS = 2.5;

    private Prose() {}

    /** {@code counts} has the nodes that hold each string. It warns where they could be long categories. */
    static boolean isIn(Map<String, Integer> counts, StoredColumn column) {
        double words = 0;
        long lists = 0;
        long nodes = 0;
        for (Map.Entry<String, Integer> entry : counts.entrySet()) {
            column.job().check();
            words += entry.getValue() * wordCount(entry.getKey());
            lists += entry.getKey().contains(";") || entry.getKey().contains("|") ? entry.getValue() : 0;
            nodes += entry.getValue();
        }
        boolean mostlyDifferent = 2L * counts.size() > nodes;
        double least = mostlyDifferent && 2 * lists < nodes ? PHRASE_WORDS : SENTENCE_WORDS;
        if (words < least * nodes || column.isNamedWhole()) {
            return false;
        }
        if (!mostlyDifferent) {
            column.warn("holds sentences, which were read as words although they repeat. Settle it with "
                    + column.spec().with("type: 'text'") + " or 'categorical'.");
        }
        return true;
    }

    /** In scripts without spaces, a few letters count as a word. One long text counts as no more than two sentences. */
    private static double wordCount(String text) {
        double words = 1;
        for (int i = 0; i < text.length() && words < 2 * SENTENCE_WORDS; i++) {
            char letter = text.charAt(i);
            boolean kana = letter >= '\u3040' && letter <= '\u30ff';
            words += letter == ' ' ? 1 : kana ? 0.25 : Character.isIdeographic(letter) ? 0.4 : 0;
        }
        return words;
    }
}
