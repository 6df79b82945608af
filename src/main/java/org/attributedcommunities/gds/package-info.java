/** The only code that touches GDS. It is loaded only when a call names a graph in the catalog. */
@NullMarked
package org.attributedcommunities.gds;

import org.jspecify.annotations.NullMarked;
