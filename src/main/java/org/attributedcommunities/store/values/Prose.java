package org.attributedcommunities.store.values;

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
        long numbered = 0;
        for (Map.Entry<String, Integer> entry : counts.entrySet()) {
            column.job().check();
            words += entry.getValue() * wordCount(entry.getKey());
            lists += entry.getKey().contains(";") || entry.getKey().contains("|") ? entry.getValue() : 0;
            nodes += entry.getValue();
            numbered += entry.getKey().chars().anyMatch(Character::isDigit) ? entry.getValue() : 0;
        }
        boolean mostlyDifferent = 2L * counts.size() > nodes;
        double least = mostlyDifferent && 2 * lists < nodes ? PHRASE_WORDS : SENTENCE_WORDS;
        if (words < least * nodes) {
            return false;
        }
        if (column.isNamedWhole()) {
            // Addresses and the names of firms are long too, but are named whole to be matched exactly.
            return settleWhole(mostlyDifferent && words >= SENTENCE_WORDS * nodes && 2 * numbered < nodes, column);
        }
        if (!mostlyDifferent) {
            column.warn("holds sentences, which were read as words although they repeat. Settle it with "
                    + column.spec().with("type: 'text'") + " or 'categorical'.");
        }
        return true;
    }

    private static boolean settleWhole(boolean isText, StoredColumn column) {
        if (!column.named().takesWholeText()) {
            return false;
        }
        column.warn((isText
                        ? "holds sentences, which were compared by their words."
                        : "holds phrases, which were compared as categories.")
                + " Settle it with " + column.spec().with("type: 'text'") + " or 'categorical'.");
        return isText;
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
