/** The stored result that seedProperty names, as a rerun needs it. */
@NullMarked
package org.attributedcommunities.update.seed;

import org.jspecify.annotations.NullMarked;
