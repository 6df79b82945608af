/** Communities as a reader sees them: attributes with their shares, and captions. */
@NullMarked
package org.attributedcommunities.explain;

import org.jspecify.annotations.NullMarked;
