/** How likely a node's links and content are in each community of a partition, and the moves that follow from it. */
@NullMarked
package org.attributedcommunities.stats.likelihood;

import org.jspecify.annotations.NullMarked;
