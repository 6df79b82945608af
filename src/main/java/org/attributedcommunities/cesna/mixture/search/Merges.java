package org.attributedcommunities.cesna.mixture.search;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.cesna.mixture.Observations;
import org.attributedcommunities.cesna.mixture.ProfileEstimator;
import org.attributedcommunities.cesna.mixture.Sampler;
import org.attributedcommunities.cesna.mixture.ValueProfile;
import org.attributedcommunities.cesna.mixture.ValueProfiles;
import org.attributedcommunities.core.compute.Job;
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

    /** The links of a community that are enough to find its partners. A limit on time. */
    private static final int PARTNER_SAMPLE = 300;

    /**
     * A community that is this many times larger than its partner is not read again for that one. The sampler can
     * absorb the partner node by node. A limit on time.
     */
    private static final int LOPSIDED = 100;

    private final Observations data;
    private final Sampler sampler;

    private final List<int[]> groups;
    private final CommunityLinks ties;
    private final List<ValueProfile> profiles;
    private final List<ProfileEstimator> finders;

    private record Merge(int first, int second, double gain) {}

    private Merges(Observations data, Sampler sampler, int mostLinks) {
        this.data = data;
        this.sampler = sampler;
        groups = sampler.groups();
        if (groups.size() < sampler.state().communityCount) {
            sampler.regroup(groups);
        }
        ties = new CommunityLinks(data, sampler.state(), groups, mostLinks);
        profiles = ValueProfiles.each(data, groups, sampler.state()::share);
        finders = data.job.perWorker(() -> new ProfileEstimator(data));
    }

    /** Makes the merges that gain. */
    static void makeGaining(Observations data, Sampler sampler) {
        Merges merges = new Merges(data, sampler, PARTNER_SAMPLE);
        merges.make(merges.byChoice(), Integer.MAX_VALUE, false);
    }

    /** Makes some of the least harmful merges, as long as {@code least} communities remain. */
    static void force(Observations data, Sampler sampler, int least) {
        // These take their gains from the ties too, not only their partners, so they read every link.
        Merges merges = new Merges(data, sampler, Integer.MAX_VALUE);
        int count = merges.groups.size();
        merges.make(merges.byForce(), Math.min(count - least, 1 + (int) (FORCED_SHARE * count)), true);
    }

    private void make(Stream<Merge> merges, int most, boolean forced) {
        List<Merge> ranked = merges.sorted(
                        Comparator.comparingDouble(Merge::gain).reversed())
                .toList();
        int[] hosts = Partition.unlabelled(groups.size());
        int made = choose(ranked, hosts, most, false);
        // Where many hang on one hub, pairs alone would take a round for each.
        if (forced && made < most / 4) {
            choose(ranked, hosts, most - made, true);
        }
        List<int[]> joined = new Partition(hosts)
                .groups(2, data.job).stream()
                        .map(parts -> Arrays.stream(parts)
                                .flatMap(part -> Arrays.stream(groups.get(part)))
                                .sorted()
                                .distinct()
                                .toArray())
                        .toList();
        joined.forEach(sampler::wake);
        sampler.regroup(Stream.concat(
                        IntStream.range(0, hosts.length)
                                .filter(community -> hosts[community] < 0)
                                .mapToObj(groups::get),
                        joined.stream())
                .toList());
    }

    /** Gives the communities that merge the same host, and returns how many merges that makes. */
    private static int choose(List<Merge> ranked, int[] hosts, int most, boolean several) {
        int made = 0;
        for (Merge merge : ranked) {
            int host = Math.max(hosts[merge.first()], hosts[merge.second()]);
            if (made < most && (host < 0 || (several && Math.min(hosts[merge.first()], hosts[merge.second()]) < 0))) {
                hosts[merge.first()] = host < 0 ? merge.first() : host;
                hosts[merge.second()] = hosts[merge.first()];
                made++;
            }
        }
        return made;
    }

    private interface Gain {
        double of(int first, int second, double between, int worker);
    }

    private Stream<Merge> byChoice() {
        List<PairTable> tables = data.job.perWorker(() -> new PairTable(data, sampler.state()));
        return weigh(
                        ties.partners,
                        (first, second, between, worker) ->
                                gainByChoice(first, second, between, finders.get(worker), tables.get(worker)))
                .filter(merge -> merge.gain() > 0);
    }

    private Stream<Merge> byForce() {
        return weigh(
                withStandIns(),
                (first, second, between, worker) -> gainByForce(first, second, between, finders.get(worker)));
    }

    private Stream<Merge> weigh(int[] partners, Gain gain) {
        double[] gains = new double[partners.length];
        Arrays.fill(gains, Double.NaN);
        data.job.forChunks(gains.length, Job.grainOfLongWork(gains.length), (worker, from, to) -> {
            for (int at = from; at < to; at++) {
                int first = at / CommunityLinks.PARTNERS;
                if (partners[at] >= 0 && !isWeighedFrom(partners[at], first, partners)) {
                    gains[at] = gain.of(first, partners[at], ties.between[at], worker);
                }
            }
        });
        return IntStream.range(0, gains.length)
                .filter(at -> !Double.isNaN(gains[at]))
                .mapToObj(at -> new Merge(at / CommunityLinks.PARTNERS, partners[at], gains[at]));
    }

    private static boolean isWeighedFrom(int other, int community, int[] partners) {
        return other < community
                && Arrays.stream(partners, other * CommunityLinks.PARTNERS, (other + 1) * CommunityLinks.PARTNERS)
                        .anyMatch(partner -> partner == community);
    }

    /** A community without ties gets the next larger one as a partner, and the largest the smallest. */
    private int[] withStandIns() {
        int[] partners = ties.partners.clone();
        int[] bySize = IntStream.range(0, groups.size()).toArray();
        IntArrays.mergeSort(bySize, (a, b) -> Double.compare(ties.volumes[a], ties.volumes[b]));
        for (int i = 0; i < bySize.length && bySize.length > 1; i++) {
            if (partners[bySize[i] * CommunityLinks.PARTNERS] < 0) {
                partners[bySize[i] * CommunityLinks.PARTNERS] = bySize[(i + 1) % bySize.length];
            }
        }
        return partners;
    }

    /** NaN for a pair that is too loosely tied, or too lopsided, to merge by choice. */
    private double gainByChoice(int first, int second, double between, ProfileEstimator finder, PairTable table) {
        if (isLopsided(first, second) || between <= LEAST_TIE * Math.min(ties.inner[first], ties.inner[second])) {
            return Double.NaN;
        }
        double alike = gainOnValues(first, second, finder);
        // One link is a bridge, unless the values speak for the merge too.
        return between > 1 || alike > 0
                ? alike + table.gain(first, groups.get(first), second, groups.get(second))
                : Double.NaN;
    }

    private double gainByForce(int first, int second, double between, ProfileEstimator finder) {
        int smaller = groups.get(first).length < groups.get(second).length ? first : second;
        return gainAgainstChance(first, second, between)
                + (isLopsided(first, second) ? -profiles.get(smaller).gain() : gainOnValues(first, second, finder));
    }

    private boolean isLopsided(int first, int second) {
        long one = groups.get(first).length;
        long other = groups.get(second).length;
        return Math.max(one, other) > LOPSIDED * Math.min(one, other);
    }

    private double gainOnValues(int first, int second, ProfileEstimator finder) {
        return finder.of(sampler.state()::share, groups.get(first), groups.get(second))
                        .gain()
                - profiles.get(first).gain()
                - profiles.get(second).gain();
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
