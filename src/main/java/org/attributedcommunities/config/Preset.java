package org.attributedcommunities.config;

/** A named set of values for a method's keys. */
public enum Preset {
    DEFAULT,
    PAPER
}
