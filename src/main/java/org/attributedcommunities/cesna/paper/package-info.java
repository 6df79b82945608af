/** The paper's CESNA: the strengths F, the weights W, their likelihood, and the ascent that fits them. */
@NullMarked
package org.attributedcommunities.cesna.paper;

import org.jspecify.annotations.NullMarked;
