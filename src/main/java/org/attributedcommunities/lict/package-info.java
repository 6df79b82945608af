/** LICT: one community for each node, from links and content. */
@NullMarked
package org.attributedcommunities.lict;

import org.jspecify.annotations.NullMarked;
