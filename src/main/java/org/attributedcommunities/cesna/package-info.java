/** CESNA: overlapping communities from a joint model of links and attributes. */
@NullMarked
package org.attributedcommunities.cesna;

import org.jspecify.annotations.NullMarked;
