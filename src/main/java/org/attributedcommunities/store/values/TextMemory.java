package org.attributedcommunities.store.values;

import java.util.function.UnaryOperator;
import org.attributedcommunities.core.compute.MemoryBudget;
import org.attributedcommunities.core.names.Names;

/** Cleans and folds stored strings, with a claim for the copies that this makes. One string can be a whole book. */
public final class TextMemory {
    /** The copies of a shorter string fit in the slack of any claim. */
    private static final int LONG = 4096;
    /** A growing buffer, its predecessor and the result, at one byte for each letter. */
    private static final int ASCII_BYTES = 4;
    /** The same at two bytes, after composing, which can make three letters of one. Real text hardly grows. */
    private static final int CLEANING_BYTES = 10;
    /** Folding spells out ligatures, the longest as 18 letters. */
    private static final int FOLDING_BYTES = 18 * 8;

    private final MemoryBudget memory;

    public TextMemory(MemoryBudget memory) {
        this.memory = memory;
    }

    public String clean(String text) {
        return apply(Names::clean, text, CLEANING_BYTES);
    }

    String fold(String text) {
        return apply(Names::fold, text, FOLDING_BYTES);
    }

    private String apply(UnaryOperator<String> change, String text, int bytesPerOtherLetter) {
        if (text.length() < LONG) {
            return change.apply(text);
        }
        long others = 0;
        for (int i = 0; i < text.length(); i++) {
            others += text.charAt(i) > 127 ? 1 : 0;
        }
        long bytes =
                (others == 0 ? ASCII_BYTES : CLEANING_BYTES) * (text.length() - others) + bytesPerOtherLetter * others;
        memory.claim(bytes);
        String changed = change.apply(text);
        memory.release(bytes);
        return changed;
    }
}
