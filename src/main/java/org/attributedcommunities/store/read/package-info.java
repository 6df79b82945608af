/** Reads nodes, relationships and properties from Neo4j into arrays, on the thread that owns the transaction. */
@NullMarked
package org.attributedcommunities.store.read;

import org.jspecify.annotations.NullMarked;
