package org.attributedcommunities.store.values.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.WordlistLoader;
import org.apache.lucene.analysis.snowball.SnowballFilter;
import org.attributedcommunities.core.names.Names;

/** Lucene's lists of stop words, and ours where it has none. */
final class StopWords {
    /** Function words that Snowball's lists leave out, many of them because they are nouns too. */
    private static final Map<String, String> MORE = Map.of(
            "english", """
                    will shall can may might must also however thus therefore although though whether whose via upon
                    within without among amongst toward towards across per onto since yet just either neither every
                    another many much often using etc""",
            "french", """
                    est son être avoir été étant sommes as avions fut dont très plus aussi tout tous toute toutes comme
                    chez entre sous vers car donc si peut où""",
            "spanish", "ser estar haber tener son era fue sido siendo puede cada tras según así aunque además",
            "portuguese", "é ser ter estar são sido pode cada sobre onde ainda assim",
            "italian", "essere avere stato stata stati molto ogni può tra fra dopo",
            "german", "wurde wurden worden sowie beim mehr seit dass",
            "russian", "это этих также который которая которое которые которых является очень свой своей");

    private static final String POLISH = """
            w z i o a na do od po za we ze dla bez nad pod przy przez oraz lub albo ale czy nie tak to ten ta te tego
            tej tym tych się jest są był była było być ma mają że aby jak jako już tylko także też bardzo co który
            która które których jego jej ich on ona ono oni my wy ja ty""";

    private static final String UKRAINIAN = """
            і й та в у з із зі на до від по за для без над під при про через або але чи не ні так це цей ця ці той є
            був була було були бути що щоб як вже також дуже який яка яке які його її їх він вона воно вони ми ви я ти""";

    /** A pair of characters that holds a Chinese particle or pronoun, or a Korean ending. */
    private static final Pattern FUNCTION_PAIR =
            Pattern.compile(".?[的了是我你他她它们們这這].?|一[个個]|.[은는을를에다]|에서|으로|하고|그리|리고|또한|하지|지만|하는|[습합입]니");

    private static final Pattern MARKS = Pattern.compile("\\p{M}");

    private StopWords() {}

    static CharArraySet snowball(String language) {
        try (InputStream list =
                Objects.requireNonNull(SnowballFilter.class.getResourceAsStream(language + "_stop.txt"))) {
            CharArraySet words = listed(MORE.getOrDefault(language, ""));
            words.addAll(WordlistLoader.getSnowballWordSet(list));
            return words;
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }

    static CharArraySet english() {
        return snowball("english");
    }

    static CharArraySet polish() {
        return listed(POLISH);
    }

    static CharArraySet ukrainian() {
        return listed(UKRAINIAN);
    }

    private static CharArraySet listed(String words) {
        return new CharArraySet(Pattern.compile("\\s").splitAsStream(words).toList(), false);
    }

    static boolean isFunctionPair(String word) {
        return word.length() <= 2 && FUNCTION_PAIR.matcher(word).matches();
    }

    static Set<String> comparable(CharArraySet list) {
        return list.stream().map(word -> comparable(new String((char[]) word))).collect(Collectors.toUnmodifiableSet());
    }

    /** Folded, with a plain apostrophe and Russian е. Lucene's Greek list and stemmer also expect no accents and one sigma. */
    static String comparable(String word) {
        String folded = Names.fold(word).replace('’', '\'').replace('ё', 'е');
        return folded.isEmpty() || Character.UnicodeScript.of(folded.codePointAt(0)) != Character.UnicodeScript.GREEK
                ? folded
                : MARKS.matcher(Normalizer.normalize(folded, Normalizer.Form.NFD))
                        .replaceAll("")
                        .replace('ς', 'σ');
    }
}
