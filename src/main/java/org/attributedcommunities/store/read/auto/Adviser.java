package org.attributedcommunities.store.read.auto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.config.Config;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.core.attributes.Census;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.PartialAttribute;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.names.KeyNames;
import org.attributedcommunities.stats.Chance;
import org.attributedcommunities.stats.Homophily;
import org.attributedcommunities.stats.MutualSupport;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.read.AttributeReader;
import org.attributedcommunities.store.read.ForeignKeys;
import org.attributedcommunities.store.read.Projection;
import org.attributedcommunities.store.read.ReadAhead;
import org.attributedcommunities.store.read.Selection;
import org.attributedcommunities.store.result.Ownership;
import org.attributedcommunities.store.values.AttributeSpec;
import org.attributedcommunities.store.values.Named;
import org.jspecify.annotations.Nullable;

/** Says whether an attribute is worth using. Profile shows its verdicts, and attributes: 'auto' follows them. */
public final class Adviser {
    /** What some pairs of nodes show of an attribute. */
    private record Finding(double agreement, boolean beyondChance, Optional<String> sharedValue) {
        boolean isTelling() {
            return beyondChance || sharedValue.isPresent();
        }
    }

    private final Source source;
    private final Projection projection;
    private final CallContext context;
    private final IndirectPairs indirect;
    private final ToolResults tools;
    private final Set<String> properties;
    private final Map<String, String> barred;
    private final Config config;
    private @Nullable Set<String> structured;

    public Adviser(Source source, Projection projection, Config config, CallContext context) {
        this.source = source;
        this.projection = projection;
        this.context = context;
        indirect = new IndirectPairs(source, projection, context);
        tools = new ToolResults(source, projection, context);
        properties = source.propertyNames(projection.scope());
        this.config = config;
        barred = barredAmong(properties, config, source, projection.scope(), context);
    }

    /** The properties that 'auto' must not take, with the reason. Results must never feed the next one, whether they are stored or the call names them. */
    static Map<String, String> barredAmong(
            Set<String> properties, Config config, Source source, Scope scope, CallContext context) {
        List<String> named = Stream.of(Keys.WRITE_PROPERTY, Keys.SEED_PROPERTY, Keys.COMMUNITY_PROPERTY)
                .flatMap(key -> config.find(key).stream())
                .toList();
        Map<String, String> barred = new HashMap<>();
        new Ownership(source, scope, context.job())
                .resultsAmong(properties, named)
                .forEach(name -> barred.put(name, "it is the result of an earlier write"));
        Stream.of(Keys.PIN_PROPERTY, Keys.PARTITION_PROPERTY)
                .forEach(key -> config.find(key).ifPresent(name -> barred.put(name, "it is the " + key.name())));
        List<String> excluded = config.find(Keys.EXCLUDE_ATTRIBUTES).orElse(List.of());
        // A mistyped name would let the property in.
        Selection.requireKnown(
                Keys.EXCLUDE_ATTRIBUTES.name(),
                excluded.stream()
                        .filter(name -> !properties.contains(name)
                                && source.holders(scope, name, context.job())
                                        .findAny()
                                        .isEmpty())
                        .toList(),
                Entities.propertyKeys(context.transaction()),
                "the database");
        excluded.forEach(name -> barred.put(name, "excludeAttributes names it"));
        return barred;
    }

    boolean bars(AttributeSpec spec) {
        return barred.containsKey(spec.name());
    }

    /** Those that nodes in scope have, in alphabetical order. */
    public Set<String> properties() {
        return properties;
    }

    public Verdict judge(AttributeSpec spec, PartialAttribute attribute, Census census) {
        Verdict byLinks = byLinks(attribute);
        return objectionToName(spec)
                .or(() -> objectionToValues(spec, attribute, census))
                .or(() -> byLinks.recommended() ? objectionAsForeignKey(spec, attribute) : Optional.empty())
                .map(reason -> new Verdict(false, byLinks.agreement(), "Leave it out: " + reason + "."))
                .orElse(byLinks);
    }

    /** Whether it could be recommended, as far as its name tells. */
    boolean admitsName(AttributeSpec spec) {
        return objectionToName(spec).isEmpty();
    }

    /** For an admitted name: whether {@link #judge} recommends it, or would if {@code otherTest} stood in for the links. */
    boolean recommends(AttributeSpec spec, PartialAttribute attribute, Predicate<PartialAttribute> otherTest) {
        Census census = Census.of(attribute);
        return objectionToValues(spec, attribute, census).isEmpty()
                && (otherTest.test(attribute) || byLinks(attribute).recommended())
                && objectionAsForeignKey(spec, attribute).isEmpty();
    }

    /** Whether the members of these communities agree on an attribute, or it marks a single one of them. */
    Predicate<PartialAttribute> tellsOf(List<int[]> communities) {
        if (communities.isEmpty()) {
            return attribute -> false;
        }
        SparseRows members = SparseRows.of(communities, projection.scope().size());
        SparseRows memberships = members.transpose(context.job());
        Graph peers = indirect.within(members);
        return attribute -> attribute.values().type() == Attribute.Type.VECTOR
                || measure(peers, attribute).isTelling()
                || Chance.marksAny(memberships, attribute, context.job());
    }

    /** A caller who gives a type, or reads from neighbours, has decided that the values are more than keys. */
    private static boolean mayBeKey(AttributeSpec spec) {
        return spec.type().isEmpty() && spec.relationshipType().isEmpty();
    }

    private Optional<String> objectionToName(AttributeSpec spec) {
        if (bars(spec)) {
            return Optional.ofNullable(barred.get(spec.name()));
        }
        return mayBeKey(spec) && KeyNames.isId(spec.name())
                ? Optional.of("its name says that it is an id or a foreign key. If it names groups, pass "
                        + spec.with("type: 'categorical'"))
                : Optional.empty();
    }

