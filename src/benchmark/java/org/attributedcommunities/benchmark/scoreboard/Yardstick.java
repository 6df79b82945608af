package org.attributedcommunities.benchmark.scoreboard;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.stats.Agreement;

/** A named way to score a result. It gives one figure, or two. */
record Yardstick(String name, Function<Found, List<Double>> figures) {
    /**
     * Each node counts with its strongest community. Unassigned nodes form one class, and unlabelled ones are left out.
     */
    static Yardstick ofClasses(Dataset data) {
        Partition truth = Partition.ofGroups(data.truth(), data.nodeCount());
        int[] labelled =
                IntStream.range(0, data.nodeCount()).filter(truth::isLabelled).toArray();
        return new Yardstick(
                "NMI",
                found -> List.of(
                        Agreement.nmi(truth.among(labelled), found.strongest().among(labelled))));
    }

    static Yardstick ofCover(Dataset data) {
        return new Yardstick("F1 / ONMI", found -> {
            Agreement agreement = data.score(found.members());
            return List.of(agreement.f1(), agreement.overlappingNmi());
        });
    }

    /** The F1 of the community that matches one class best. */
    static Yardstick ofOneClass(int[] members) {
        return new Yardstick("Class F1", found -> List.of(bestF1(members, found.members(), found.nodeCount())));
    }

    static Yardstick ofOutliers(int[] outliers) {
        return new Yardstick(
                "Outlier F1", found -> List.of(bestF1(outliers, List.of(found.outliers()), found.nodeCount())));
    }

    private static double bestF1(int[] wanted, List<int[]> candidates, int nodeCount) {
        return Agreement.of(List.of(wanted), candidates, nodeCount, Job.unattended(1))
                .recall();
    }
}
