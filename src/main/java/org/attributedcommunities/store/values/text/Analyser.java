package org.attributedcommunities.store.values.text;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the words of a text, and says which of them count as one. One instance serves one thread. */
public final class Analyser {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}\\p{M}]{2,}|\\p{IsHan}|\\p{IsHangul}");

    private final Set<String> stopWords = new HashSet<>();
    /** The caller's stop words, which go in all their forms. */
    private final Set<String> stopStems = new HashSet<>();

    private final boolean knowsGrammar;
    private final Terms splitter;
    private final Terms stemmer;
    private final Matcher words = WORD.matcher("");

    /** The stop words of all the {@code languages} are dropped, and the first one's stemmer is used. */
    public Analyser(List<Language> languages, List<String> furtherStopWords) {
        knowsGrammar = languages.get(0) != Language.NONE;
        splitter = Terms.splitting(!knowsGrammar);
        stemmer = Terms.stemming(languages.get(0));
        languages.forEach(language -> stopWords.addAll(language.stopWords()));
        furtherStopWords.forEach(text -> forEachWord(text, word -> stopStems.add(stem(StopWords.comparable(word)))));
    }

    /** Hands over the words as they are spelled, one at a time, because a single text may hold millions. */
    public void forEachWord(String text, Consumer<String> sink) {
        splitter.forEach(text, term -> {
            if (isPlainWord(term)) {
                sink.accept(term);
            } else if (!isStopWord(term)) {
                // Lucene keeps "l'école" and "Ada's" whole. A contraction such as "don't" has been dropped whole.
                for (words.reset(term); words.find(); ) {
                    sink.accept(words.group());
                }
            }
        });
    }

    /** By the languages' lists. */
    public boolean isStopWord(String word) {
        return stopWords.contains(StopWords.comparable(word));
    }

    private static boolean isPlainWord(String term) {
        for (int i = 0; i < term.length(); i++) {
            if (!Character.isLetterOrDigit(term.charAt(i))) {
                return false;
            }
        }
        return term.length() > 1;
    }

    /** What all forms of the word have in common. Empty for a stop word. */
    public Optional<String> key(String word, boolean caseSensitive) {
        String comparable = StopWords.comparable(word);
        if (stopWords.contains(comparable) || (knowsGrammar && StopWords.isFunctionPair(comparable))) {
            return Optional.empty();
        }
        String stem = stem(comparable);
        return stopStems.contains(stem) ? Optional.empty() : Optional.of(caseSensitive ? stem(word) : stem);
    }

    private String stem(String word) {
        StringBuilder stem = new StringBuilder();
        stemmer.forEach(word, stem::append);
        return stem.toString();
    }
}