    private Optional<String> objectionToValues(AttributeSpec spec, PartialAttribute partial, Census census) {
        Attribute attribute = partial.values();
        if (attribute.isWordless()) {
            return Optional.of("no two nodes share a word");
        }
        if (census.constant()) {
            return Optional.of("it is constant");
        }
        if (census.unique() || Identifiers.areNames(attribute)) {
            return Optional.of(
                    "it is " + (census.unique() ? "" : "nearly ") + "unique to each node, like an id or a name");
        }
        Optional<String> derived = mayBeKey(spec) ? tools.objection(partial) : Optional.empty();
        if (derived.isPresent()) {
            return derived;
        }
        boolean serial = mayBeKey(spec)
                && attribute instanceof Attribute.Numbers numbers
                && Identifiers.areWhole(numbers)
                && Identifiers.areSerial(numbers, partial.positionsByGroup(indirect.kindOfEach()));
        return serial ? Optional.of("it is an id, which numbers the nodes one by one") : Optional.empty();
    }

    private Optional<String> objectionAsForeignKey(AttributeSpec spec, PartialAttribute partial) {
        Attribute attribute = partial.values();
        boolean whole = Identifiers.areWhole(attribute);
        return mayBeKey(spec) && source.hasStoredNodes() && (whole || attribute.type() == Attribute.Type.CATEGORICAL)
                ? new ForeignKeys(projection.scope(), context.job())
                        .targetOf(partial, whole)
                        .map(key -> "it is a foreign key, which repeats the id " + key + " of a neighbour")
                : Optional.empty();
    }

    /** Those that support each other or themselves, where no link can speak for any. They are read once more, to be judged together. */
    private Set<String> structured() {
        if (structured == null) {
            Scope scope = projection.scope();
            ReadAhead ahead = new ReadAhead(source, context);
            AttributeReader reader = new AttributeReader(source, scope, Named.NONE, ahead, context.quiet());
            long held = context.memory().needed();
            List<AttributeSpec> admitted =
                    config.get(Keys.ATTRIBUTES).orElseGet(() -> AttributeChoice.candidates(properties)).stream()
                            .filter(this::admitsName)
                            .toList();
            ahead.expect(admitted);
            List<Attribute> candidates = admitted.stream()
                    .flatMap(spec -> AttributeChoice.tryToRead(spec, reader, new ArrayList<>())
                            .filter(read -> objectionToValues(spec, read, Census.of(read))
                                    .isEmpty())
                            .map(reader::keep)
                            .stream())
                    .toList();
            context.memory().claim(MutualSupport.bytes(projection.size(candidates, context.job())));
            boolean[] supported = MutualSupport.of(scope.size(), candidates, 0, context.job());
            structured = IntStream.range(0, supported.length)
                    .filter(i -> supported[i])
                    .mapToObj(i -> candidates.get(i).name())
                    .collect(Collectors.toSet());
            context.memory().shrinkTo(held);
        }
        return structured;
    }

    private Verdict byLinks(PartialAttribute attribute) {
        if (projection.graph().edgeCount() == 0
                && structured().contains(attribute.values().name())) {
            return new Verdict(
                    true,
                    Double.NaN,
                    "Worth passing to LICT: the scope has no relationships, but its values form groups of their own."
                            + projection.outflow().map(remedy -> " " + remedy).orElse(""));
        }
        Finding linked = measure(projection.graph(), attribute);
        if (linked.isTelling()) {
            return verdict(linked, "linked nodes");
        }
        return indirect.pairsFor(attribute).stream()
                .map(pairs -> measure(pairs, attribute))
                .filter(measured -> measured.isTelling()
                        || (Double.isNaN(linked.agreement()) && !Double.isNaN(measured.agreement())))
                .max(Comparator.comparing(Finding::isTelling).thenComparingDouble(Finding::agreement))
                .map(measured -> verdict(measured, "nodes with a common neighbour"))
                .orElseGet(() -> verdict(linked, "linked nodes"));
    }

    private Finding measure(Graph pairs, PartialAttribute attribute) {
        long bytes = Homophily.bytes(attribute);
        context.memory().claim(bytes);
        Homophily homophily = Homophily.of(pairs, attribute, context.job());
        Optional<String> shared = homophily.beyondChance() || Double.isNaN(homophily.agreement())
                ? Optional.empty()
                : Homophily.sharedValue(pairs, attribute, context.job());
        context.memory().release(bytes);
        return new Finding(homophily.agreement(), homophily.beyondChance(), shared);
    }

    private Verdict verdict(Finding finding, String pairs) {
        double agreement = finding.agreement();
        String advice;
        if (finding.beyondChance()) {
            advice = agreement >= Homophily.STRONG
                    ? "Pass it: " + pairs + " agree on it strongly."
                    : "Worth passing: " + pairs + " agree on it somewhat.";
        } else if (finding.sharedValue().isPresent()) {
            advice = "Worth passing: " + pairs + " share "
                    + finding.sharedValue().get() + ".";
        } else if (Double.isNaN(agreement)) {
            advice = "Hard to judge: no relationship joins two nodes that have it, or all that are joined agree."
                    + projection.outflow().map(remedy -> " " + remedy).orElse("");
        } else {
            advice = agreement < Homophily.STRONG
                    ? "Of little use: " + pairs + " agree on it no more than others do."
                    : "Hard to judge: there are too few relationships to rule out chance.";
        }
        return new Verdict(finding.isTelling(), agreement, advice);
    }
}
