/** What every reader and writer of the database shares: a call, its nodes, and reads that expect other transactions. */
@NullMarked
package org.attributedcommunities.store;

import org.jspecify.annotations.NullMarked;
