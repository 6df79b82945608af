/** Deterministic parallel loops, cancellation, progress and the memory budget. */
@NullMarked
package org.attributedcommunities.core.compute;

import org.jspecify.annotations.NullMarked;
