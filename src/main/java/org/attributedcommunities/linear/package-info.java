/** Dense rows and the iterative linear algebra on them. */
@NullMarked
package org.attributedcommunities.linear;

import org.jspecify.annotations.NullMarked;
