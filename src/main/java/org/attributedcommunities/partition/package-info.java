/** Ways to give each node one label, which several methods start from. */
@NullMarked
package org.attributedcommunities.partition;

import org.jspecify.annotations.NullMarked;
