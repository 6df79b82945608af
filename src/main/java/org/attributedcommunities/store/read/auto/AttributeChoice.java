package org.attributedcommunities.store.read.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.attributedcommunities.config.AttributeKeys;
import org.attributedcommunities.config.Config;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.core.compute.Phase;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.PartialAttribute;
import org.attributedcommunities.core.names.KeyNames;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.read.AttributeReader;
import org.attributedcommunities.store.read.Projection;
import org.attributedcommunities.store.read.ReadAhead;
import org.attributedcommunities.store.read.ValueSource;
import org.attributedcommunities.store.values.AttributeSpec;
import org.attributedcommunities.store.values.Named;

/** Reads the attributes of a call: those that it lists, or for 'auto' those that profile recommends. */
public final class AttributeChoice {
    /** A limit on the length of a warning. */
    private static final int NAMES_SHOWN = 5;

    private final Source source;
    private final Config config;
    private final Named named;
    private final CallContext context;
    private final ReadAhead ahead;

    public AttributeChoice(Source source, Config config, Named named, CallContext context) {
        this.source = source;
        this.config = config;
        this.named = named;
        this.context = context;
        ahead = new ReadAhead(source, context);
        config.get(Keys.ATTRIBUTES).ifPresent(ahead::expect);
    }

    /** A projection may start on it, while the edges are sorted. */
    public ReadAhead ahead() {
        return ahead;
    }

    /** For 'auto', what the members of the {@code stored} communities agree on counts too, whatever the links say. */
    public List<Attribute> read(Projection projection, List<int[]> stored) {
        AttributeReader reader = new AttributeReader(source, projection.scope(), named, ahead, context);
        return config.get(Keys.ATTRIBUTES).map(reader::readAll).orElseGet(() -> choose(projection, stored, reader));
    }

    /** Where the values of the attributes that it has {@code read} are stored. All that are listed count, also if these nodes lack them. */
    public List<ValueSource> sources(List<Attribute> read) {
        return ValueSource.of(config.get(Keys.ATTRIBUTES)
                .orElseGet(() -> read.stream()
                        .map(attribute -> AttributeKeys.entry(attribute.name()))
                        .toList()));
    }

    /** For an estimate, which has no links to judge by. With 'auto', it reads all that could be chosen. */
    public List<Attribute> readSample(Scope sample, boolean isWholeScope) {
        AttributeReader reader = new AttributeReader(source, sample, named, ahead, context);
        Optional<List<AttributeSpec>> listed = config.get(Keys.ATTRIBUTES);
        if (listed.isPresent()) {
            return isWholeScope
                    ? reader.readAll(listed.get())
                    : listed.get().stream()
                            .flatMap(spec -> reader.readIfPresent(spec).map(reader::keep).stream())
                            .toList();
        }
        Set<String> properties = source.propertyNames(sample);
        Map<String, String> barred = Adviser.barredAmong(properties, config, source, sample, context);
        List<AttributeSpec> candidates = candidates(properties).stream()
                .filter(spec -> isNamed(spec) || !(barred.containsKey(spec.name()) || KeyNames.isId(spec.name())))
                .toList();
        ahead.expect(candidates);
        return candidates.stream()
                .flatMap(spec -> tryToRead(spec, reader, new ArrayList<>()).map(reader::keep).stream())
                .toList();
    }

