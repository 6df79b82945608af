/** Dense rows, the iterative linear algebra on them, and nearest neighbours. */
@NullMarked
package org.attributedcommunities.core.linear;

import org.jspecify.annotations.NullMarked;
