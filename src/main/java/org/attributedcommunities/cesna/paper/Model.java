package org.attributedcommunities.cesna.paper;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.PackedRows;
import org.attributedcommunities.core.graph.Prefetch;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.stats.Evidence;

/** The sparse F and W, with each community's size and total strength. */
public final class Model {
    /** A limit, without which the strengths in a clique would grow for ever. */
    public static final double MAX_STRENGTH = 10;

    /** F: for each node, its communities and strengths. */
    public final PackedRows memberships;
    /** W: for each community, its features and weights. */
    public final PackedRows weights;

    public final double[] totals;
    public final int[] sizes;
    public final double[] intercepts;

    private final int capacity;

    public Model(Objective objective, List<CommunityColumn> columns) {
        capacity = PackedRows.capacity(objective.maxMemberships(), columns.size(), objective.nodeCount());
        totals = new double[columns.size()];
        sizes = new int[columns.size()];
        intercepts = new double[objective.features().count()];
        Arrays.setAll(intercepts, feature -> Evidence.logit(objective.features().rate(feature)));
        memberships =
                new PackedRows(membershipCounts(columns, objective.nodeCount(), objective.job()), objective.job());
        weights = new PackedRows(new int[columns.size()], objective.job());
        for (int community = 0; community < columns.size(); community++) {
            CommunityColumn column = columns.get(community);
            for (int i = 0; i < column.size(); i++) {
                objective.job().checkAt(i + community);
                if (memberships.size(column.nodes()[i]) < capacity) {
                    memberships.append(column.nodes()[i], community, column.strengths()[i]);
                    totals[community] += column.strengths()[i];
                    sizes[community]++;
                }
            }
            setWeights(community, column.weights());
        }
    }

    private int[] membershipCounts(List<CommunityColumn> columns, int nodeCount, Job job) {
        int[] counts = new int[nodeCount];
        for (CommunityColumn column : columns) {
            for (int node : column.nodes()) {
                job.checkAt(node);
                counts[node] = Math.min(capacity, counts[node] + 1);
            }
        }
        return counts;
    }

    /** The most memberships that a node may have. */
    public int capacity() {
        return capacity;
    }

    public int communityCount() {
        return totals.length;
    }

    /** The mean over the community's members. */
    public double typicalStrength(int community) {
        return totals[community] / sizes[community];
    }

    public int membershipCount(int node) {
        return memberships.size(node);
    }

    public int community(int node, int index) {
        return memberships.key(node, index);
    }

    public float strength(int node, int index) {
        return memberships.value(node, index);
    }

    /** Takes a node's memberships from the packed row at {@code start} of the source. */
    public void replace(int node, int[] source, int start) {
        account(node, -1);
        memberships.replace(node, source, start);
        account(node, 1);
    }

    private void account(int node, int sign) {
        for (int i = 0; i < membershipCount(node); i++) {
            totals[community(node, i)] += sign * strength(node, i);
            sizes[community(node, i)] += sign;
        }
    }

    public void setWeights(int community, CommunityColumn.FeatureWeights replacement) {
        int[] row = new int[PackedRows.length(replacement.size())];
        for (int i = 0; i < replacement.size(); i++) {
            PackedRows.append(row, 0, replacement.features()[i], replacement.values()[i]);
        }
        weights.replace(community, row, 0);
    }

    public CommunityColumn.FeatureWeights weightsOf(int community) {
        int[] features = new int[weights.size(community)];
        float[] values = new float[features.length];
        for (int i = 0; i < features.length; i++) {
            features[i] = weights.key(community, i);
            values[i] = weights.value(community, i);
        }
        return new CommunityColumn.FeatureWeights(features, values);
    }

    /** A row for each feature, with the communities that have a positive weight on it. */
    public SparseRows favouredBy(Job job) {
        SparseRows.Builder rows = new SparseRows.Builder(
                communityCount(),
                IntStream.range(0, communityCount()).map(weights::size).sum(),
                true);
        for (int community = 0; community < communityCount(); community++) {
            for (int i = 0; i < weights.size(community); i++) {
                if (weights.value(community, i) > 0) {
                    rows.add(weights.key(community, i), weights.value(community, i));
                }
            }
            rows.endRow();
        }
        return rows.build(intercepts.length).transpose(job);
    }

    /** Adds a node's strengths to an accumulator over communities. */
    public void scatter(int node, Accumulator strengths) {
        memberships.addTo(strengths, node, 1);
    }

    public double dot(int node, Accumulator strengths) {
        return memberships.dot(node, strengths);
    }

    /** Takes an edge by its slot at its higher end, with the rate that its ends' common communities give it. */
    public interface EdgeFunction {
        double of(int node, int slot, double rate);
    }

    /** Meets each edge once, in parallel. */
    public double sumOverEdges(Graph graph, EdgeFunction function, Job job) {
        List<Accumulator> scratch = job.perWorker(() -> new Accumulator(communityCount()));
        return job.sum(graph.nodeCount(), 512, (worker, from, to) -> {
            Accumulator own = scratch.get(worker);
            double sum = 0;
            for (int node = from; node < to; node++) {
                own.clear();
                scatter(node, own);
                int end = graph.endOfEarlier(node);
                Prefetch.rows(memberships, graph.columns(), graph.start(node), end);
                for (int slot = graph.start(node); slot < end; slot++) {
                    sum += function.of(node, slot, dot(graph.target(slot), own));
                }
            }
            return sum;
        });
    }

    /** Sets {@code shifts} to how far the node's communities move each feature's logit from its intercept. */
    public void logitShifts(int node, Accumulator shifts) {
        shifts.clear();
        for (int i = 0; i < membershipCount(node); i++) {
            weights.addTo(shifts, community(node, i), strength(node, i));
        }
    }

    /** All communities by number, empty ones too. */
    public List<CommunityColumn> columns(Job job) {
        CommunityColumn[] columns = new CommunityColumn[communityCount()];
        Arrays.setAll(columns, c -> new CommunityColumn(new int[sizes[c]], new float[sizes[c]], weightsOf(c)));
        int[] filled = new int[columns.length];
        for (int node = 0; node < memberships.rowCount(); node++) {
            job.checkAt(node);
            for (int i = 0; i < membershipCount(node); i++) {
                int community = community(node, i);
                columns[community].nodes()[filled[community]] = node;
                columns[community].strengths()[filled[community]++] = strength(node, i);
            }
        }
        return List.of(columns);
    }
}
