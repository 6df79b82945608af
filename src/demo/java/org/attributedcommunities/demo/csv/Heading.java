package org.attributedcommunities.demo.csv;

import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.attributedcommunities.core.names.Names;

/**
 * A cell of the header. That of neo4j-admin may have a type and an id space, as in {@code age:int} and {@code :START_ID(Person)}.
 *
 * @param type in lower case, or empty
 */
record Heading(String name, String type, boolean isList, String space) {
    private static final Pattern TYPED = Pattern.compile(
            "(.*?):(id|start_id|end_id|label|type|ignore|string|char|boolean|byte|short|int|long|float|double|point|date|time|localtime|datetime|localdatetime|duration)(?:\\((.*)\\))?(\\[])?(?:\\{.*})?",
            Pattern.CASE_INSENSITIVE);

    static Heading of(String cell) {
        Matcher typed = TYPED.matcher(Names.clean(cell));
        return typed.matches()
                ? new Heading(
                        typed.group(1).strip(),
                        typed.group(2).toLowerCase(Locale.ROOT),
                        typed.group(4) != null,
                        Objects.toString(typed.group(3), ""))
                : new Heading(Names.clean(cell), "", false, "");
    }

    /** In any letter case, and whatever its spaces, hyphens, underscores and mark of a comment. */
    boolean isCalled(String word) {
        return Names.fold(name).replaceAll("[ _#-]", "").equals(word);
    }

    boolean isNumeric() {
        return Set.of("byte", "short", "int", "long", "float", "double").contains(type);
    }

    /** Whether its cells become a property of that name. */
    boolean isProperty() {
        return !Set.of("id", "start_id", "end_id", "label", "type", "ignore").contains(type);
    }

    @Override
    public String toString() {
        return "'" + (name.isEmpty() && !type.isEmpty() ? ":" + type.toUpperCase(Locale.ROOT) : name) + "'";
    }
}
