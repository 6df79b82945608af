/** Text to words, by Lucene's analysers: languages, splitting, stop words and stems. */
@NullMarked
package org.attributedcommunities.store.values.text;

import org.jspecify.annotations.NullMarked;
