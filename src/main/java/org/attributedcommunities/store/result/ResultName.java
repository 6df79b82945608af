package org.attributedcommunities.store.result;

/** A name that a caller gave: the result that it belongs to, and which part of that it is. */
public record ResultName(ResultSchema schema, WrittenProperty part) {
    /** Whether the part holds ids, rather than scores or explanations. */
    public boolean holdsIds() {
        return part == WrittenProperty.STRONGEST || part == WrittenProperty.IDS || part == WrittenProperty.PATH;
    }
}
