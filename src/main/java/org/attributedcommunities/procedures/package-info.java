/** The Cypher boundary: the annotated classes, and their rows. */
@NullMarked
package org.attributedcommunities.procedures;

import org.jspecify.annotations.NullMarked;
