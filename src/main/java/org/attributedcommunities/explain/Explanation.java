package org.attributedcommunities.explain;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.core.attributes.Features;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Relevance;
import org.attributedcommunities.stats.FeatureCounts;
import org.attributedcommunities.stats.Moments;
import org.jspecify.annotations.Nullable;

/** Says which attributes set some nodes apart from the rest. One instance serves one thread. */
public final class Explanation {
    /** The attributes kept for one set of nodes. A limit on memory. */
    private static final int MOST_ATTRIBUTES = 200;

    private final Features features;
    private final List<Attribute.Vectors> vectors;
    private final Baseline baseline;
    private final FeatureCounts counts;
    private final Job job;
    private List<Moments> overall = List.of();
    private int @Nullable [] overallOf;

    public Explanation(int nodeCount, List<Attribute> attributes, Job job) {
        this(
                new Baseline(new Features(
                        nodeCount,
                        attributes.stream()
                                .filter(attribute -> attribute.type() != Attribute.Type.VECTOR)
                                .toList(),
                        job)),
                attributes.stream()
                        .filter(Attribute.Vectors.class::isInstance)
                        .map(Attribute.Vectors.class::cast)
                        .toList(),
                job);
    }

    /** The rest is whatever the {@code baseline} is at the time. Its features are those of all but the vectors. */
    public Explanation(Baseline baseline, List<Attribute.Vectors> vectors, Job job) {
        this.baseline = baseline;
        this.vectors = vectors;
        this.job = job;
        features = baseline.features();
        counts = new FeatureCounts(features);
    }

    /** The most relevant first. */
    public List<Relevance> of(int[] members) {
        job.check();
        renewOverall();
        Stream<Relevance> shifts = IntStream.range(0, vectors.size())
                .mapToObj(i -> shift(vectors.get(i), Moments.of(vectors.get(i), members, job), overall.get(i)));
        return Stream.concat(contrasts(members), shifts)
                .filter(entry -> entry.value() > 0)
                .sorted(Relevance.ORDER)
                .limit(MOST_ATTRIBUTES)
                .toList();
    }

    /** One that shares the baseline, which must then stand for all nodes. */
    public Explanation forAnotherThread() {
        renewOverall();
        Explanation other = new Explanation(baseline, vectors, job);
        other.overall = overall;
        other.overallOf = overallOf;
        return other;
    }

    private void renewOverall() {
        if (overallOf != baseline.parent()) {
            overallOf = baseline.parent();
            int[] nodes = overallOf.length > 0
                    ? overallOf
                    : IntStream.range(0, baseline.size()).toArray();
            overall = vectors.stream()
                    .map(attribute -> Moments.onAllThreads(attribute, nodes, job))
                    .toList();
        }
    }

    private Stream<Relevance> contrasts(int[] members) {
        counts.count(members);
        return counts.held()
                .filter(feature -> counts.holders(feature) >= 2
                        && baseline.holders(feature) < baseline.observers(feature)
                        && counts.observers(feature) < baseline.observers(feature))
                .mapToObj(feature -> features.relevance(
                        feature,
                        contrast(
                                features,
                                feature,
                                counts.holders(feature),
                                counts.observers(feature),
                                baseline.holders(feature),
                                baseline.observers(feature))));
    }

    /**
     * The share of members that hold a feature, times the log of how much commoner it is inside than outside. A word
     * that much of the graph uses is filler rather than a topic, so it counts by the share of nodes without it.
     */
    public static double contrast(Features features, int feature, double held, double observers) {
        return contrast(features, feature, held, observers, features.holders(feature), features.observers(feature));
    }

    private static double contrast(
            Features features, int feature, double held, double observers, double allHeld, double allObservers) {
        double inside = held / observers;
        double outside = (allHeld - held + 0.5) / (allObservers - observers + 1);
        double rarity = features.type(feature) == Attribute.Type.TEXT ? 1 - features.rate(feature) : 1;
        return rarity * inside * Math.log(inside / outside);
    }

    /**
     * Half the squared shift of the mean in standard deviations, which is the same divergence for a Gaussian, averaged
     * over the coordinates.
     */
    private static Relevance shift(Attribute.Vectors vectors, Moments inside, Moments overall) {
        double mean = IntStream.range(0, vectors.width())
                .filter(i -> overall.variance(i) > 1e-12)
                .mapToDouble(i -> Math.pow(inside.mean(i) - overall.mean(i), 2) / (2 * overall.variance(i)))
                .average()
                .orElse(0);
        return new Relevance(vectors.name(), mean, vectors.name(), Relevance.WHOLE);
    }
}
