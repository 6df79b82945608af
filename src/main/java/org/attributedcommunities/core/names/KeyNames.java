package org.attributedcommunities.core.names;

import java.util.regex.Pattern;

/** Tells from a property's name alone that it holds an id. */
public final class KeyNames {
    private static final Pattern ID = Pattern.compile(
            "(?i:(.*\\P{L})?((uu|gu)?ids?|oid|pk|fk)|(id|fk)_.+|.+_(key|ref))|.*[\\p{Ll}\\d]((Id|ID|Uuid|UUID|Guid|GUID)s?|Key|Ref)|id\\p{Lu}.*");

    private KeyNames() {}

    public static boolean isId(String property) {
        return ID.matcher(property).matches();
    }
}
