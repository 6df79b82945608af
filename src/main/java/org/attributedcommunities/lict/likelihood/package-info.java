/** The model by which LICT's default clustering compares partitions and moves nodes. */
@NullMarked
package org.attributedcommunities.lict.likelihood;

import org.jspecify.annotations.NullMarked;
