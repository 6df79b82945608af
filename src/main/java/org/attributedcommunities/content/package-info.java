/** Attributes as vectors that can be compared: weighted, reduced and smoothed over links. */
@NullMarked
package org.attributedcommunities.content;

import org.jspecify.annotations.NullMarked;
