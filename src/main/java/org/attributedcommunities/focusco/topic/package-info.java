/** Words, tags and embeddings as wholes, and the topic that some example nodes share in them. */
@NullMarked
package org.attributedcommunities.focusco.topic;

import org.jspecify.annotations.NullMarked;
