package org.attributedcommunities.store.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import org.attributedcommunities.core.names.Names;
import org.attributedcommunities.store.values.text.Analyser;
import org.attributedcommunities.store.values.text.Language;
import org.attributedcommunities.store.values.text.LanguageDetection;

/** Which words of a text attribute are one token, and which are left out. */
final class Wording {
    /** The values from which the language is detected. A limit on time. */
    private static final int SAMPLE = 300;

    final List<Language> languages;
    final Analyser analyser;
    private final boolean caseSensitive;
    /** The key of each word that the call names. Such a word is never a stop word, and never one with another. */
    private final Map<String, String> namedKeys = new HashMap<>();

    Wording(StoredColumn column) {
        AttributeSpec spec = column.spec();
        languages = spec.language().map(List::of).orElseGet(() -> LanguageDetection.of(sample(column)));
        analyser = new Analyser(languages, spec.stopWords());
        caseSensitive = spec.caseSensitive();
        for (String word : new TreeSet<>(column.namedTokens())) {
            namedKeys.put(
                    word,
                    analyser.key(word, false)
                            .filter(key -> !namedKeys.containsValue(key))
                            .orElse("=" + word));
        }
    }

    private static List<String> sample(StoredColumn column) {
        long present = Arrays.stream(column.values()).filter(Objects::nonNull).count();
        List<String> sample = new ArrayList<>();
        long seen = 0;
        for (Object value : column.values()) {
            if (value != null && seen++ % (present / SAMPLE + 1) == 0) {
                StoredValue.items(value).stream()
                        .limit(1)
                        .map(StoredValue::text)
                        .forEach(sample::add);
            }
        }
        return sample;
    }

    /** Empty for a word that is left out. */
    Optional<String> key(String word) {
        if (!isNamed(word)) {
            return analyser.key(word, caseSensitive);
        }
        return Optional.of(caseSensitive ? "=" + word : Objects.requireNonNull(namedKeys.get(Names.fold(word))));
    }

    boolean isNamed(String word) {
        return !namedKeys.isEmpty() && namedKeys.containsKey(Names.fold(word));
    }
}
