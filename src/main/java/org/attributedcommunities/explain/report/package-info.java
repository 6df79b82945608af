/** A stored result as one self-contained page. */
@NullMarked
package org.attributedcommunities.explain.report;

import org.jspecify.annotations.NullMarked;
