package org.attributedcommunities.core.names;

import java.util.regex.Pattern;

/** Tells from a property's name alone that it holds an id. */
public final class KeyNames {
    private static final Pattern ID = Pattern.compile(
            "(?i:(.*\\P{L})?((uu|gu)?ids?|oid|pk|fk)|(id|fk)_.+|.+_(key|ref))|.*[\\p{Ll}\\d]((Id|ID|Uuid|UUID|Guid|GUID)s?|Key|Ref)|id\\p{Lu}.*");

    private static final Pattern RESULT = Pattern.compile(
            ".*(louvain|leiden|label_?propagation|k_?means).*|(lpa|wcc|scc|community|cluster|component|partition)(_?\\d+)?",
            Pattern.CASE_INSENSITIVE);

    private KeyNames() {}

    /** Whether people store the numbers of a clustering under such a name. */
    public static boolean isClustering(String property) {
        return RESULT.matcher(property).matches();
    }

    public static boolean isId(String property) {
        return ID.matcher(property).matches();
    }
}
