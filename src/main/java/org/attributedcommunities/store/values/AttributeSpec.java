package org.attributedcommunities.store.values;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.store.values.text.Language;

/** One entry of {@code attributes}: a property and how to read it. docs/attributes.md explains each field. */
public record AttributeSpec(
        String name,
        String property,
        Optional<String> relationshipType,
        Direction direction,
        boolean readsRelationships,
        Optional<Attribute.Type> type,
        double weight,
        OptionalInt bins,
        Optional<String> separator,
        boolean caseSensitive,
        OptionalInt minCount,
        List<String> missingValues,
        Optional<String> decimalSeparator,
        Optional<String> dateFormat,
        Optional<Language> language,
        List<String> stopWords,
        Optional<Aggregate> aggregate) {
    /** The bins of a number, unless bins says otherwise. Empirical. */
    private static final int DEFAULT_BINS = 5;

    /** Which of a node's relationships count. */
    public enum Direction {
        INCOMING,
        OUTGOING,
        BOTH
    }

    /** How the numbers of a node's neighbours become one. */
    public enum Aggregate {
        MEAN,
        SUM,
        MIN,
        MAX,
        COUNT
    }

    public int binCount() {
        return bins.orElse(DEFAULT_BINS);
    }

    /** The entry with one more key, as a user would write it. */
    public String with(String setting) {
        return "{"
                + relationshipType
                        .map(through -> "relationshipType: '" + through + "', ")
                        .orElse("") + (direction == Direction.BOTH ? "" : "direction: '" + direction + "', ")
                + (readsRelationships ? "relationshipProperty: '" : "property: '") + property + "', " + setting + "}";
    }
}
