package org.attributedcommunities.calls;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.attributedcommunities.config.AttributeKeys;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.core.attributes.Bins;
import org.attributedcommunities.core.attributes.Census;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.PartialAttribute;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.read.AttributeReader;
import org.attributedcommunities.store.read.Projection;
import org.attributedcommunities.store.read.ReadAhead;
import org.attributedcommunities.store.read.auto.Adviser;
import org.attributedcommunities.store.read.auto.Verdict;
import org.attributedcommunities.store.values.AttributeSpec;
import org.attributedcommunities.store.values.Named;

/** Reads each attribute as a method would, and says whether it is worth passing. */
public final class ProfileCall {
    /** One attribute. It has no {@code reading} if it cannot be read, and the verdict then says why. */
    public record Profile(String name, Optional<Reading> reading, Verdict verdict, List<String> warnings) {}

    /** How an attribute is read. */
    public record Reading(Attribute.Type type, Census census, List<String> bins, List<String> languages) {}

    private final Call call;
    private final Projection projection;
    private final ReadAhead ahead;
    private final AttributeReader reader;
    private final Adviser adviser;
    /** Those about the scope, which every run would give. */
    private final List<String> sharedWarnings;

    public ProfileCall(Call call) {
        this.call = call;
        Source source = call.source();
        projection = Projection.of(source, call.selection, call.context);
        ahead = new ReadAhead(source, call.context);
        reader = new AttributeReader(source, projection.scope(), Named.NONE, ahead, call.context);
        adviser = new Adviser(source, projection, call.config, call.context);
        sharedWarnings = List.copyOf(call.context.warnings());
    }

    /** The most useful first. */
    public List<Profile> profiles() {
        List<AttributeSpec> specs = call.config
                .get(Keys.ATTRIBUTES)
                .orElseGet(() ->
                        adviser.properties().stream().map(AttributeKeys::entry).toList());
        ahead.expect(specs);
        return specs.stream()
                .map(this::profile)
                .sorted(Comparator.comparing(
                                Profile::verdict,
                                Comparator.comparing(Verdict::recommended)
                                        .thenComparingDouble(verdict ->
                                                Double.isNaN(verdict.agreement()) ? -1 : verdict.agreement()))
                        .reversed())
                .toList();
    }

    private Profile profile(AttributeSpec spec) {
        List<String> warnings = call.context.warnings();
        warnings.clear();
        warnings.addAll(sharedWarnings);
        PartialAttribute partial;
        try {
            partial = reader.readPartial(spec);
        } catch (IllegalArgumentException unreadable) {
            if (!adviser.properties().contains(spec.property())) {
                throw unreadable;
            }
            return new Profile(
                    spec.name(),
                    Optional.empty(),
                    new Verdict(false, Double.NaN, String.valueOf(unreadable.getMessage())),
                    List.copyOf(warnings));
        }
        Census census = Census.of(partial);
        Verdict verdict = adviser.judge(spec, partial, census);
        reader.release(partial);
        Attribute attribute = partial.values();
        Reading reading = new Reading(
                attribute.type(),
                census,
                attribute instanceof Attribute.Numbers numbers
                        ? Bins.of(numbers).labels()
                        : List.of(),
                attribute instanceof Attribute.Tokens tokens ? tokens.languages() : List.of());
        return new Profile(spec.name(), Optional.of(reading), verdict, List.copyOf(warnings));
    }
}
