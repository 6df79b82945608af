package org.attributedcommunities.explain;

import java.util.List;
import org.attributedcommunities.core.graph.Community;

/** The communities of a stored result as a method's own would be shown. All three are aligned. */
public record Description(List<Community> communities, List<Portrait> portraits, double[] conductances) {}
