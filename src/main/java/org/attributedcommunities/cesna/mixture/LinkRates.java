package org.attributedcommunities.cesna.mixture;

import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.PackedRows;
import org.attributedcommunities.core.graph.Prefetch;
import org.attributedcommunities.core.linear.QuickLog;
import org.attributedcommunities.stats.Evidence;

/** What the links say of each community. */
public final class LinkRates {
    /** A limit, so that links never speak against a community that they lead into. */
    private static final double LEAST_COHESION = 0.01;

    /** A limit, so that one link outside never rules a community out. */
    private static final double MOST_COHESION = 0.98;

    /** The first guess is at least this, because the pieces of a start keep few links inside. Empirical: 0.25 to 0.6 work. */
    private static final double LEAST_GUESS = 0.4;

    /** Only every fourth member of a larger community is read. A limit on time. */
    private static final int FULLY_READ = 28;

    /** Sums are kept as whole multiples of this. Against rounding, which would depend on the order of adding. */
    private static final double UNIT = 0x1.0p-24;

    public final int[] sizes;

    /** The members' strengths, each times its share. */
    public final double[] volumes;

    /** The part of a community's links that it directs at its own members. The rest go to any node. */
    public final double[] cohesions;

    /** The sum of the sizes. */
    final double memberships;

    /** The logarithm of each size's share in that. */
    final double[] logShares;

    public LinkRates(Observations data, Affiliations state) {

        PackedRows rows = state.rows;
        sizes = new int[state.communityCount];
        volumes = new double[sizes.length];

        for (int node = 0; node < data.nodeCount(); node++) {
            for (int i = 0; i < rows.size(node); i++) {
                sizes[rows.key(node, i)]++;
                volumes[rows.key(node, i)] += data.strengths[node] * rows.value(node, i);
            }
        }
        memberships = Arrays.stream(sizes).asLongStream().sum();
        logShares = Arrays.stream(sizes)
                .mapToDouble(size -> QuickLog.of(size / memberships))
                .toArray();
        cohesions = new double[sizes.length];
        Arrays.fill(cohesions, bounded(Math.max(LEAST_GUESS, data.probe.guess(rows, data.job))));
        estimateCohesions(data, rows);
    }

    private static double bounded(double cohesion) {
        return Math.max(LEAST_COHESION, Math.min(MOST_COHESION, cohesion));
    }

    /**
     * One step of expectation-maximisation: each link of a node is divided among the ways in which its communities
     * could have made it, directed or not.
     */
    private void estimateCohesions(Observations data, PackedRows rows) {
        List<Attribution> parts = data.job.perWorker(() -> new Attribution(data, rows));
        data.job.forChunks(data.nodeCount(), 512, (worker, from, to) -> {
            for (int node = from; node < to; node++) {
                if (isSampled(node, rows)) {
                    parts.get(worker).add(node);
                }
            }
        });
        double[] directed = total(parts.stream().map(part -> part.directed).toList());
        double[] stray = total(parts.stream().map(part -> part.stray).toList());
        double allDirected = Arrays.stream(directed).sum();
        double typical = allDirected / (allDirected + Arrays.stream(stray).sum() + UNIT);
        Arrays.setAll(
                cohesions,
                c -> bounded((directed[c] + Evidence.PRIOR_COUNT * typical)
                        / (directed[c] + stray[c] + Evidence.PRIOR_COUNT)));
    }

    private boolean isSampled(int node, PackedRows rows) {
        boolean sampled = false;
        for (int i = 0; i < rows.size(node); i++) {
            sampled |= node % 4 == 0 || sizes[rows.key(node, i)] <= FULLY_READ;
        }
        return sampled;
    }

    private double[] total(List<long[]> parts) {
        double[] total = new double[sizes.length];
        for (int community = 0; community < total.length; community++) {
            long sum = 0;
            for (long[] part : parts) {
                sum += part[community];
            }
            total[community] = sum * UNIT;
        }
        return total;
    }

    /** One thread's sums. */
    private final class Attribution {
        final long[] directed = new long[sizes.length];
        final long[] stray = new long[sizes.length];
        private final double[] lifts = new double[sizes.length];
        private final double[] sums = new double[sizes.length];
        private final Observations data;
        private final PackedRows rows;

        Attribution(Observations data, PackedRows rows) {
            this.data = data;
            this.rows = rows;
        }

        void add(int node) {
            Graph graph = data.graph;
            double base = 0;
            for (int i = 0; i < rows.size(node); i++) {
                int community = rows.key(node, i);
                lifts[community] = cohesions[community] * data.volume / Math.max(1e-9, volumes[community]);
                base += 1 - cohesions[community];
            }
            Prefetch.rows(rows, graph.columns(), graph.start(node), graph.end(node));
            int[] cells = rows.cells();
            double perBase = 0;
            for (int slot = graph.start(node); slot < graph.end(node) && base > 0; slot++) {
                int row = rows.start(graph.target(slot));
                double rate = base;
                for (int at = row + 1; at < row + 2 * cells[row]; at += 2) {
                    rate += lifts[cells[at]] * Float.intBitsToFloat(cells[at + 1]);
                }
                double part = graph.weight(slot) / rate;
                perBase += part;
                for (int at = row + 1; at < row + 2 * cells[row]; at += 2) {
                    sums[cells[at]] += part * lifts[cells[at]] * Float.intBitsToFloat(cells[at + 1]);
                }
            }
            for (int i = 0; i < rows.size(node); i++) {
                int community = rows.key(node, i);
                directed[community] += (long) (sums[community] / UNIT);
                stray[community] += (long) (perBase * (1 - cohesions[community]) / UNIT);
                sums[community] = 0;
                lifts[community] = 0;
            }
        }
    }
}
