/** How much the links and each attribute count in LICT, by the evidence for them. */
@NullMarked
package org.attributedcommunities.lict.evidence;

import org.jspecify.annotations.NullMarked;
