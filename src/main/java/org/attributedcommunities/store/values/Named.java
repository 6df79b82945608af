package org.attributedcommunities.store.values;

import java.util.List;
import org.attributedcommunities.core.names.Names;

/**
 * The names that a method's own keys use, such as 'city' or 'bio=jazz'.
 *
 * @param takesWholeText whether the method can use a text as a whole. Otherwise, a property that is named whole must be a category.
 */
public record Named(List<String> names, boolean takesWholeText) {
    public static final Named NONE = new Named(List.of(), false);

    /** Whether any of them is the property or one of its values. */
    public boolean refersTo(String property) {
        return names.stream().anyMatch(name -> Names.refersTo(name, property));
    }
}
