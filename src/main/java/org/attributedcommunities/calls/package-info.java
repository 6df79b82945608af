/** One class for each use case: a run, assign, explain, evaluate, report and profile. They know nothing of rows. */
@NullMarked
package org.attributedcommunities.calls;

import org.jspecify.annotations.NullMarked;
