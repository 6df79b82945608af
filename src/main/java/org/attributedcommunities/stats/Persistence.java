package org.attributedcommunities.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.partition.Louvain;
import org.attributedcommunities.core.partition.Resolutions;

/**
 * Chooses how many communities a graph has, by choosing the resolution of modularity. Modularity has a wide, flat top, on
 * which it merges small groups and cuts large ones alike. But real groups persist: they stay the same over a range of
 * resolutions, where arbitrary cuts change with every step (Lambiotte, arXiv:1004.4268).
 */
public final class Persistence {
    /** The groups at one resolution. {@code surplus} is what they tell about the links beyond the price of naming them, in nats. */
    private record Scale(double resolution, double modularity, double entropy, double surplus) {
        static Scale of(double resolution, Louvain groups, long linkedNodes) {
            double[] volumes = groups.volumes();
            double[] cuts = groups.cuts();
            double total = Arrays.stream(volumes).sum();
            double modularity = 0;
            double evidence = 0;
            for (int group = 0; group < volumes.length; group++) {
                double inner = volumes[group] - cuts[group];
                double share = volumes[group] / total;
                modularity += inner / total - share * share;
                evidence += Evidence.ofExcess(inner, volumes[group], share) / 2;
            }
            double entropy = Evidence.toName(volumes) / total;
            return new Scale(resolution, modularity, entropy, evidence - linkedNodes * entropy);
        }

        /** The elasticity of the entropy from a coarser scale to this one. */
        double growthFrom(Scale coarser) {
            return Math.log(entropy / coarser.entropy) / Math.log(resolution / coarser.resolution);
        }
    }

    private Persistence() {}

    /**
     * The resolution with the highest modularity, less a share for how fast the groups change there. One above 1 must also
     * pay for its further groups, since any sparse graph can be cut into small pieces.
     */
    public static double bestResolution(Resolutions resolutions, Job job) {
        long linked = Arrays.stream(resolutions.graph().strengths(job))
                .filter(strength -> strength > 0)
                .count();
        Louvain louvain = resolutions.pieces();
        List<Scale> scales = new ArrayList<>();
        for (double resolution : Louvain.ladderFrom(1)) {
            louvain.merge(resolution);
            scales.add(Scale.of(resolution, louvain, linked));
        }
        Scale usual = scales.stream()
                .filter(scale -> scale.resolution == 1)
                .findFirst()
                .orElseThrow();
        Scale best = usual;
        double bestScore = 0;
        for (int step = 1; step < scales.size() - 1; step++) {
            Scale scale = scales.get(step);
            double growth = scales.get(step - 1).growthFrom(scales.get(step + 1));
            double score = scale.modularity * Math.exp(-growth);
            if (score > bestScore && (scale.resolution <= 1 || scale.surplus > usual.surplus)) {
                best = scale;
                bestScore = score;
            }
        }
        return best.resolution;
    }
}
