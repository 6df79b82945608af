/** Turns stored values into attributes: the typing of strings, literals and words. */
@NullMarked
package org.attributedcommunities.store.values;

import org.jspecify.annotations.NullMarked;
