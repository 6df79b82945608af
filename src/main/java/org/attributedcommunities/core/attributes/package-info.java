/** Views of attributes: features, dimensions, bins and content vectors. */
@NullMarked
package org.attributedcommunities.core.attributes;

import org.jspecify.annotations.NullMarked;
