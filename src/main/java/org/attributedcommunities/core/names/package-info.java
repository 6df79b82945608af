/** Names and numbers as people write them: compared, suggested and printed. */
@NullMarked
package org.attributedcommunities.core.names;

import org.jspecify.annotations.NullMarked;
