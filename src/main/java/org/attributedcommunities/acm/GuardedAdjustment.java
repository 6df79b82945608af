package org.attributedcommunities.acm;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Proportions;
import org.attributedcommunities.core.local.Climber;
import org.attributedcommunities.core.local.Grower;
import org.attributedcommunities.core.local.Growth;
import org.attributedcommunities.core.local.LikelyMembers;
import org.attributedcommunities.core.local.NodeSet;

/**
 * Alternates like the paper, but a subspace is what the members share beyond chance. A seed first climbs
 * among the nodes that agree with it on every concerned attribute. Its members are then reassessed, and it
 * takes in others too, unless they dwarf it or dilute the concern.
 */
final class GuardedAdjustment implements Grower<SubspaceCommunity> {
    /** The most turns that the community and its subspace take. A limit on time. */
    private static final int ROUNDS = 3;

    /** A seed may be a mere fragment, so it needs only this many nats of evidence to be grown. Empirical: 0.5 to 2 work. */
    private static final double LEAST_SEED_EVIDENCE = 1;

    /** The most leaps that a community takes. A limit on time. */
    private static final int LEAPS = 3;

    private final Concern concern;
    private final Significance significance;
    private final SubspaceFitness fitness;
    private final Job job;
    private final NodeSet community;
    private final Climber climber;
    private final LikelyMembers likelyMembers;

    GuardedAdjustment(Concern concern, SubspaceFitness fitness) {
        this.concern = concern;
        significance = new Significance(concern);
        this.fitness = fitness;
        job = concern.job;
        community = new NodeSet(concern.graph);
        climber = Climber.brisk(community, job);
        likelyMembers = new LikelyMembers(concern.graph, concern.links, community, job);
    }

    @Override
    public Growth<SubspaceCommunity> grow(int[] seed) {
        float[] centres = significance.centres(seed);
        if (!isPromising(seed, centres)) {
            return Growth.of(Optional.empty());
        }
        int[] climbed = amongAgreeing(seed, centres).members();
        return isOverrun(climbed) ? Growth.overrunning(climbed) : Growth.of(reassessed(climbed, centres));
    }

    /** Without the climb. */
    @Override
    public Optional<SubspaceCommunity> growWarily(int[] seed) {
        float[] centres = significance.centres(seed);
        return isPromising(seed, centres) ? reassessed(seed, centres) : Optional.empty();
    }

    /** Where most links lead elsewhere, a seed shows by what else its nodes share. */
    private boolean isPromising(int[] seed, float[] centres) {
        return significance.linkEvidence(seed, centres) >= LEAST_SEED_EVIDENCE || sharesMore(seed);
    }

    private boolean sharesMore(int[] nodes) {
        return significance.subspace(nodes).length > concern.concerned.length;
    }

    private boolean isOverrun(int[] members) {
        return members.length > concern.links.half()
                && concern.links.assess(community, members, job).isOverrun();
    }

    private Optional<SubspaceCommunity> reassessed(int[] start, float[] centres) {
        int[] strict = likelyMembers.settle(
                start,
                members -> {
                    SharedValues shared = sharedBy(members);
                    return node -> significance.disagreements(node, centres) == 0
                            ? shared.applyAsDouble(node)
                            : Double.NEGATIVE_INFINITY;
                },
                Integer.MAX_VALUE);
        if (strict.length < 2 || isOverrun(strict) || !isBeyondChance(strict, centres)) {
            return Optional.empty();
        }
        int maxSize = Proportions.DWARFING * strict.length;
        int[] open = likelyMembers.settle(strict, this::sharedBy, maxSize);
        boolean opens = open.length > 1
                && open.length <= maxSize
                && significance.keepsConcern(open, significance.centres(open))
                && concern.hasNamedValues(open, 1 - Proportions.STRAYS)
                && !isOverrun(open);
        int[] members = opens ? open : strict;
        int[] subspace = significance.subspace(members);
        community.reset(members, fitness.weights(subspace), job);
        return Optional.of(new SubspaceCommunity(members, community.coreScores(), subspace, community.fitness()));
    }

    private SharedValues sharedBy(int[] members) {
        return significance.sharedBy(members, dimension -> true);
    }

    /**
     * The members were chosen for agreeing, so their agreement proves nothing. Their host is the group that they become
     * when the concern is ignored. If the concern draws their links, the host must keep it or be rich in it. Otherwise it must do both, and since a host can be a mere corner of a random graph, something else must speak for it too.
     */
    private boolean isBeyondChance(int[] members, float[] centres) {
        int[] host = likelyMembers.settle(
                members,
                nodes -> significance.sharedBy(nodes, dimension -> !concern.includes(dimension)),
                Proportions.DWARFING * members.length);
        boolean keeps = host.length > 1 && significance.keepsConcern(host, centres);
        boolean rich = significance.isRichInConcern(host, centres);
        return significance.drawsLinks(members, centres)
                ? rich || keeps
                : rich && keeps && (significance.followsLinks() || sharesMore(host));
    }

    /**
     * Where links are sparse or their weights uneven, a climb stalls in a corner of its group, since no single node helps.
     * So it leaps: it takes in all agreeing neighbours at once, and climbs again.
     */
    private SubspaceCommunity amongAgreeing(int[] seed, float[] centres) {
        IntPredicate agrees = node -> significance.disagreements(node, centres) == 0;
        SubspaceCommunity best = alternate(seed, agrees, centres);
        for (int leap = 0; leap < LEAPS; leap++) {
            int[] wider = withNeighbours(agrees);
            if (wider.length == best.members().length || wider.length > concern.links.half()) {
                break;
            }
            SubspaceCommunity landed = alternate(wider, agrees, centres);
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
                && !significance.standsApart(part.members(), whole.members());
    }

    private SubspaceCommunity alternate(int[] start, IntPredicate admissible, float[] centres) {
        int[] members = start;
        int[] subspace = significance.subspace(members);
        for (int round = 1; ; round++) {
            community.reset(members, fitness.weights(subspace), job);
            climber.climb(node -> community.contains(node) || admissible.test(node), () -> {});
            members = community.members();
            int[] adjusted = significance.subspace(members);
            if (round == ROUNDS || Arrays.equals(adjusted, subspace) || !significance.keepsConcern(members, centres)) {
                return new SubspaceCommunity(members, community.coreScores(), subspace, community.fitness());
            }
            subspace = adjusted;
        }
    }
}
