package org.attributedcommunities.store.values.text;

import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells the languages of some texts by their stop words, and Chinese, Japanese and Korean by their scripts. */
public final class LanguageDetection {
    /** The letters that are read of each text. A limit on time. */
    private static final int LETTERS = 400;
    /**
     * Under this share of the words, texts or characters is only a trace of a language, as
     * a stray "war" or "die" is. Empirical: 0.03 to 0.08 work.
     */
    private static final double TRACE = 0.05;

    /** A language must show this many different stop words, and each further language twice as many. Empirical: 2 to 3 work. */
    private static final int LEAST_STOP_WORDS = 2;

    private LanguageDetection() {}

    /** The commonest first. English where nothing tells, as in lists of keywords. */
    public static List<Language> of(List<String> sample) {
        Terms splitter = Terms.splitting(false);
        Map<String, String> comparable = new HashMap<>();
        List<List<String>> texts = new ArrayList<>();
        for (String text : sample) {
            List<String> words = new ArrayList<>();
            splitter.forEach(
                    text.substring(0, Math.min(LETTERS, text.length())),
                    word -> words.add(comparable.computeIfAbsent(word, StopWords::comparable)));
            texts.add(words);
        }
        List<Language> found = new ArrayList<>();
        byScript(texts).ifPresent(found::add);
        found.addAll(byStopWords(texts));
        return found.isEmpty() ? List.of(Language.ENGLISH) : found;
    }

    private static Optional<Language> byScript(List<List<String>> texts) {
        Map<UnicodeScript, Long> counts = texts.stream()
                .flatMap(List::stream)
                .filter(word -> !word.isEmpty() && Character.isLetter(word.codePointAt(0)))
                .collect(Collectors.groupingBy(word -> UnicodeScript.of(word.codePointAt(0)), Collectors.counting()));
        long han = counts.getOrDefault(UnicodeScript.HAN, 0L);
        long hangul = counts.getOrDefault(UnicodeScript.HANGUL, 0L);
        long kana = counts.getOrDefault(UnicodeScript.HIRAGANA, 0L) + counts.getOrDefault(UnicodeScript.KATAKANA, 0L);
        if (2 * (han + hangul + kana)
                <= counts.values().stream().mapToLong(Long::longValue).sum()) {
            return Optional.empty();
        }
        return Optional.of(
                hangul > han + kana ? Language.KOREAN : kana > TRACE * han ? Language.JAPANESE : Language.CHINESE);
    }

    /** Takes the language with most stop words, and then looks at the texts that another one fits clearly better. */
    private static List<Language> byStopWords(List<List<String>> texts) {
        List<Language> found = new ArrayList<>();
        List<List<String>> rest = texts;
        while (!rest.isEmpty() && rest.size() >= TRACE * texts.size()) {
            List<String> words = rest.stream().flatMap(List::stream).toList();
            Language best = likeliest(words);
            long different =
                    words.stream().filter(best.stopWords()::contains).distinct().count();
            if (found.contains(best)
                    || different < (found.isEmpty() ? 1L : 2L) * LEAST_STOP_WORDS
                    || hits(best, words) < TRACE * words.size()) {
                break;
            }
            found.add(best);
            rest = rest.stream()
                    .filter(text -> hits(likeliest(text), text) >= hits(best, text) + LEAST_STOP_WORDS)
                    .toList();
        }
        return found;
    }

    private static Language likeliest(List<String> words) {
        Language best = Language.ENGLISH;
        int most = 0;
        for (Language language : Language.values()) {
            int hits = hits(language, words);
            if (hits > most) {
                best = language;
                most = hits;
            }
        }
        return best;
    }

    private static int hits(Language language, List<String> words) {
        Set<String> stopWords = language.stopWords();
        int hits = 0;
        for (String word : words) {
            hits += stopWords.contains(word) ? 1 : 0;
        }
        return hits;
    }
}
