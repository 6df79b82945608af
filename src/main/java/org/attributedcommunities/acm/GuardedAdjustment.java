package org.attributedcommunities.acm;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.local.Climber;
import org.attributedcommunities.local.NodeSet;

/**
 * Alternates like the paper, but a subspace is what the members share beyond chance. A seed first grows among the nodes
 * that agree with it on every concerned attribute. It then takes in others too, unless that dilutes the concern.
 */
final class GuardedAdjustment implements Adjustment {
    /** Opening up to nodes that disagree may enlarge a community by this factor. */
    private static final int MAX_GROWTH = 4;

    private static final int ROUNDS = 3;
    /** A seed may be a mere fragment, so it needs only a hint of evidence to be grown. */
    private static final double LEAST_SEED_EVIDENCE = 1;

    private final Space space;
    private final Guard guard;
    private final Job job;
    private final NodeSet community;
    private final Climber climber;

    GuardedAdjustment(Space space, Guard guard, Job job) {
        this.space = space;
        this.guard = guard;
        this.job = job;
        community = new NodeSet(space.graph);
        climber = new Climber(community, job);
    }

    @Override
    public Optional<Pair> grow(int[] seed) {
        float[] centres = guard.centres(seed);
        if (guard.linkEvidence(seed, centres) < LEAST_SEED_EVIDENCE) {
            return Optional.empty();
        }
        int half = (space.graph.nodeCount() + 1) / 2;
        Pair strict = alternate(seed, node -> guard.disagreements(node, centres) == 0, half, centres);
        if (!guard.drawsLinks(strict.members(), centres)) {
            return Optional.empty();
        }
        Pair open = alternate(
                strict.members(), node -> true, Math.min(half, MAX_GROWTH * strict.members().length), centres);
        Pair chosen = guard.keepsConcern(open.members(), guard.centres(open.members())) ? open : strict;
        float[] settled = guard.centres(chosen.members());
        return guard.keepsConcern(chosen.members(), settled) && guard.drawsLinks(chosen.members(), settled)
                ? Optional.of(chosen)
                : Optional.empty();
    }

    private Pair alternate(int[] start, IntPredicate admissible, int maxSize, float[] centres) {
        int[] members = start;
        int[] subspace = guard.subspace(members);
        for (int round = 1; ; round++) {
            community.reset(members, SubspaceFitness.weights(space, subspace), job);
            climber.climb(node -> community.contains(node) || admissible.test(node), maxSize, () -> {});
            members = community.members();
            int[] adjusted = guard.subspace(members);
            if (round == ROUNDS || Arrays.equals(adjusted, subspace) || !guard.keepsConcern(members, centres)) {
                return new Pair(members, community.scores(), subspace, community.fitness());
            }
            subspace = adjusted;
        }
    }
}
