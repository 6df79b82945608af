package org.attributedcommunities.cesna.mixture.search;

import it.unimi.dsi.fastutil.objects.ReferenceOpenHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.attributedcommunities.cesna.mixture.Observations;
import org.attributedcommunities.cesna.mixture.Sampler;
import org.attributedcommunities.core.compute.Batches;

/** Takes a start to communities that are worth fitting, in the number asked for. */
public final class Search {
    /** The sweeps between two rounds of merges. Empirical: 2 to 3 work. */
    private static final int SWEEPS = 2;

    /** The most rounds of repair. A limit on time. */
    private static final int MOST_ROUNDS = 15;

    /**
     * Where the search finds this many times the count allowed, the caller wants wide communities. Merges would then join small
     * groups by whatever ties them most, so a partition is the better start. Empirical: 2.5 to 3.5 work.
     */
    private static final double FAR_MORE = 3;

    private final Observations data;
    private final SearchSettings settings;
    private Sampler sampler;

    private Search(Observations data, SearchSettings settings, Sampler start) {
        this.data = data;
        this.settings = settings;
        sampler = start;
    }

    public static Sampler run(Observations data, SearchSettings settings, List<int[]> start) {
        Search search = new Search(data, settings, new Sampler(data, start));
        if (settings.broad()) {
            return search.sampler;
        }
        if (settings.repair()) {
            search.repair();
            search.dropPairsIfCrowded();
            search.addMissed();
        }
        search.dropPairsIfCrowded();
        if (search.needsAPartition(search.count())) {
            return new Sampler(data, new Starts(data, settings).fromPartition(Optional.of(settings.maxCommunities())));
        }
        while (search.count() > settings.maxCommunities()) {
            search.mergeDown(settings.maxCommunities());
        }
        return search.sampler;
    }

    private int count() {
        return sampler.groupCount();
    }

    private boolean needsAPartition(int count) {
        return settings.initialization() == Initialization.AUTO && count > FAR_MORE * settings.maxCommunities();
    }

    private void repair() {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            data.job.progress().advanceOpenEnded(round);
            sampler.sweep(SWEEPS);
            if (isRepaired(Merges.makeGaining(data, sampler))) {
                return;
            }
        }
    }

    /** Whether a round found few merges, and the nodes have settled or will start anew anyway. */
    private boolean isRepaired(int merges) {
        int count = count();
        boolean startsAnew = needsAPartition(count);
        // Where the rest would be merged by force, which does more harm, it is worth waiting for the last few.
        double leniency = count > settings.maxCommunities() && !startsAnew ? 1 : data.leniency;
        return Batches.isSettled(merges, leniency * count) && (startsAnew || sampler.isSteady());
    }

    /** Adds what merges cannot give. That is of no use where the count is held down. */
    private void addMissed() {
        if (count() > settings.maxCommunities()) {
            return;
        }
        List<int[]> groups = sampler.groups();
        List<int[]> parted = new Splits(data, settings.minCommunitySize()).largeIfFallenApart(groups);
        List<int[]> all = Stream.concat(parted.stream(), Births.of(data, sampler.state()).stream())
                .toList();
        if (all.size() > groups.size()) {
            // A group that was left whole is still the same array.
            Set<int[]> unchanged = new ReferenceOpenHashSet<>(groups);
            all.stream().filter(group -> !unchanged.contains(group)).forEach(sampler::wake);
            sampler.regroup(all);
            repair();
        }
    }

    private void mergeDown(int least) {
        Merges.force(data, sampler, least);
        sampler.sweep(SWEEPS);
        dropPairs();
    }

    private void dropPairsIfCrowded() {
        if (count() > settings.maxCommunities()) {
            dropPairs();
        }
    }

    /** Pairs would take places that the count allows, only to be left out of the result. */
    private void dropPairs() {
        sampler.keepFrom(settings.minCommunitySize() <= 2 ? 2 : 3);
    }
}
