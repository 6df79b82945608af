package org.attributedcommunities.cesna.mixture;

import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.PackedRows;
import org.attributedcommunities.core.graph.Prefetch;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.linear.QuickLog;

/** How likely given memberships make links and values: all of them, or those of one node. */
public final class Predictions {
    private final Observations data;
    private final PackedRows rows;
    public final LinkRates links;
    private final ValueProfiles profiles;

    public Predictions(Observations data, Affiliations state) {
        this.data = data;
        rows = state.rows;
        links = new LinkRates(data, state);
        profiles = ValueProfiles.of(data, state);
    }

    /**
     * The plain log-likelihood of each link's reaching its far end, as the mean over both directions. They need not be
     * the links that were fitted, so an end that had none counts as having one.
     */
    public double ofLinks(Graph graph) {
        return data.job.sum(graph.nodeCount(), 512, (worker, from, to) -> {
            double sum = 0;
            for (int node = from; node < to; node++) {
                Prefetch.rows(rows, graph.columns(), graph.start(node), graph.end(node));
                for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                    double strength = data.strengths[graph.target(slot)];
                    double chance = (strength > 0 ? strength : 1) / Math.max(1, data.volume);
                    sum += graph.weight(slot) * QuickLog.of(chance * meanLinkRatio(node, graph.target(slot))) / 2;
                }
            }
            return sum;
        });
    }

    private double meanLinkRatio(int node, int other) {
        double ratio = rows.size(node) == 0 ? 1 : 0;
        for (int i = 0; i < rows.size(node); i++) {
            ratio += rows.value(node, i) * linkRatio(rows.key(node, i), rows.find(other, rows.key(node, i)));
        }
        return ratio;
    }

    /** How much likelier than chance the community makes a link to a node that gives it this share. */
    private double linkRatio(int community, double share) {
        double inside = share * data.volume / Math.max(1e-9, links.volumes[community]);
        return 1 + links.cohesions[community] * (inside - 1);
    }

    /** The same of each value's being the one drawn. The values must be numbered like those that were fitted. */
    public double ofValues(Values values) {
        SparseRows held = values.rows();
        return data.job.sum(held.rowCount(), 256, (worker, from, to) -> {
            double sum = 0;
            for (int node = from; node < to; node++) {
                for (int slot = held.start(node); slot < held.end(node); slot++) {
                    int value = held.column(slot);
                    sum += values.weight(values.attribute(value))
                            * QuickLog.of(values.chance(value) * meanValueRatio(node, value));
                }
            }
            return sum;
        });
    }

    private double meanValueRatio(int node, int value) {
        double ratio = rows.size(node) == 0 ? 1 : 0;
        for (int i = 0; i < rows.size(node); i++) {
            ratio += rows.value(node, i) * valueRatio(rows.key(node, i), value);
        }
        return ratio;
    }

    private double valueRatio(int community, int value) {
        return profiles.bases()[community * data.values.attributeCount() + data.values.attribute(value)]
                + profiles.lift(community, value);
    }

    /**
     * The nats from the node's links to members. Those count in full, so that their other communities move no score.
     */
    public double linkSupport(int node, int community) {
        return weightInside(node, community)
                * data.linkScales[node]
                * Math.max(0, QuickLog.of(linkRatio(community, 1.0)));
    }

    /** The paper's F: the product of two members' strengths is the rate at which the community links them. */
    public double strength(int node, int community) {
        double volume = data.strengths[node] / Math.max(1, rows.size(node));
        return volume * Math.sqrt(links.cohesions[community] / Math.max(1e-9, links.volumes[community]));
    }

    /** The summed weight of the node's links to members. */
    public double weightInside(int node, int community) {
        Graph graph = data.graph;
        Prefetch.rows(rows, graph.columns(), graph.start(node), graph.end(node));
        double inside = 0;
        for (int slot = graph.start(node); slot < graph.end(node); slot++) {
            inside += rows.find(graph.target(slot), community) > 0 ? graph.weight(slot) : 0;
        }
        return inside;
    }

    /** The nats by which the node's values speak for the community, less those by which they speak against it. */
    public double valueSupport(int node, int community) {
        SparseRows held = data.values.rows();
        double sum = 0;
        int first = held.start(node);
        while (first < held.end(node)) {
            int attribute = data.values.attribute(held.column(first));
            int end = data.values.endOfRun(node, first);
            double logs = 0;
            for (int slot = first; slot < end; slot++) {
                logs += QuickLog.of(valueRatio(community, held.column(slot)));
            }
            sum += data.valueWeight(attribute, end - first) * logs;
            first = end;
        }
        return sum;
    }
}
