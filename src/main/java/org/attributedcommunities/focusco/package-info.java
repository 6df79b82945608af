/** FocusCO: the clusters that are alike in the way that some example nodes are, and their outliers. */
@NullMarked
package org.attributedcommunities.focusco;

import org.jspecify.annotations.NullMarked;
