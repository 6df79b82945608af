package org.attributedcommunities.acm;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.local.Climber;
import org.attributedcommunities.local.Grower;
import org.attributedcommunities.local.NodeSet;

/**
 * Alternates like the paper, but a subspace is what the members share beyond chance. A seed first grows among the nodes
 * that agree with it on every concerned attribute. It then takes in others too, unless that dilutes the concern.
 */
final class GuardedAdjustment implements Grower<SubspaceCommunity> {
    /** Opening up to nodes that disagree may enlarge a community by this factor. Empirical. */
    private static final int MAX_GROWTH = 4;

    /** The most turns that the community and its subspace take. A limit on time. */
    private static final int ROUNDS = 3;

    /** A seed may be a mere fragment, so it needs only this many nats of evidence to be grown. Empirical. */
    private static final double LEAST_SEED_EVIDENCE = 1;

    /** The most leaps that a community takes. A limit on time. */
    private static final int LEAPS = 3;

    private final Concern concern;
    private final Guard guard;
    private final SubspaceFitness fitness;
    private final Job job;
    private final NodeSet community;
    private final Climber climber;

    GuardedAdjustment(Concern concern, SubspaceFitness fitness) {
        this.concern = concern;
        guard = new Guard(concern);
        this.fitness = fitness;
        job = concern.job;
        community = new NodeSet(concern.graph);
        climber = new Climber(community, job);
    }

    @Override
    public Optional<SubspaceCommunity> grow(int[] seed) {
        float[] centres = guard.centres(seed);
        if (guard.linkEvidence(seed, centres) < LEAST_SEED_EVIDENCE) {
            return Optional.empty();
        }
        int half = (concern.graph.nodeCount() + 1) / 2;
        SubspaceCommunity strict = amongAgreeing(seed, half, centres);
        if (!guard.drawsLinks(strict.members(), centres)) {
            return Optional.empty();
        }
        SubspaceCommunity open = alternate(
                strict.members(), node -> true, Math.min(half, MAX_GROWTH * strict.members().length), centres);
        SubspaceCommunity chosen = guard.keepsConcern(open.members(), guard.centres(open.members())) ? open : strict;
        float[] settled = guard.centres(chosen.members());
        return guard.keepsConcern(chosen.members(), settled) && guard.drawsLinks(chosen.members(), settled)
                ? Optional.of(chosen)
                : Optional.empty();
    }

    /**
     * Where links are sparse or their weights uneven, a climb stalls in a corner of its group, since no single node helps.
     * So it leaps: it takes in all agreeing neighbours at once, and climbs again.
     */
    private SubspaceCommunity amongAgreeing(int[] seed, int maxSize, float[] centres) {
        IntPredicate agrees = node -> guard.disagreements(node, centres) == 0;
        SubspaceCommunity best = alternate(seed, agrees, maxSize, centres);
        for (int leap = 0; leap < LEAPS; leap++) {
            int[] wider = withNeighbours(agrees);
            if (wider.length == best.members().length || wider.length > maxSize) {
                break;
            }
            SubspaceCommunity landed = alternate(wider, agrees, maxSize, centres);
            if (!completes(landed, best)) {
                break;
            }
            best = landed;
        }
        return best;
    }

    /** The set at which the last climb ended, with its admissible neighbours. */
    private int[] withNeighbours(IntPredicate admissible) {
        return IntStream.range(0, community.reach())
                .map(community::reached)
                .filter(node -> community.contains(node) || (community.inwardLinks(node) > 0 && admissible.test(node)))
                .sorted()
                .toArray();
    }

    /** Any larger set tends to be fitter, so the part must also be nothing of its own, in attributes or in links. */
    private boolean completes(SubspaceCommunity whole, SubspaceCommunity part) {
        return whole.members().length > part.members().length
                && whole.fitness() > part.fitness()
                && whole.coversSubspaceOf(part)
                && !guard.standsApart(part.members(), whole.members());
    }

    private SubspaceCommunity alternate(int[] start, IntPredicate admissible, int maxSize, float[] centres) {
        int[] members = start;
        int[] subspace = guard.subspace(members);
        for (int round = 1; ; round++) {
            community.reset(members, fitness.weights(subspace), job);
            climber.climb(node -> community.contains(node) || admissible.test(node), maxSize, () -> {});
            members = community.members();
            int[] adjusted = guard.subspace(members);
            if (round == ROUNDS || Arrays.equals(adjusted, subspace) || !guard.keepsConcern(members, centres)) {
                return new SubspaceCommunity(members, community.coreScores(), subspace, community.fitness());
            }
            subspace = adjusted;
        }
    }
}
