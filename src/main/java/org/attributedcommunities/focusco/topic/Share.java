package org.attributedcommunities.focusco.topic;

/** A theme with its say beside others. */
public record Share(Theme theme, double weight) {}
