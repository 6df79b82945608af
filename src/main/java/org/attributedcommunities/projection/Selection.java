package org.attributedcommunities.projection;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.attributedcommunities.graph.Names;

/**
 * Which part of the database a call is about. Empty label and type lists mean all. {@code nodes} holds nodes or element
 * ids, and {@code links} holds lists of two of those and perhaps a weight.
 */
public record Selection(
        List<String> labels,
        List<String> types,
        Optional<List<?>> nodes,
        Optional<List<?>> links,
        Optional<String> weightProperty) {
    /** Refuses a name that is not known, with the nearest one that is. */
    public static void requireKnown(String key, List<String> names, Collection<String> known, String owner) {
        for (String name : names) {
            if (!known.contains(name)) {
                throw new IllegalArgumentException(key + " names '" + name + "', which " + owner + " does not have."
                        + Names.suggestion(name, known) + " Check its spelling and case.");
            }
        }
    }
}
