package org.attributedcommunities.store.gds;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class LinkageTest {
    @Test
    void aGdsThatDoesNotLinkIsAnOrdinaryError() {
        assertThatThrownBy(() -> Linkage.linked(() -> {
                    throw new NoSuchMethodError("getGraph");
                }))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContainingAll("cannot link", "getGraph", "GDS 2.13");
    }
}
