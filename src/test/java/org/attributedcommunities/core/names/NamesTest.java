package org.attributedcommunities.core.names;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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
}
