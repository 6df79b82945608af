package org.attributedcommunities.cesna.mixture.search;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.cesna.mixture.Affiliations;
import org.attributedcommunities.cesna.mixture.Observations;
import org.attributedcommunities.cesna.mixture.ProfileEstimator;
import org.attributedcommunities.cesna.mixture.Sampler;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Proportions;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.stats.Evidence;

/**
 * Joins communities, which the sampler cannot do node by node. A merge saves the nats that it takes to say which of the
 * two each node is in, and loses what that told about its links and values.
 */
final class Merges {
    /**
     * Two communities stay apart unless the links between them are this share of those inside either. By
     * nats alone, stars that touch would merge. Empirical: 0.07 to 0.13 work.
     */
    private static final double LEAST_TIE = 0.1;

    /**
     * A forced round merges at most this share of the communities, since each merge
     * alters what others gain. Empirical: 0.1 to 0.3 work.
     */
    private static final double FORCED_SHARE = 0.2;

    /**
     * The values of a community that is this many times larger than its partner are not weighed again for that one. The
     * sampler can absorb the partner node by node. A limit on time.
     */
    private static final int LOPSIDED = 100;

    /** A merge whose values gain this many nats need not wait for the sweeps after another one into its host. By links alone,
     * a host would swallow small rings before the sweeps have made them whole. Empirical: 12 or more work. */
    private static final double CLEAR_GAIN = 12;

    private final Observations data;
    private final Sampler sampler;

    private final List<int[]> groups;
    private final CommunityLinks ties;
    private final List<ProfileEstimator> estimators;
    private final List<ProfileEstimator.Tally> tallies;

    /** For each community, what the profile of its values gains. */
    private final double[] ownGains;

    /** An {@code urgent} one may share a round with others into the same host. By force, that is one of the many small ones around a hub. */
    private record Merge(int smaller, int larger, double gain, boolean urgent) {}

    private Merges(Observations data, Sampler sampler, int mostLinks) {
        this.data = data;
        this.sampler = sampler;
        Affiliations state = sampler.state();
        groups = state.groups(data.job);
        ties = new CommunityLinks(data, state, groups, mostLinks);
        estimators = data.job.perWorker(() -> new ProfileEstimator(data));
        ownGains = new double[groups.size()];
        tallies = data.job.map(groups.size(), (worker, community) -> {
            ProfileEstimator.Tally tally = estimators.get(worker).tally(groups.get(community), state::share);
            ownGains[community] = estimators.get(worker).gain(tally);
            return tally;
        });
    }

    /** Makes the merges that gain, and dissolves chips. Returns how many communities had a merge that gains significantly. */
    static int makeGaining(Observations data, Sampler sampler) {
        Merges merges = new Merges(data, sampler, PairTable.SAMPLE);
        List<Merge> gaining = merges.byChoice().toList();
        merges.make(gaining.stream(), Integer.MAX_VALUE, sampler.hasBurnedIn() ? merges.chips() : community -> false);
        return (int) gaining.stream()
                .filter(merge -> merge.gain() > Evidence.SIGNIFICANT)
                .mapToInt(Merge::smaller)
                .distinct()
                .count();
    }

    /** Makes some of the least harmful merges, as long as {@code least} communities remain. */
    static void force(Observations data, Sampler sampler, int least) {
        // These take their gains from the ties too, not only their partners, so they read every link.
        Merges merges = new Merges(data, sampler, Integer.MAX_VALUE);
        int count = sampler.groupCount();
        merges.make(merges.byForce(), Math.min(count - least, 1 + (int) (FORCED_SHARE * count)), community -> false);
    }

    /**
     * A chip is a pair, or a path of three, that hangs on far larger communities, and has no values of its own. Its nodes hold each
     * other there, so the sampler would take dozens of sweeps to dissolve it.
     */
    private IntPredicate chips() {
        double meanSize = groups.stream()
                .mapToInt(group -> group.length)
                .filter(size -> size > 1)
                .average()
                .orElse(0);
        return community -> {
            int size = groups.get(community).length;
            return size <= Community.LEAST_SIZE
                    && Proportions.dwarfs(meanSize, size)
                    && ownGains[community] == 0
                    && ties.inner[community] < (1 - Proportions.STRAYS) * ties.volumes[community]
                    && linksAmong(groups.get(community)) < size;
        };
    }

    private int linksAmong(int[] few) {
        int links = 0;
        for (int i = 0; i < few.length; i++) {
            for (int j = 0; j < i; j++) {
                links += data.graph.contains(few[i], few[j]) ? 1 : 0;
            }
        }
        return links;
    }

