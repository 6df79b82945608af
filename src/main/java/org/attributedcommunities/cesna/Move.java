package org.attributedcommunities.cesna;

import java.util.List;

/** A proposed change to the communities, by number, and about what it would gain. */
record Move(List<Integer> removed, List<Column> added, double gain) {
    int countChange() {
        return added.size() - removed.size();
    }
}
