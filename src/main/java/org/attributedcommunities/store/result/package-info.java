/** What a stored result is, and whose a property is. No other package knows the names that a write uses. */
@NullMarked
package org.attributedcommunities.store.result;

import org.jspecify.annotations.NullMarked;
