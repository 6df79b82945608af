/** What reruns share: ids that persist, strongest communities that stay in front, and the list of changes. */
@NullMarked
package org.attributedcommunities.update;

import org.jspecify.annotations.NullMarked;
