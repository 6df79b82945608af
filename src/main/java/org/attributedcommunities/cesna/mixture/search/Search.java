package org.attributedcommunities.cesna.mixture.search;

import it.unimi.dsi.fastutil.objects.ReferenceOpenHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.attributedcommunities.cesna.mixture.Observations;
import org.attributedcommunities.cesna.mixture.Sampler;

/** Takes a start to communities that are worth fitting, in the number asked for. */
public final class Search {
    /** The sweeps between two rounds of merges. Empirical. */
    private static final int SWEEPS = 2;

    /** The most rounds of repair. A limit on time. */
    private static final int MOST_ROUNDS = 15;

    /** Repair ends once a round removes no more than this share of the communities. Empirical. */
    private static final double SETTLED_SHARE = 0.02;

    private final Observations data;
    private final SearchSettings settings;
    private final Refusals refusals = new Refusals();
    private Sampler sampler;

    private Search(Observations data, SearchSettings settings, Sampler start) {
        this.data = data;
        this.settings = settings;
        sampler = start;
    }

    /** A start from the attributes may replace the given one. */
    public static Sampler run(Observations data, SearchSettings settings, Sampler start) {
        Search search = new Search(data, settings, start);
        if (settings.repair()) {
            search.repair();
            search.addMissed();
        }
        if (search.count() > settings.maxCommunities() || settings.broad()) {
            search.dropPairs();
        }
        boolean tooMany = search.count() > settings.maxCommunities();
        while (search.count() > settings.maxCommunities()) {
            search.mergeDown(settings.maxCommunities());
        }
        if (settings.broad()) {
            search.broaden();
        }
        search.splitUp();
        if (tooMany || settings.broad() || settings.isCountGiven()) {
            new Starts(data, settings).fromAttributes(search.count()).ifPresent(search::challenge);
        }
        return search.sampler;
    }

    private int count() {
        return sampler.groupCount();
    }

    private void repair() {
        int before = count();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            data.job.progress().advanceOpenEnded(round);

            sweepBeforeMerges();
            Merges.makeGaining(data, sampler, settings.minCommunities(), refusals);
            int after = count();
            if (sampler.isSteady() && before - after <= SETTLED_SHARE * before) {
                return;
            }
            before = after;
        }
    }

    /** In a large graph, one sweep that finds the draws steady is enough. */
    private void sweepBeforeMerges() {
        sampler.sweep(1);
        if (!sampler.isSteady() || !data.isLarge()) {
            sampler.sweep(SWEEPS - 1);
        }
    }

    /** Adds what merges cannot give. That is of no use where the count is held down. */
    private void addMissed() {
        if (settings.broad() || count() > settings.maxCommunities()) {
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

    /** Pairs would take places that the count allows, only to be left out of the result. */
    private void dropPairs() {
        sampler.regroup(sampler.groups().stream()
                .filter(group -> group.length > 2 || settings.minCommunitySize() <= 2)
                .toList());
    }

    /** Merges all the way down, and goes back to the best level. */
    private void broaden() {
        List<int[]> best = sampler.groups();
        Breadth breadth = new Breadth(data, best.size());
        double bestScore = breadth.score(best);
        while (count() > Math.max(2, settings.minCommunities())) {
            mergeDown(Math.max(2, settings.minCommunities()));
            List<int[]> groups = sampler.groups();
            double score = breadth.score(groups);
            if (score > bestScore) {
                best = groups;
                bestScore = score;
            }
        }
        sampler = new Sampler(data, best);
    }

    private void splitUp() {
        if (count() < settings.minCommunities()) {
            sampler = new Sampler(
                    data,
                    new Splits(data, settings.minCommunitySize()).upTo(settings.minCommunities(), sampler.groups()));
        }
    }

    private void challenge(List<int[]> start) {
        Sampler rival = new Sampler(data, start);
        rival.sweepUntilSteady();
        sampler.wakeAll();
        sampler.sweep(1);
        sampler.sweepUntilSteady();
        if (rival.evidence() > sampler.evidence()) {
            sampler = rival;
        }
    }
}
