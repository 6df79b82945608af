/** Which properties are worth using: the advice of profile, and the choice of attributes: 'auto'. */
@NullMarked
package org.attributedcommunities.store.read.auto;

import org.jspecify.annotations.NullMarked;
