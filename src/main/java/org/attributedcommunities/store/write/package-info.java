/** Stores a result: as properties and community nodes, in one transaction or in batches. */
@NullMarked
package org.attributedcommunities.store.write;

import org.jspecify.annotations.NullMarked;
