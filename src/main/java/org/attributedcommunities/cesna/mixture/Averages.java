package org.attributedcommunities.cesna.mixture;

import java.util.Arrays;
import java.util.List;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.graph.PackedRows;

/** The chance that each node is in each community, as the running mean over a sampler's sweeps. */
public final class Averages implements Sampler.Observer {
    /** The communities kept for a node beyond those that it can have at once. A limit on memory. */
    private static final int RUNNERS_UP = 3;

    /** A smaller chance is forgotten. A limit on memory. */
    private static final double NEGLIGIBLE = 0.01;

    private final PackedRows chances;
    private final int most;
    private final int[] visits;
    private final int[] pending;
    private final float[] changes;
    private final List<Accumulator> scratch;

    private int sweeps;
    private boolean converged;

    private Averages(Observations data, Affiliations state) {
        most = state.capacity + RUNNERS_UP;
        visits = new int[data.nodeCount()];
        // Each row starts with room for as many as the node has now.
        chances = state.rows.withZeros();
        changes = new float[visits.length];
        pending = new int[Sampler.slots(data) * PackedRows.length(most)];
        scratch = data.job.perWorker(() -> new Accumulator(state.communityCount));
    }

    /** Sweeps until one changes a node's chances by no more than the {@code tolerance}, in the mean square. */
    public static Averages of(Observations data, Sampler sampler, double tolerance, int maxSweeps) {
        Averages averages = new Averages(data, sampler.state());
        if (maxSweeps < Sampler.REVISIT) {
            sampler.wakeAll();
        }
        while (!averages.converged && averages.sweeps < maxSweeps) {
            data.job.progress().advanceOpenEnded(averages.sweeps);
            Arrays.fill(averages.changes, 0);
            sampler.sweep(averages);
            averages.converged = ++averages.sweeps >= Math.min(maxSweeps, Sampler.REVISIT)
                    && data.job.total(averages.changes) <= tolerance * data.leniency * data.nodeCount();
        }
        return averages;
    }

    @Override
    public boolean propose(int worker, int node, int slot, NodePosterior posterior) {
        Accumulator means = scratch.get(worker);
        means.clear();
        visits[node]++;
        chances.addTo(means, node, 1 - 1f / visits[node]);
        posterior.addChances(means, 1.0 / visits[node]);
        // A settled node's first visit may come late, and only confirms what was known.
        changes[node] = visits[node] > 1 || sweeps == 0 ? (float) squaredChange(node, means) : 0;
        int row = slot * PackedRows.length(most);
        pending[row] = 0;
        for (int top = means.heaviest();
                top >= 0 && pending[row] < most && means.get(top) > NEGLIGIBLE;
                top = means.heaviest()) {
            PackedRows.append(pending, row, top, Math.min(1, means.get(top)));
            means.add(top, -means.get(top));
        }
        return !chances.replaceIfItFits(node, pending, row);
    }

    private double squaredChange(int node, Accumulator means) {
        double sum = 0;
        for (int i = 0; i < means.size(); i++) {
            double gap = means.get(means.key(i)) - chances.find(node, means.key(i));
            sum += gap * gap;
        }
        return sum;
    }

    @Override
    public void apply(int node, int slot) {
        chances.replace(node, pending, slot * PackedRows.length(most));
    }

    /** For each node, its likely communities with their chances, the largest first. */
    public PackedRows chances() {
        return chances;
    }

    public int sweeps() {
        return sweeps;
    }

    public boolean converged() {
        return converged;
    }
}
