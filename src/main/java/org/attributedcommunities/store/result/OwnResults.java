package org.attributedcommunities.store.result;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.attributedcommunities.config.Config;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;

/** The properties that hold a result of this plugin, which must never feed the next one. */
public final class OwnResults {
    /** Any of these sets of suffixes marks a result, also after a user has removed a part of it. */
    private static final List<List<WrittenProperty>> SIGNS = List.of(
            List.of(WrittenProperty.STRONGEST, WrittenProperty.IDS, WrittenProperty.SCORES),
            List.of(WrittenProperty.IDS, WrittenProperty.RELEVANCE),
            List.of(WrittenProperty.ATTRIBUTES, WrittenProperty.RELEVANCE),
            List.of(WrittenProperty.OUTLIER_OF, WrittenProperty.OUTLIER_SCORE));

    private OwnResults() {}

    /** Those among the properties, and all that the call itself names as a result. A path is only one if its values bear that out. */
    public static Set<String> among(Set<String> properties, Config config, Source source, Scope scope, Job job) {
        Stream<String> stored = properties.stream()
                .flatMap(name -> WrittenProperty.namesUnder("").stream()
                        .filter(name::endsWith)
                        .map(suffix -> name.substring(0, name.length() - suffix.length())))
                .filter(base -> SIGNS.stream()
                        .anyMatch(sign -> sign.stream().allMatch(part -> properties.contains(part.nameUnder(base)))));
        Stream<String> named = Stream.of(Keys.WRITE_PROPERTY, Keys.SEED_PROPERTY, Keys.COMMUNITY_PROPERTY)
                .flatMap(key -> config.find(key).stream());
        return Stream.concat(stored, named)
                .distinct()
                .flatMap(base -> WrittenProperty.namesUnder(base).stream()
                        .filter(name -> !name.equals(WrittenProperty.PATH.nameUnder(base))
                                || (properties.contains(name)
                                        && ResultParts.nameOfResult(name, source, scope, job)
                                                .equals(base))))
                .collect(Collectors.toSet());
    }
}
