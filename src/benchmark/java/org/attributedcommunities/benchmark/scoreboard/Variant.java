package org.attributedcommunities.benchmark.scoreboard;

import java.util.Map;

/** What a run is told. Each is a column of the table. */
enum Variant {
    GIVEN("Count given", true, true, Map.of()),
    CHOSEN("Count chosen", false, true, Map.of()),
    LINKS_GIVEN("Links only, given", true, false, Map.of()),
    LINKS_CHOSEN("Links only, chosen", false, false, Map.of()),
    ALL_GIVEN("All assigned, given", true, true, Map.of("assignAll", true)),
    ALL_BROAD("All assigned, broad", false, true, Map.of("assignAll", true, "countSelection", "broad"));

    final String title;
    final boolean knowsCount;
    final boolean usesAttributes;

    /** Keys that only CESNA has. */
    @SuppressWarnings("ImmutableEnumChecker")
    final Map<String, Object> cesnaKeys;

    Variant(String title, boolean knowsCount, boolean usesAttributes, Map<String, Object> cesnaKeys) {
        this.cesnaKeys = cesnaKeys;
        this.title = title;
        this.knowsCount = knowsCount;
        this.usesAttributes = usesAttributes;
    }
}
