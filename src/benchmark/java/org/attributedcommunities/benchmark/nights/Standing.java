package org.attributedcommunities.benchmark.nights;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.update.Changes;
import org.attributedcommunities.update.Roster;

/**
 * The result of one night. Nodes are numbered in order of arrival.
 *
 * @param levels the members by id, from level 0 down
 * @param homes for each node, the id of its leaf or else of its strongest community, or -1
 */
public record Standing(List<SortedMap<Long, int[]>> levels, int[] homes) {
    public static final Standing NONE = new Standing(List.of(new TreeMap<>()), new int[0]);

    public static Standing of(Partition ids) {
        SortedMap<Long, int[]> members = new TreeMap<>();
        ids.groups(1, Job.unattended(1)).forEach(group -> members.put((long) ids.label(group[0]), group));
        return new Standing(List.of(members), ids.toArray());
    }

    /** Those of level 0. */
    public List<int[]> communities() {
        return List.copyOf(levels.get(0).values());
    }

    /** The nodes that had a home, and have another or none now. */
    public long movedSince(Standing earlier) {
        return IntStream.range(0, earlier.homes.length)
                .filter(node -> earlier.homes[node] >= 0 && earlier.homes[node] != homes[node])
                .count();
    }

    /** The communities that were created, changed or removed. */
    public long touchedSince(Standing earlier) {
        Job job = Job.unattended(1);
        Changes<Long> changes = Changes.between(
                new Roster(earlier.levels, homes.length, job), Map.of(), new Roster(levels, homes.length, job), job);
        return changes.details().size();
    }

    public long fingerprint() {
        return Arrays.hashCode(homes);
    }
}
