/** What reruns share: passes that come to rest, ids that persist, and the list of changes. */
@NullMarked
package org.attributedcommunities.update;

import org.jspecify.annotations.NullMarked;
