package org.attributedcommunities.benchmark.scoreboard;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Cover;
import org.attributedcommunities.core.graph.Tree;
import org.attributedcommunities.core.partition.Partition;

/** The communities that count: ours and a peer's alike lose those under three nodes. */
record Found(Cover cover, int nodeCount) {
    static final int LEAST_SIZE = 3;

    static Found of(List<Community> communities, int nodeCount) {
        List<Community> kept = Cover.largestFirst(communities, LEAST_SIZE);
        return new Found(
                new Cover(Tree.of(kept), LongStream.range(0, kept.size()).toArray(), nodeCount, Job.unattended(1)),
                nodeCount);
    }

    /** For a peer, which gives no scores. */
    static Found ofMembers(List<int[]> members, int nodeCount) {
        return of(
                members.stream()
                        .map(nodes -> new Community(
                                nodes,
                                DoubleStream.generate(() -> 1)
                                        .limit(nodes.length)
                                        .toArray(),
                                List.of()))
                        .toList(),
                nodeCount);
    }

    List<int[]> members() {
        return cover.communities().stream().map(Community::members).toList();
    }

    /** Each node's strongest community. */
    Partition strongest() {
        return Partition.of(
                nodeCount,
                node -> Arrays.stream(cover.indicesOf(node)).findFirst().orElse(Partition.NONE));
    }

    int[] outliers() {
        return IntStream.range(0, nodeCount)
                .filter(node -> !cover.deviationsOf(node).isEmpty())
                .toArray();
    }

    double unassignedShare() {
        return cover.unassignedCount() / (double) nodeCount;
    }

    /** It changes with any member, score, attribute or outlier. */
    long fingerprint() {
        return cover.communities().stream()
                .flatMapToLong(community -> LongStream.of(
                        Arrays.hashCode(community.members()),
                        Arrays.hashCode(community.scores()),
                        community.attributes().toString().hashCode(),
                        community.outliers().toString().hashCode()))
                .reduce(0, Hashing::mix);
    }
}
