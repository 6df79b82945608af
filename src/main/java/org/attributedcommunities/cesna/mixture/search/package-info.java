/**
 * Finds the communities to fit: their starts, their repair and their number. The paper has only the neighbourhood
 * start.
 */
@NullMarked
package org.attributedcommunities.cesna.mixture.search;

import org.jspecify.annotations.NullMarked;
