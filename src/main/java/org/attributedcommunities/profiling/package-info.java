/** Which properties are worth using: the advice of profile, and the choice of attributes: 'auto'. */
@NullMarked
package org.attributedcommunities.profiling;

import org.jspecify.annotations.NullMarked;
