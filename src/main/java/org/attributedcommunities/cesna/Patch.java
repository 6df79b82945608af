package org.attributedcommunities.cesna;

import it.unimi.dsi.fastutil.floats.FloatArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.compute.Accumulator;
import org.attributedcommunities.compute.Hashing;
import org.attributedcommunities.graph.Graph;
import org.attributedcommunities.partition.Labels;

/**
 * The subgraph on a set of nodes, with the rate that each of its edges gets from all but the communities under review.
 * On it, one or two communities can be fitted and scored in isolation, at the cost of their own edges.
 */
final class Patch {
    private static final int EM_STEPS = 4;
    private static final int POWER_STEPS = 16;

    private final Problem problem;
    private final Model model;
    private final int[] position;
    private final Accumulator own;
    private final AttributeContrast contrast;
    private int[] nodes = new int[0];
    private int[] tails = new int[64];
    private int[] heads = new int[64];
    /** Empty in a graph without weights. */
    private float[] weights = new float[0];

    private float[] otherRates = new float[64];
    private int edgeCount;

    Patch(Problem problem, Model model) {
        this.problem = problem;
        this.model = model;
        position = Labels.of(List.of(), problem.nodeCount());
        own = new Accumulator(model.communityCount());
        contrast = new AttributeContrast(problem);
    }

    /** The nodes must ascend. The communities {@code first} and {@code second} are left out; -1 stands for none. */
    void load(int[] newNodes, int first, int second) {
        for (int node : nodes) {
            position[node] = -1;
        }
        nodes = newNodes;
        edgeCount = 0;
        Graph graph = problem.graph();
        Prefetch.rows(graph.offsets(), graph.targets(), nodes);
        Prefetch.rows(model.memberships, nodes, 0, nodes.length);
        for (int i = 0; i < nodes.length; i++) {
            problem.job().checkAt(i);
            int node = nodes[i];
            own.clear();
            for (int j = 0; j < model.membershipCount(node); j++) {
                int community = model.community(node, j);
                own.add(community, community == first || community == second ? 0 : model.strength(node, j));
            }
            reserve(edgeCount + Math.min(i, graph.degree(node)));
            if (graph.isHubFor(node, i)) {
                for (int earlier = 0; earlier < i; earlier++) {
                    addEdge(i, graph.slotOf(node, nodes[earlier]));
                }
            } else {
                for (int slot = graph.start(node); slot < graph.end(node) && graph.target(slot) < node; slot++) {
                    addEdge(i, slot);
                }
            }
            position[node] = i;
        }
    }

    /** Adds the edge in this slot, if there is one and it leads to a node that has been loaded. */
    private void addEdge(int tail, int slot) {
        Graph graph = problem.graph();
        if (slot >= 0 && position[graph.target(slot)] >= 0) {
            tails[edgeCount] = tail;
            heads[edgeCount] = position[graph.target(slot)];
            if (graph.isWeighted()) {
                weights[edgeCount] = graph.weight(slot);
            }
            otherRates[edgeCount++] = (float) (problem.background() + model.dot(graph.target(slot), own));
        }
    }

    private void reserve(int edges) {
        tails = IntArrays.grow(tails, edges);
        heads = IntArrays.grow(heads, edges);
        weights = FloatArrays.grow(weights, problem.graph().isWeighted() ? edges : 0);
        otherRates = FloatArrays.grow(otherRates, edges);
    }

    private float weight(int edge) {
        return weights.length == 0 ? 1 : weights[edge];
    }

    /** A column's strengths by position in the patch. */
    double[] strengthsOf(Column column) {
        double[] strengths = new double[nodes.length];
        for (int i = 0; i < column.size(); i++) {
            strengths[position[column.nodes()[i]]] = column.strengths()[i];
        }
        return strengths;
    }

    Column toColumn(double[] strengths) {
        int[] members =
                IntStream.range(0, nodes.length).filter(i -> strengths[i] > 0).toArray();
        float[] values = new float[members.length];
        for (int i = 0; i < members.length; i++) {
            values[i] = (float) strengths[members[i]];
            members[i] = nodes[members[i]];
        }
        return new Column(members, values, Column.FeatureWeights.NONE);
    }

    /** Improves the communities in place by expectation-maximisation on the links. */
    void fit(double[]... communities) {
        double[][] degrees = new double[communities.length][nodes.length];
        for (int step = 0; step < EM_STEPS; step++) {
            problem.job().check();
            for (int edge = 0; edge < edgeCount; edge++) {
                double slope = 1 + weight(edge) * Link.oddsAgainst(rate(edge, communities));
                for (int c = 0; c < communities.length; c++) {
                    double share = slope * communities[c][tails[edge]] * communities[c][heads[edge]];
                    degrees[c][tails[edge]] += share;
                    degrees[c][heads[edge]] += share;
                }
            }
            for (int c = 0; c < communities.length; c++) {
                double total = sum(degrees[c]);
                double scale = total > 0 ? Math.sqrt(total / Math.max(1e-12, 2 * pairSum(degrees[c]))) : 0;
                for (int i = 0; i < nodes.length; i++) {
                    communities[c][i] = Math.min(Model.MAX_STRENGTH, degrees[c][i] * scale);
                    degrees[c][i] = 0;
                }
            }
        }
    }

