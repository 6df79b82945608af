/** Splits communities again, where the data supports it or a cap demands it. */
@NullMarked
package org.attributedcommunities.lict.levels;

import org.jspecify.annotations.NullMarked;