    /** It also drops the communities of fewer than two nodes, and those that are {@code dissolved} unless they merge. */
    private void make(Stream<Merge> merges, int most, IntPredicate dissolved) {
        int[] hosts = Partition.unlabelled(groups.size());
        double[] takenIn = new double[hosts.length];
        int made = 0;
        for (Merge merge : merges.sorted(Comparator.comparingDouble(Merge::gain).reversed())
                .toList()) {
            int host = merge.larger();
            double taken = takenIn[host] + ties.volumes[merge.smaller()];
            // The gains still hold while a host is much what it was.
            boolean hasRoom = hosts[host] < 0 || (hosts[host] == host && taken <= ties.volumes[host] && merge.urgent());
            if (made < most && hosts[merge.smaller()] < 0 && hasRoom) {
                hosts[merge.smaller()] = host;
                hosts[host] = host;
                takenIn[host] = taken;
                made++;
            }
        }
        int[] labels = Partition.unlabelled(hosts.length);
        for (int community = 0; community < labels.length; community++) {
            int[] members = groups.get(community);
            boolean stays = hosts[community] < 0 && !dissolved.test(community);
            if (!stays) {
                sampler.wake(members);
            }
            if (members.length > 1) {
                // A dissolved one has no host, and so gets no label.
                labels[community] = stays ? community : hosts[community];
            }
        }
        sampler.relabel(new Partition(labels).compact());
    }

    private interface Judge {
        Optional<Merge> of(int smaller, int larger, double between, int worker);
    }

    private Stream<Merge> byChoice() {
        List<PairTable> tables = data.job.perWorker(() -> new PairTable(data, sampler.state(), groups, ties));
        return weigh(
                ties.partners,
                (smaller, larger, between, worker) ->
                        ifGaining(smaller, larger, between, estimators.get(worker), tables.get(worker)));
    }

    private Stream<Merge> byForce() {
        return weigh(
                withStandIns(),
                (smaller, larger, between, worker) -> Optional.of(new Merge(
                        smaller,
                        larger,
                        gainByForce(smaller, larger, between, estimators.get(worker)),
                        Proportions.dwarfs(ties.volumes[larger], ties.volumes[smaller]))));
    }

    private Stream<Merge> weigh(int[] partners, Judge judge) {
        List<Optional<Merge>> merges = data.job.map(
                partners.length,
                (worker, at) -> partners[at] < 0
                        ? Optional.empty()
                        : judge.of(at / CommunityLinks.PARTNERS, partners[at], ties.between[at], worker));
        return merges.stream().flatMap(Optional::stream);
    }

    /** A community without ties to a larger one gets the next larger as a partner. */
    private int[] withStandIns() {
        int[] partners = ties.partners.clone();
        int[] bySize = IntStream.range(0, groups.size())
                .filter(community -> groups.get(community).length > 1)
                .toArray();
        IntArrays.mergeSort(bySize, (a, b) -> Double.compare(ties.volumes[a], ties.volumes[b]));
        for (int i = 0; i + 1 < bySize.length; i++) {
            if (partners[bySize[i] * CommunityLinks.PARTNERS] < 0) {
                partners[bySize[i] * CommunityLinks.PARTNERS] = bySize[i + 1];
            }
        }
        return partners;
    }

    /** None for a pair that is too loosely tied, or too lopsided, to merge by choice. */
    private Optional<Merge> ifGaining(
            int smaller, int larger, double between, ProfileEstimator estimator, PairTable table) {
        if (isLopsided(smaller, larger) || between <= LEAST_TIE * Math.min(ties.inner[smaller], ties.inner[larger])) {
            return Optional.empty();
        }
        double alike = gainOnValues(smaller, larger, estimator);
        // One link is a bridge, unless the values speak for the merge too.
        double gain = between > 1 || alike > 0 ? alike + table.gain(smaller, larger) : 0;
        return gain > 0 ? Optional.of(new Merge(smaller, larger, gain, alike > CLEAR_GAIN)) : Optional.empty();
    }

    private double gainByForce(int smaller, int larger, double between, ProfileEstimator estimator) {
        return gainAgainstChance(smaller, larger, between)
                + (isLopsided(smaller, larger) ? -ownGains[smaller] : gainOnValues(smaller, larger, estimator));
    }

    private boolean isLopsided(int smaller, int larger) {
        return groups.get(larger).length > (long) LOPSIDED * groups.get(smaller).length;
    }

    private double gainOnValues(int smaller, int larger, ProfileEstimator estimator) {
        return estimator.gain(tallies.get(smaller), tallies.get(larger)) - ownGains[smaller] - ownGains[larger];
    }

    /**
     * The loss is what the two keep inside beyond chance, less what their union does. That also ranks distant pairs.
     */
    private double gainAgainstChance(int first, int second, double between) {
        double volume = ties.volumes[first] + ties.volumes[second];
        double lost = excess(ties.inner[first], ties.volumes[first])
                + excess(ties.inner[second], ties.volumes[second])
                - excess(ties.inner[first] + ties.inner[second] + 2 * between, volume);
        // Each link was counted from both of its ends.
        double perWeight = (ties.evidence[first] + ties.evidence[second]) / Math.max(Double.MIN_NORMAL, volume) / 2;
        return data.given.sparsity() * Evidence.toName(ties.masses[first], ties.masses[second]) - lost * perWeight;
    }

    private double excess(double inner, double volume) {
        return Evidence.ofExcess(inner, volume, volume / data.volume);
    }
}
