/** What a method takes and returns: a graph with attributes, and communities. */
@NullMarked
package org.attributedcommunities.core.graph;

import org.jspecify.annotations.NullMarked;
