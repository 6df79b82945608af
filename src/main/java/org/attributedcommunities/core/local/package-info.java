/** Growing communities from seeds by local moves, which FocusCO and ACM share. */
@NullMarked
package org.attributedcommunities.core.local;

import org.jspecify.annotations.NullMarked;
