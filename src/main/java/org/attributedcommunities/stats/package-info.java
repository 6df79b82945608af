/** Evidence against chance: for a value in a group, an attribute along the links, and communities as a whole. */
@NullMarked
package org.attributedcommunities.stats;

import org.jspecify.annotations.NullMarked;
