package org.attributedcommunities.store.values.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.attributedcommunities.testing.Sentences;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AnalyserTest {
    private static List<String> kept(String text, Language language, String... further) {
        Analyser analyser = new Analyser(List.of(language), List.of(further));
        List<String> words = new ArrayList<>();
        analyser.forEachWord(text, words::add);
        return words.stream()
                .filter(word -> analyser.key(word, false).isPresent())
                .toList();
    }

    static List<Sentences.Sample> samples() {
        return Sentences.ALL;
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aLanguageIsDetectedItsStopWordsGoAndItsFormsAreOne(Sentences.Sample sample) {
        Language language = Language.named(sample.language()).orElseThrow();
        Analyser analyser = new Analyser(List.of(language), List.of());
        assertThat(LanguageDetection.of(List.of(sample.text()))).containsExactly(language);
        assertThat(kept(sample.text(), language)).containsAll(sample.forms()).doesNotContain(sample.stopWord());
        assertThat(kept(sample.text(), Language.NONE)).contains(sample.stopWord());
        assertThat(sample.forms().stream()
                        .map(form -> analyser.key(form, false))
                        .distinct())
                .hasSize(1);
    }

    @Test
    void everyLanguageHasASample() {
        assertThat(Arrays.stream(Language.values()).map(Language::code).filter(code -> !code.equals("none")))
                .containsExactlyInAnyOrderElementsOf(
                        Sentences.ALL.stream().map(Sentences.Sample::language).toList());
    }

    @Test
    void contractionsGoWholeAndOtherPunctuationSplits() {
        assertThat(kept("We’ll see: Ada's node.js isn't snake_case, a 3.5 or x", Language.ENGLISH))
                .containsExactly("see", "Ada", "node", "js", "snake", "case");
    }

    @Test
    void furtherStopWordsGoInAllTheirForms() {
        assertThat(kept("Papers on kilns in New York", Language.ENGLISH, "PAPER", "new york"))
                .containsExactly("kilns");
        assertThat(kept("登山，咖啡", Language.CHINESE, "咖啡")).containsExactly("登山");
    }

    @Test
    void aColumnMayMixLanguagesButAStrayWordMakesNone() {
        String english = Sentences.ALL.get(0).text();
        assertThat(LanguageDetection.of(
                        List.of(english, english, english, Sentences.ALL.get(1).text())))
                .containsExactly(Language.ENGLISH, Language.GERMAN);
        assertThat(LanguageDetection.of(List.of("war films", "cold war", "peace treaty")))
                .containsExactly(Language.ENGLISH);
    }

    @Test
    void aLanguageGoesByItsCodeOrItsName() {
        assertThat(Stream.of("pt", "PT-br", "pt_PT", "Portuguese").map(Language::named))
                .containsOnly(Optional.of(Language.PORTUGUESE));
    }

    @Test
    void auxiliariesThatSnowballKeepsGoToo() {
        assertThat(kept("Il est fier de son jardin", Language.FRENCH)).containsExactly("fier", "jardin");
        assertThat(kept("Это её кошка", Language.RUSSIAN)).containsExactly("кошка");
    }
}
