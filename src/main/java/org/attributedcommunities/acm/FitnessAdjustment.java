package org.attributedcommunities.acm;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.local.Climber;
import org.attributedcommunities.core.local.Grower;
import org.attributedcommunities.core.local.Growth;
import org.attributedcommunities.core.local.NodeSet;

/** The paper's procedures 1 and 2: the community and the subspace take turns at raising the fitness. */
final class FitnessAdjustment implements Grower<SubspaceCommunity> {
    /** The least gain that counts. Against rounding, which could undo and redo a change for ever. */
    private static final double LEAST_GAIN = 1e-9;

    /** A limit on time. A seed that has not settled by then is rejected. */
    private static final int MAX_ROUNDS = 50;

    private final Concern concern;
    private final SubspaceFitness fitness;
    private final Job job;
    private final NodeSet community;
    private final Climber climber;

    FitnessAdjustment(Concern concern, SubspaceFitness fitness) {
        this.concern = concern;
        this.fitness = fitness;
        job = concern.job;
        community = new NodeSet(concern.graph);
        climber = Climber.steepest(community, job);
    }

    @Override
    public Growth<SubspaceCommunity> grow(int[] seed) {
        return Growth.of(adjusted(seed).filter(found -> concern.hasNamedValues(found.members(), 0.5)));
    }

    private Optional<SubspaceCommunity> adjusted(int[] seed) {
        int[] members = seed;
        int[] subspace = concern.concerned;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            community.reset(members, fitness.weights(subspace), job);
            climber.climb(node -> true, () -> {});
            members = community.members();
            int[] adjusted = adjustSubspace(members, subspace);
            if (Arrays.equals(adjusted, subspace)) {
                boolean keepsConcern = Arrays.stream(concern.concerned)
                        .allMatch(dimension -> Arrays.binarySearch(adjusted, dimension) >= 0);
                return keepsConcern
                        ? Optional.of(
                                new SubspaceCommunity(members, community.coreScores(), subspace, community.fitness()))
                        : Optional.empty();
            }
            subspace = adjusted;
        }
        return Optional.empty();
    }

    private int[] adjustSubspace(int[] members, int[] start) {
        int[] best = start;
        double bestFitness = fitness.of(members, start);
        int[] current;
        do {
            current = best;
            for (int dimension = 0; dimension < concern.dimensions.count(); dimension++) {
                job.check();
                int[] candidate = toggled(current, dimension);
                double reached = candidate.length == 0 ? 0 : fitness.of(members, candidate);
                if (reached > bestFitness + LEAST_GAIN) {
                    best = candidate;
                    bestFitness = reached;
                }
            }
        } while (!Arrays.equals(best, current));
        return best;
    }

    static int[] toggled(int[] subspace, int dimension) {
        return Arrays.binarySearch(subspace, dimension) >= 0
                ? Arrays.stream(subspace).filter(other -> other != dimension).toArray()
                : IntStream.concat(Arrays.stream(subspace), IntStream.of(dimension))
                        .sorted()
                        .toArray();
    }
}