    /**
     * For a few nodes of a larger scope, which may lack a listed attribute, and whose warnings would not be true of the whole.
     * With 'auto', it reads what the {@code explaining} names refer to, and what the {@code stored} communities agree on.
     */
    public List<Attribute> readAround(Projection projection, List<int[]> stored, Set<String> explaining) {
        context.job().progress().enter(Phase.READING_ATTRIBUTES);
        CallContext quiet = context.quiet();
        AttributeReader reader = new AttributeReader(source, projection.scope(), named, ahead, quiet);
        Optional<List<AttributeSpec>> listed = config.get(Keys.ATTRIBUTES);
        if (listed.isPresent()) {
            Set<String> keys = Entities.propertyKeys(context.transaction());
            return listed.get().stream()
                    .flatMap(spec -> keys.contains(spec.property())
                            ? reader.readIfPresent(spec).map(reader::keep).stream()
                            : Stream.of(reader.read(spec)))
                    .toList();
        }
        Adviser adviser = new Adviser(source, projection, config, quiet);
        Predicate<AttributeSpec> explains = spec -> !adviser.bars(spec)
                && explaining.stream()
                        .anyMatch(name -> name.equals(spec.name())
                                || name.startsWith(spec.name() + "=")
                                || name.startsWith(spec.name() + " in "));
        return choose(adviser, stored, explains, spec -> false, reader);
    }

    private List<Attribute> choose(Projection projection, List<int[]> stored, AttributeReader reader) {
        context.job().progress().enter(Phase.READING_ATTRIBUTES);
        Adviser adviser = new Adviser(source, projection, config, context);
        List<Attribute> chosen = choose(adviser, stored, this::isNamed, this::isNamed, reader);
        if (chosen.isEmpty() && !adviser.properties().isEmpty()) {
            context.warnings()
                    .add(
                            "attributes: 'auto' found no property that follows the links, so none is used. communities.profile says why; list any in attributes to use it regardless.");
        }
        return chosen;
    }

    /** The {@code wanted} ones are taken without being judged. It is an error if a {@code required} one cannot be read. */
    private List<Attribute> choose(
            Adviser adviser,
            List<int[]> stored,
            Predicate<AttributeSpec> wanted,
            Predicate<AttributeSpec> required,
            AttributeReader reader) {
        Predicate<PartialAttribute> tellsOfStored = adviser.tellsOf(stored);
        List<AttributeSpec> candidates = candidates(adviser.properties()).stream()
                .filter(wanted.or(adviser::admitsName))
                .toList();
        ahead.expect(candidates);
        List<Attribute> chosen = new ArrayList<>();
        List<String> unreadable = new ArrayList<>();
        for (int i = 0; i < candidates.size(); i++) {
            context.job().progress().advance(i / (double) candidates.size());
            AttributeSpec spec = candidates.get(i);
            int earlierWarnings = context.warnings().size();
            Optional<PartialAttribute> read =
                    required.test(spec) ? Optional.of(reader.readPartial(spec)) : tryToRead(spec, reader, unreadable);
            if (read.isPresent() && (wanted.test(spec) || adviser.recommends(spec, read.get(), tellsOfStored))) {
                chosen.add(reader.keep(read.get()));
            } else {
                read.ifPresent(reader::release);
                context.warnings()
                        .subList(earlierWarnings, context.warnings().size())
                        .clear();
            }
        }
        warnOf(unreadable);
        return chosen;
    }

    private void warnOf(List<String> unreadable) {
        if (!unreadable.isEmpty()) {
            context.warnings()
                    .add("attributes: 'auto' left out the properties that cannot be read as they are, such as "
                            + unreadable.stream().limit(NAMES_SHOWN).toList() + ". communities.profile says why.");
        }
    }

    static List<AttributeSpec> candidates(Set<String> properties) {
        if (properties.size() > AttributeKeys.MAX_ATTRIBUTES) {
            throw new IllegalArgumentException("The scope has more than the limit of " + AttributeKeys.MAX_ATTRIBUTES
                    + " properties for attributes: 'auto'. List those to use.");
        }
        return properties.stream().map(AttributeKeys::entry).toList();
    }

    private boolean isNamed(AttributeSpec spec) {
        return named.refersTo(spec.name());
    }

    static Optional<PartialAttribute> tryToRead(AttributeSpec spec, AttributeReader reader, List<String> unreadable) {
        try {
            return reader.readIfPresent(spec);
        } catch (IllegalArgumentException refusal) {
            unreadable.add(spec.name());
            return Optional.empty();
        }
    }
}
