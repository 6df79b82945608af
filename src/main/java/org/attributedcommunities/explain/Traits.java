package org.attributedcommunities.explain;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.core.attributes.Bins;
import org.attributedcommunities.core.attributes.Features;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Proportions;
import org.attributedcommunities.core.graph.Relevance;
import org.attributedcommunities.core.graph.Tree;
import org.attributedcommunities.stats.Enrichment;
import org.attributedcommunities.stats.Evidence;
import org.attributedcommunities.stats.FeatureCounts;

/** Turns a method's relevance into traits, at the cost of the members' values. One instance serves one thread. */
final class Traits {
    /** A topic has many words or tags, so one may name it if only this share of the members has it. Empirical: 0.03 to 0.08 work. */
    private static final double LEAST_WORD_SHARE = 0.05;

    /** Any value must be this many times as common inside as outside. Empirical: 1.5 to 3 work. */
    private static final double LEAST_LIFT = 2;

    private final Population population;
    private final Features features;
    private final FeatureCounts counts;
    private final Baseline baseline;
    private final Explanation explanation;
    private int[] members = IntArrays.EMPTY_ARRAY;
    private int size;

    Traits(Population population, Job job) {
        this.population = population;
        features = population.features;
        counts = new FeatureCounts(features);
        baseline = new Baseline(features);
        explanation = new Explanation(baseline, population.vectorAttributes, job);
    }

    /**
     * At least the {@code top} ones, and enough for a caption. The most relevant come first, and vectors last. Their
     * relevance is capped, so that the figures still descend.
     */
    List<Trait> of(Tree tree, int index, int top) {
        Community community = tree.communities().get(index);
        int most = Math.max(top, Captions.MOST_TRAITS);
        if (tree.parents()[index] != Tree.NO_PARENT) {
            return ofChild(community, tree.communities().get(tree.parents()[index]), most);
        }
        baseline.narrowTo(IntArrays.EMPTY_ARRAY);
        return traits(community, most);
    }

    /** The same for what tells a child from its siblings. Its shares are still those among all nodes. */
    private List<Trait> ofChild(Community child, Community parent, int most) {
        // In another tool's levels, a few members of a child may lie outside its parent.
        boolean nested = Arrays.stream(child.members()).allMatch(parent::contains);
        baseline.narrowTo(
                nested
                        ? parent.members()
                        : IntStream.concat(Arrays.stream(parent.members()), Arrays.stream(child.members()))
                                .distinct()
                                .sorted()
                                .toArray());
        return traits(new Community(child.members(), child.scores(), explanation.of(child.members())), most);
    }

    private List<Trait> traits(Community community, int most) {
        members = community.members();
        size = community.size();
        counts.count(community.members());
        Map<String, List<Relevance>> byAttribute = community.attributes().stream()
                .collect(Collectors.groupingBy(Relevance::attribute, LinkedHashMap::new, Collectors.toList()));
        List<Trait> traits = byAttribute.entrySet().stream()
                .filter(entries -> population.positions.containsKey(entries.getKey()))
                .flatMap(entries -> of(
                        Objects.requireNonNull(population.positions.get(entries.getKey())), entries.getValue(), most))
                .sorted(Comparator.comparingDouble(Trait::relevance).reversed().thenComparing(Trait::name))
                .limit(most)
                .collect(Collectors.toCollection(ArrayList::new));
        double cap = traits.isEmpty()
                ? Double.POSITIVE_INFINITY
                : traits.get(traits.size() - 1).relevance();
        for (Relevance entry : community.attributes()) {
            VectorShares vector = population.vectors.get(entry.attribute());
            if (vector != null && traits.size() < most) {
                traits.add(vector.trait(community.members(), Math.min(cap, entry.value())));
            }
        }
        return traits;
    }

    private Stream<Trait> of(int attribute, List<Relevance> entries, int most) {
        Relevance leading = entries.get(0);
        Attribute.Type type = population.readable.get(attribute).type();
        if (leading.token() == Relevance.WHOLE) {
            return Stream.of(leading.holders()
                    .map(holders -> named(leading, holders))
                    .orElseGet(() -> commonest(attribute, type, leading)));
        }
        int first = features.first(attribute);
        return switch (type) {
            case NUMERIC -> ranges(first, entries);
            // Regions are nested, so one says all.
            case POINT -> bestMarker(attribute).stream().mapToObj(region -> held(region, region, leading.value()));
            default ->
                entries.stream()
                        .limit(most)
                        .map(entry -> held(first + entry.token(), first + entry.token(), entry.value()));
        };
    }

    /** Neighbouring bins are one range, with the sum of their relevance. */
    private Stream<Trait> ranges(int first, List<Relevance> entries) {
        List<Relevance> bins = entries.stream()
                .sorted(Comparator.comparingInt(Relevance::token))
                .toList();
        Stream.Builder<Trait> ranges = Stream.builder();
        double sum = 0;
        for (int start = 0, i = 0; i < bins.size(); i++) {
            sum += bins.get(i).value();
            if (i + 1 == bins.size() || bins.get(i + 1).token() > bins.get(i).token() + 1) {
                ranges.add(held(
                        first + bins.get(start).token(), first + bins.get(i).token(), sum));
                start = i + 1;
                sum = 0;
            }
        }
        return ranges.build();
    }

