/** The Cypher boundary: procedures, their configuration, the one runner, and writing back. */
@NullMarked
package org.attributedcommunities.procedures;

import org.jspecify.annotations.NullMarked;
