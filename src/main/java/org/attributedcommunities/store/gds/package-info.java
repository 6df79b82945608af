/** Graphs in the GDS catalog, as a source and as the target of the mutate mode. */
@NullMarked
package org.attributedcommunities.store.gds;

import org.jspecify.annotations.NullMarked;
