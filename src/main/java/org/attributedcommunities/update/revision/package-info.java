/** Brings a stored result up to date, by those changes of a fresh run that pay for the nodes that they move. */
@NullMarked
package org.attributedcommunities.update.revision;

import org.jspecify.annotations.NullMarked;
