package org.attributedcommunities.store.result;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.values.ValueHash;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/**
 * Tells whose a property of a community node is, where the name may also be the user's. The node notes a hash of each such value that a
 * write stores, so a value that was there before, or has been edited since, is the user's. A digest is known by its form instead.
 */
public final class OptionalProperty {
    public static final String STABILITY = "stability";

    /** Each entry is the hash of a value, and then its name. */
    static final String NOTE = "_written";

    /** Derived: the hexadecimal digits of a long. */
    private static final int HASH_LENGTH = 16;

    private OptionalProperty() {}

    public static boolean isUsers(Node community, String name) {
        Object value = Entities.property(community, name);
        if (value == null) {
            return false;
        }
        return name.equals(Digest.PROPERTY)
                ? Digest.sumOn(community).isEmpty()
                : entries(community).noneMatch(entry -> isAbout(entry, name) && entry.equals(entry(name, value)));
    }

    /** The names of those that the node has from a write. */
    static List<String> oursOn(Node community) {
        return Stream.concat(Stream.of(Digest.PROPERTY), entries(community).map(entry -> entry.substring(HASH_LENGTH)))
                .filter(name -> !isUsers(community, name))
                .toList();
    }

    /** Replaces whatever is there. Null removes it. */
    public static void set(Node community, String name, @Nullable Object value) {
        if (value == null) {
            community.removeProperty(name);
        } else {
            community.setProperty(name, value);
        }
        if (!name.equals(Digest.PROPERTY)) {
            note(community, name, value);
        }
    }

    /** Removes ours, and leaves the user's. */
    public static void withdraw(Node community, String name) {
        if (!isUsers(community, name)) {
            community.removeProperty(name);
        }
        note(community, name, null);
    }

    private static void note(Node community, String name, @Nullable Object value) {
        String[] entries = Stream.concat(
                        entries(community).filter(entry -> !isAbout(entry, name)),
                        Stream.ofNullable(value).map(written -> entry(name, written)))
                .toArray(String[]::new);
        if (entries.length == 0) {
            community.removeProperty(NOTE);
        } else {
            community.setProperty(NOTE, entries);
        }
    }

    private static Stream<String> entries(Node community) {
        return Entities.property(community, NOTE) instanceof String[] entries
                ? Arrays.stream(entries).filter(entry -> entry.length() > HASH_LENGTH)
                : Stream.empty();
    }

    private static boolean isAbout(String entry, String name) {
        return entry.substring(HASH_LENGTH).equals(name);
    }

    private static String entry(String name, Object value) {
        return HexFormat.of().toHexDigits(ValueHash.of(Entities.withoutNeo4jTypes(value), Job.unattended(1))) + name;
    }
}
