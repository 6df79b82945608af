/** Text to words, by Lucene's analysers: languages, splitting, stop words and stems. */
@NullMarked
package org.attributedcommunities.text;

import org.jspecify.annotations.NullMarked;
