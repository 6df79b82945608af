/** The Cypher boundary: procedures, their configuration, and the one runner. */
@NullMarked
package org.attributedcommunities.procedures;

import org.jspecify.annotations.NullMarked;
