package org.attributedcommunities.cesna.mixture.search;

/** Where the ascent starts. */
public enum Initialization {
    AUTO,
    NEIGHBORHOODS,
    MODULARITY
}
