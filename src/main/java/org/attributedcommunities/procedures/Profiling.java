package org.attributedcommunities.procedures;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.attributedcommunities.config.AttributeKeys;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.core.attributes.Bins;
import org.attributedcommunities.core.attributes.Census;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.read.AttributeReader;
import org.attributedcommunities.store.read.Projection;
import org.attributedcommunities.store.read.ReadAhead;
import org.attributedcommunities.store.read.auto.Adviser;
import org.attributedcommunities.store.read.auto.Verdict;
import org.attributedcommunities.store.values.AttributeSpec;
import org.attributedcommunities.store.values.Named;

/** Reads each attribute as a method would, and says whether it is worth passing. */
final class Profiling {
    private final Call call;
    private final Projection projection;
    private final ReadAhead ahead;
    private final AttributeReader reader;
    private final Adviser adviser;
    /** Those about the scope, which every run would give. */
    private final List<String> sharedWarnings;

    Profiling(Call call) {
        this.call = call;
        Source source = call.source();
        projection = Projection.of(source, call.selection, call.context);
        ahead = new ReadAhead(source, call.context);
        reader = new AttributeReader(source, projection.scope(), Named.NONE, ahead, call.context);
        adviser = new Adviser(source, projection, call.config, call.context);
        sharedWarnings = List.copyOf(call.context.warnings());
    }

    /** The most useful first. */
    List<Rows.Profile> rows() {
        List<AttributeSpec> specs = call.config
                .get(Keys.ATTRIBUTES)
                .orElseGet(() ->
                        adviser.properties().stream().map(AttributeKeys::entry).toList());
        ahead.expect(specs);
        return specs.stream()
                .map(this::profile)
                .sorted(Comparator.comparing(Rows.Profile::recommended)
                        .thenComparingDouble(row -> Objects.requireNonNullElse(row.agreement(), -1.0))
                        .reversed())
                .toList();
    }

    private Rows.Profile profile(AttributeSpec spec) {
        List<String> warnings = call.context.warnings();
        warnings.clear();
        warnings.addAll(sharedWarnings);
        Attribute attribute;
        try {
            attribute = reader.read(spec);
        } catch (IllegalArgumentException unreadable) {
            if (!adviser.properties().contains(spec.property())) {
                throw unreadable;
            }
            return new Rows.Profile(
                    spec.name(),
                    null,
                    null,
                    null,
                    List.of(),
                    null,
                    false,
                    String.valueOf(unreadable.getMessage()),
                    List.copyOf(warnings),
                    List.of());
        }
        Census census = Census.of(attribute, projection.scope().size());
        Verdict verdict = adviser.judge(spec, attribute, census);
        reader.release(attribute);
        return new Rows.Profile(
                spec.name(),
                attribute.type().label(),
                census.distinct(),
                census.missing(),
                attribute instanceof Attribute.Numbers numbers
                        ? Bins.of(numbers).labels()
                        : List.of(),
                Double.isNaN(verdict.agreement()) ? null : verdict.agreement(),
                verdict.recommended(),
                verdict.advice(),
                List.copyOf(warnings),
                attribute instanceof Attribute.Tokens tokens ? tokens.languages() : List.of());
    }
}
