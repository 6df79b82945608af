package org.attributedcommunities.core.names;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Compares names and values as people mean them, and suggests what a mistyped one may have been. */
public final class Names {

    private static final DamerauLevenshteinDistance EDITS = new DamerauLevenshteinDistance();

    /** The distance costs the product of the lengths, and nobody types a longer name. */
    private static final int LONGEST_COMPARED = 200;

    /** What may follow the name of a property. */
    private static final Pattern PART = Pattern.compile("\\z|[=\\[]| ?[<>]");

    private Names() {}

    /** Composed, trimmed, and with each run of white space as one space. */
    public static String clean(String text) {
        if (isClean(text)) {
            return text;
        }
        String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
        StringBuilder cleaned = new StringBuilder(composed.length());
        boolean inGap = false;
        for (int i = 0; i < composed.length(); i++) {
            boolean space = isSpace(composed.charAt(i));
            if (!space || !inGap) {
                cleaned.append(space ? ' ' : composed.charAt(i));
            }
            inGap = space;
        }
        return cleaned.toString().strip();
    }

    /** Printable ASCII, with single spaces between its words. */
    private static boolean isClean(String text) {
        char previous = ' ';
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter < ' ' || letter > '~' || (letter == ' ' && previous == ' ')) {
                return false;
            }
            previous = letter;
        }
        return previous != ' ';
    }

    private static boolean isSpace(char letter) {
        return (letter >= '\t' && letter <= '\r')
                || Character.isSpaceChar(letter)
                || letter == '\uFEFF'
                || letter == '\u200B';
    }

    /** The same for all spellings that differ only in case, spacing or Unicode form, in any default locale. */
    public static String fold(String text) {
        return Normalizer.normalize(clean(text), Normalizer.Form.NFKC)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }

    /** Whether a name such as 'age', 'bio=jazz', 'age>=65' or 'embedding[3]' is that of the property, or of a part of it. */
    public static boolean refersTo(String name, String property) {
        String whole = fold(property);
        String given = fold(name);
        return given.startsWith(whole)
                && PART.matcher(given).region(whole.length(), given.length()).lookingAt();
    }

    /** A sentence with the nearest known name, or nothing when none is near. It starts with a space. */
    public static String suggestion(String given, Collection<String> known) {
        String wanted = fold(given);
        ToIntFunction<String> distance = name -> fold(name).startsWith(wanted) || wanted.startsWith(fold(name))
                ? Math.min(2, distance(wanted, fold(name)))
                : distance(wanted, fold(name));
        return known.stream()
                .filter(name -> distance.applyAsInt(name) <= Math.max(2, wanted.length() / 3))
                .min(Comparator.comparingInt(distance).thenComparing(Comparator.naturalOrder()))
                .map(name -> " Did you mean '" + name + "'?")
                .orElse("");
    }

    /** The edit distance, in which swapping two neighbouring letters is one edit. */
    private static int distance(String first, String second) {
        return Math.max(first.length(), second.length()) > LONGEST_COMPARED
                ? Integer.MAX_VALUE
                : EDITS.apply(first, second);
    }

    /** The first of the things that has the name in any letter case, unless one has it exactly. */
    public static <T> Optional<T> lookUp(String name, Stream<T> things, Function<T, String> nameOf) {
        String folded = fold(name);
        return things.filter(thing -> fold(nameOf.apply(thing)).equals(folded))
                .min(Comparator.comparing(thing -> !nameOf.apply(thing).equals(name)));
    }

    /** Shortens a text at a space if there is one near, and never within a character. */
    public static String cut(String text, int letters) {
        if (text.length() <= letters) {
            return text;
        }
        int space = text.lastIndexOf(' ', letters - 1);
        int end = space > letters / 2 ? space : letters - 1;
        return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + "…";
    }
}
