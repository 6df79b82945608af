/** Partitions, the ways to find one that several methods start from, and triangles. */
@NullMarked
package org.attributedcommunities.core.partition;

import org.jspecify.annotations.NullMarked;
