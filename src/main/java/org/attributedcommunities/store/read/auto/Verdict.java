package org.attributedcommunities.store.read.auto;

/** Whether an attribute is worth using, and why. The agreement is NaN where it cannot be measured. */
public record Verdict(boolean recommended, double agreement, String advice) {}
