package org.attributedcommunities.focusco.topic;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.attributedcommunities.core.attributes.Content;
import org.attributedcommunities.core.attributes.Reduction;
import org.attributedcommunities.core.attributes.Smoothing;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.InputSize;
import org.attributedcommunities.core.graph.Relevance;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.linear.DenseRows;

/**
 * A text, tag or embedding property as a whole. Alike nodes share a topic rather than single words, so each node is a direction among the
 * property's principal components.
 */
public final class Theme {
    private final Attribute attribute;
    private final SparseRows content;
    private final DenseRows own;
    private final Smoothing smoothing;
    private final BitSet blank = new BitSet();

    public Theme(Graph graph, Attribute attribute, long seed, Job job) {
        this.attribute = attribute;
        content = Content.of(graph.nodeCount(), List.of(attribute), job);
        own = Reduction.of(content, Reduction.FINE_COMPONENTS, seed, job);
        smoothing = Smoothing.meanOfSteps(graph, own, Optional.empty(), job);
        IntStream.range(0, own.count()).filter(smoothing.content()::isZero).forEach(blank::set);
    }

    /** Whether all nodes have the same content. */
    public boolean isConstant() {
        return blank.cardinality() == own.count();
    }

    public Attribute attribute() {
        return attribute;
    }

    public Relevance relevance(double value) {
        return new Relevance(attribute.name(), value, attribute.name(), Relevance.WHOLE);
    }

    /** Each node's own direction, or zeros if it has no content. */
    public DenseRows own() {
        return own;
    }

    /** The directions, averaged over links as far as links keep to a topic. */
    DenseRows smoothed() {
        return smoothing.content();
    }

    boolean followsLinks() {
        return smoothing.steps() > 0;
    }

    SparseRows content() {
        return content;
    }

    /** One less the cosine of the smoothed directions. They are centred, so a random pair has about 1. NaN if either is missing. */
    public double square(int node, int other) {
        return blank.get(node) || blank.get(other)
                ? Double.NaN
                : Math.max(0, 1 - smoothed().dot(node, smoothed(), other));
    }

    /** The sum of the nodes' own directions. */
    public float[] sum(int[] nodes) {
        float[] sum = new float[own.width()];
        for (int node : nodes) {
            own.addTo(sum, node, 1);
        }
        return sum;
    }

    /** One less the cosine of the node's own direction and the sum. NaN if either is missing. */
    public double distance(int node, float[] sum) {
        double product = 0;
        double squares = 0;
        for (int i = 0; i < sum.length; i++) {
            product += own.values()[node * sum.length + i] * sum[i];
            squares += sum[i] * sum[i];
        }
        return own.isZero(node) || squares < 1e-9 ? Double.NaN : Math.max(0, 1 - product / Math.sqrt(squares));
    }

    /** An upper estimate of the heap for all themes of an input, and for finding a topic in them. */
    public static long bytes(InputSize size) {
        if (size.wholes() == 0) {
            return 0;
        }
        long width = Math.min(size.width() + 1, Reduction.FINE_COMPONENTS + Reduction.SPARE);
        return 24 * size.entries()
                + 4 * width * ((2L * size.wholes() + 2) * size.nodes() + 3 * size.width())
                + (24 + 32L * size.workers()) * size.nodes()
                + 8L * size.workers() * size.width();
    }
}
