/** Places new nodes in communities that are already known. */
@NullMarked
package org.attributedcommunities.update.placing;

import org.jspecify.annotations.NullMarked;