    /** Where two communities share a node, removes the weaker membership unless it pays its price. */
    void prune(double[] first, double[] second) {
        double[] gains = new double[nodes.length];
        for (int edge = 0; edge < edgeCount; edge++) {
            double inFirst = first[tails[edge]] * first[heads[edge]];
            double inSecond = second[tails[edge]] * second[heads[edge]];
            double withFirst = Link.logLikelihood(otherRates[edge] + inFirst, weight(edge));
            double withSecond = Link.logLikelihood(otherRates[edge] + inSecond, weight(edge));
            double withBoth = Link.logLikelihood(otherRates[edge] + inFirst + inSecond, weight(edge));
            gains[tails[edge]] += withBoth - (first[tails[edge]] >= second[tails[edge]] ? withFirst : withSecond);
            gains[heads[edge]] += withBoth - (first[heads[edge]] >= second[heads[edge]] ? withFirst : withSecond);
        }
        double firstTotal = sum(first);
        double secondTotal = sum(second);
        double price = problem.membershipPrice(nodes.length / 2.0);
        for (int i = 0; i < nodes.length; i++) {
            double cost = first[i] >= second[i] ? second[i] * secondTotal : first[i] * firstTotal;
            if (gains[i] - cost < price) {
                (first[i] >= second[i] ? second : first)[i] = 0;
            }
        }
    }

    /** What these communities add to the link likelihood, less the prices of their memberships. */
    double linkScore(double[]... communities) {
        double score = 0;
        for (int edge = 0; edge < edgeCount; edge++) {
            double rate = rate(edge, communities);
            score += weight(edge) * Math.log(Link.probability(rate) / Link.probability(otherRates[edge]))
                    + rate
                    - otherRates[edge];
        }
        for (double[] strengths : communities) {
            int size = 0;
            for (double strength : strengths) {
                size += strength > 0 ? 1 : 0;
            }
            score -= pairSum(strengths) + size * problem.membershipPrice(size) + problem.communityPrice();
        }
        return score;
    }

    /** About what the attributes gain from telling the two communities' own members apart. */
    double attributeContrast(double[] first, double[] second) {
        return contrast.between(onlyIn(first, second), onlyIn(second, first));
    }

    private int[] onlyIn(double[] community, double[] other) {
        return IntStream.range(0, nodes.length)
                .filter(i -> community[i] > 0 && other[i] == 0)
                .map(i -> nodes[i])
                .toArray();
    }

    /** The second eigenvector of a lazy walk on the edges that this community accounts for. Its signs cut it in two. */
    double[] weakestCut(double[] strengths) {
        float[] shares = new float[edgeCount];
        double[] degrees = new double[nodes.length];
        for (int edge = 0; edge < edgeCount; edge++) {
            double rate = strengths[tails[edge]] * strengths[heads[edge]];
            shares[edge] = (float) (weight(edge) * rate / (rate + otherRates[edge]));
            degrees[tails[edge]] += shares[edge];
            degrees[heads[edge]] += shares[edge];
        }
        double volume = sum(degrees) + 1e-12;
        double[] vector = Arrays.stream(nodes)
                .mapToDouble(node -> Hashing.unit(problem.seed(), node) - 0.5)
                .toArray();
        double[] flow = new double[nodes.length];
        for (int step = 0; step < POWER_STEPS; step++) {
            problem.job().check();
            for (int edge = 0; edge < edgeCount; edge++) {
                flow[tails[edge]] += shares[edge] * vector[heads[edge]];
                flow[heads[edge]] += shares[edge] * vector[tails[edge]];
            }
            double mean = 0;
            for (int i = 0; i < nodes.length; i++) {
                vector[i] = 0.3 * vector[i] + flow[i] / (degrees[i] + 1);
                mean += vector[i] * degrees[i] / volume;
                flow[i] = 0;
            }
            for (int i = 0; i < nodes.length; i++) {
                vector[i] -= mean;
            }
        }
        return vector;
    }

    private double rate(int edge, double[][] communities) {
        double rate = otherRates[edge];
        for (double[] strengths : communities) {
            rate += strengths[tails[edge]] * strengths[heads[edge]];
        }
        return rate;
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    /** The sum of products over all pairs: for strengths, about the number of edges that they account for. */
    static double pairSum(double[] values) {
        double before = 0;
        double sum = 0;
        for (double value : values) {
            sum += value * before;
            before += value;
        }
        return sum;
    }
}
