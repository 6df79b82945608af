/** Measures of communities: against a truth, against the links, and against chance. */
@NullMarked
package org.attributedcommunities.scoring;

import org.jspecify.annotations.NullMarked;
