package org.attributedcommunities.cesna.mixture;

/** All that the model learns from the memberships. It stays fixed during a sweep. */
record Estimates(LinkRates links, ValueProfiles profiles, SetSizes setSizes) {
    static Estimates of(Observations data, Affiliations state) {
        return new Estimates(new LinkRates(data, state), ValueProfiles.of(data, state), new SetSizes(data, state));
    }
}
