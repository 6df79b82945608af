package org.attributedcommunities.cesna;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.cesna.mixture.FullAssignment;
import org.attributedcommunities.cesna.mixture.Observations;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.SparseRows;

/** What the key assignAll adds to the communities that were found. */
final class AssignAll {
    /** The score of a node that only assignAll placed. Derived: any value well under a half. */
    private static final double PLACED_SCORE = 0.1;

    private AssignAll() {}

    /** Where no community was found, all nodes form one. */
    static List<Community> completed(List<Community> found, Observations data) {
        List<Community> hosts = found.isEmpty() ? List.of(new Community(new int[0], new double[0], List.of())) : found;
        SparseRows placed = FullAssignment.of(
                        data, hosts.stream().map(Community::members).toList())
                .members(data.job);
        return IntStream.range(0, hosts.size())
                .mapToObj(i -> i < placed.rowCount() ? hosts.get(i).with(placed.row(i), PLACED_SCORE) : hosts.get(i))
                .toList();
    }

    /** The same for members alone. */
    static List<int[]> completedMembers(List<int[]> found, Observations data) {
        return completed(
                        found.stream()
                                .map(members -> new Community(members, new double[members.length], List.of()))
                                .toList(),
                        data)
                .stream()
                .map(Community::members)
                .toList();
    }

    /** For communities whose members were all scored alike. Those that are in none of the {@code found} get the low score. */
    static List<Community> rescored(List<Community> communities, List<int[]> found) {
        BitSet earned = new BitSet();
        found.forEach(members -> Arrays.stream(members).forEach(earned::set));
        return communities.stream()
                .map(community -> community.withScores(IntStream.range(0, community.size())
                        .mapToDouble(i ->
                                earned.get(community.members()[i]) ? community.scores()[i] : PLACED_SCORE)
                        .toArray()))
                .toList();
    }
}
