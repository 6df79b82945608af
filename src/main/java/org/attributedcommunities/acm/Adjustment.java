package org.attributedcommunities.acm;

import java.util.Optional;

/** Grows a seed into a community and its subspace, or rejects it. One instance serves one thread. */
interface Adjustment {

    Optional<Pair> grow(int[] seed);
}
