/** What is stored about the communities around new nodes: their form, their nodes and some of their members. */
@NullMarked
package org.attributedcommunities.update.assign;

import org.jspecify.annotations.NullMarked;
