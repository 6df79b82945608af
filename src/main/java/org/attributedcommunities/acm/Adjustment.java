package org.attributedcommunities.acm;

import java.util.Optional;

/** Grows a seed into a community and its subspace, or rejects it. One instance serves one thread. */
interface Adjustment {
    /** The two adjustments alternate at most this often. */
    int MAX_ROUNDS = 50;

    Optional<Pair> grow(int[] seed);
}
