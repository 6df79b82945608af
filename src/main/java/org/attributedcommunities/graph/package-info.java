/** The data that methods read and return: compressed adjacency, attribute columns and covers. */
@NullMarked
package org.attributedcommunities.graph;

import org.jspecify.annotations.NullMarked;
