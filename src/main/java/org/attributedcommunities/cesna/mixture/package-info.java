/** CESNA's default model, corrected for degree and for the length of lists, and the sampler that fits it. */
@NullMarked
package org.attributedcommunities.cesna.mixture;

import org.jspecify.annotations.NullMarked;