    /** The caller asked for this value, so it is worth saying however common it is. */
    private Trait named(Relevance entry, BitSet holders) {
        double inside = (double) Arrays.stream(members).filter(holders::get).count();
        return new Trait(
                entry.name(),
                entry.value(),
                Optional.of(entry.name()),
                inside / size,
                (holders.cardinality() - inside) / Math.max(1, population.nodeCount - size));
    }

    /** For a name without a value. It keeps that name, and has the shares and the phrase of the members' usual value. */
    private Trait commonest(int attribute, Attribute.Type type, Relevance entry) {
        int first = features.first(attribute);
        if (type == Attribute.Type.BOOLEAN && 2 * counts.holders(first) < counts.observers(first)) {
            return trait(
                    entry.name(),
                    "not " + entry.name(),
                    entry.value(),
                    first,
                    counts.observers(first) - counts.holders(first),
                    features.observers(first) - features.holders(first),
                    baseline.observers(first) - baseline.holders(first));
        }
        OptionalInt usual = type == Attribute.Type.POINT || isOneOfMany(first)
                ? bestMarker(attribute)
                : best(attribute, counts::holders);
        if (usual.isEmpty()) {
            return new Trait(entry.name(), entry.value(), Optional.empty(), 0, 0);
        }
        int low = usual.getAsInt();
        int high = low;
        while (type == Attribute.Type.NUMERIC && isFavouredBin(low - 1, attribute)) {
            low--;
        }
        while (type == Attribute.Type.NUMERIC && isFavouredBin(high + 1, attribute)) {
            high++;
        }
        Trait value = held(low, high, entry.value());
        return new Trait(entry.name(), entry.value(), value.phrase(), value.insideShare(), value.outsideShare());
    }

    private boolean isFavouredBin(int feature, int attribute) {
        return feature >= 0
                && feature < features.count()
                && features.attribute(feature) == attribute
                && counts.holders(feature) > features.rate(feature) * counts.observers(feature);
    }

    /** The region, word or tag whose holders are most nearly the community itself. */
    private OptionalInt bestMarker(int attribute) {
        return best(
                attribute,
                feature -> counts.holders(feature) / (counts.observers(feature) + baseline.holders(feature)));
    }

    /** Among the attribute's features that any member holds. The first wins a tie. */
    private OptionalInt best(int attribute, IntToDoubleFunction merit) {
        return counts.held()
                .filter(feature -> features.attribute(feature) == attribute)
                .sorted()
                .reduce((best, next) -> merit.applyAsDouble(next) > merit.applyAsDouble(best) ? next : best);
    }

    /** One feature, or the bins from one to another. */
    private Trait held(int low, int high, double relevance) {
        String name = low == high ? features.name(low) : Bins.range(features.name(low), features.name(high));
        String value = name.substring(
                population.readable.get(features.attribute(low)).name().length());
        boolean speaksForItself = isOneOfMany(low) && value.chars().anyMatch(Character::isLetter);
        Trait trait = trait(
                name,
                speaksForItself ? value.substring(1) : name,
                relevance,
                low,
                IntStream.rangeClosed(low, high).mapToDouble(counts::holders).sum(),
                IntStream.rangeClosed(low, high).map(features::holders).sum(),
                IntStream.rangeClosed(low, high).mapToDouble(baseline::holders).sum());
        return trait.standingFor(low, high + 1);
    }

    private boolean isOneOfMany(int feature) {
        return features.type(feature) == Attribute.Type.TEXT || features.type(feature) == Attribute.Type.TAGS;
    }

    /** {@code feature} is any of the attribute's. {@code holders} are among all nodes, and {@code nearby} in the baseline. */
    private Trait trait(
            String name, String phrase, double relevance, int feature, double inside, double holders, double nearby) {
        double known = counts.observers(feature);
        double insideShare = inside / size;
        double outsideShare = (holders - inside) / Math.max(1, population.nodeCount - size);

        double elsewhere = (nearby - inside) / Math.max(1, baseline.observers(feature) - known);
        // In a small graph no phrase is significant, so one that parts the members from nearly all others is enough.
        boolean telling = inside >= 2
                && (isOneOfMany(feature) ? inside >= LEAST_WORD_SHARE * known : !Proportions.dwarfs(known, inside))
                && (inside / known >= LEAST_LIFT * elsewhere || inside / known - elsewhere >= Trait.LEAST_LEAD)
                && (isEnriched(inside, known, nearby, baseline.observers(feature))
                        || insideShare - (nearby - inside) / Math.max(1, baseline.size() - size)
                                >= 1 - Proportions.STRAYS);
        return new Trait(name, relevance, Optional.of(phrase).filter(text -> telling), insideShare, outsideShare);
    }

    /** A child is a large part of its parent, so what its siblings lack is evidence too, and only its own values were searched. */
    private boolean isEnriched(double inside, double known, double nearby, double nearbyKnown) {
        double rate = nearby / nearbyKnown;
        Enrichment own = Enrichment.of(inside, known, rate);
        return baseline.parent().length == 0
                ? own.isSignificant(features.count(), Evidence.SIGNIFICANT)
                : own.withLackAmong(nearby - inside, nearbyKnown - known, rate)
                        .isSignificant(counts.heldCount(), Evidence.SIGNIFICANT);
    }
}
