package org.attributedcommunities.core.names;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NamesTest {
    @Test
    void onlyNearNamesAreSuggested() {
        assertThat(Names.suggestion("aeg", List.of("age", "city"))).contains("'age'");
        assertThat(Names.suggestion("height", List.of("age", "city"))).isEmpty();
    }

    @Test
    void swappedLettersAreOneEdit() {
        assertThat(Names.suggestion("ctiy", List.of("aaiy", "city"))).contains("'city'");
    }

    @Property(tries = 500, seed = "1")
    void cleaningIsComposingAndThenOneSpaceForEachGap(@ForAll long seed) {
        String letters = "ab~ \t\n\u000B\u001C\u007F\u0085\u00A0\u0301\u2028\u200B\u3000\uFEFF\u0436";
        Random random = new Random(seed);
        String text = random.ints(random.nextInt(8), 0, 1 + random.nextInt(letters.length()))
                .mapToObj(i -> letters.substring(i, i + 1))
                .collect(Collectors.joining());
        assertThat(Names.clean(text))
                .isEqualTo(Normalizer.normalize(text, Normalizer.Form.NFC)
                        .replaceAll("[\\s\\p{Z}\\uFEFF\\u200B]+", " ")
                        .strip());
    }
}
