package org.attributedcommunities.acm;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.local.Climber;
import org.attributedcommunities.local.NodeSet;

/** The paper's procedures 1 and 2: the community and the subspace take turns at raising the fitness. */
final class FitnessAdjustment implements Adjustment {
    private static final double LEAST_GAIN = 1e-9;
    private static final int MAX_ROUNDS = 50;

    private final Space space;
    private final Job job;
    private final NodeSet community;
    private final Climber climber;

    FitnessAdjustment(Space space, Job job) {
        this.space = space;
        this.job = job;
        community = new NodeSet(space.graph);
        climber = new Climber(community, job);
    }

    @Override
    public Optional<Pair> grow(int[] seed) {
        int[] members = seed;
        int[] subspace = space.concerned;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            community.reset(members, SubspaceFitness.weights(space, subspace), job);
            climber.climb(node -> true, Integer.MAX_VALUE, () -> {});
            members = community.members();
            int[] adjusted = adjustSubspace(members, subspace);
            if (Arrays.equals(adjusted, subspace)) {
                boolean keepsConcern = Arrays.stream(space.concerned)
                        .allMatch(dimension -> Arrays.binarySearch(adjusted, dimension) >= 0);
                return keepsConcern
                        ? Optional.of(new Pair(members, community.scores(), subspace, community.fitness()))
                        : Optional.empty();
            }
            subspace = adjusted;
        }
        return Optional.empty();
    }

    private int[] adjustSubspace(int[] members, int[] start) {
        int[] best = start;
        double bestFitness = SubspaceFitness.of(space, members, SubspaceFitness.weights(space, start));
        int[] current;
        do {
            current = best;
            for (int dimension = 0; dimension < space.dimensions.count(); dimension++) {
                job.check();
                int[] candidate = toggled(current, dimension);
                double fitness = candidate.length == 0
                        ? 0
                        : SubspaceFitness.of(space, members, SubspaceFitness.weights(space, candidate));
                if (fitness > bestFitness + LEAST_GAIN) {
                    best = candidate;
                    bestFitness = fitness;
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
