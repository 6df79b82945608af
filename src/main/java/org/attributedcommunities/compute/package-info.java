/** Deterministic parallel loops, cancellation, progress and the memory budget. */
@NullMarked
package org.attributedcommunities.compute;

import org.jspecify.annotations.NullMarked;
