/** ACM: the communities that share the attributes a user names, each with everything else that it shares. */
@NullMarked
package org.attributedcommunities.acm;

import org.jspecify.annotations.NullMarked;
