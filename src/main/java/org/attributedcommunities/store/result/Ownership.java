package org.attributedcommunities.store.result;

import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.values.StoredValue;

/**
 * Tells the parts of a stored result from the user's own properties with such names, for everything but overwriting. A
 * property is a part if most nodes that hold it {@link StoredProperties#supports support} that.
 */
public record Ownership(Source source, Scope scope, Job job) {
    /** The holders that are asked. A limit on time. */
    private static final int VOTERS = 200;

    boolean owns(ResultSchema schema, WrittenProperty part) {
        IntFunction<StoredProperties> reader = schema.reader(source, scope);
        int votes = 0;
        int lead = 0;
        for (int node = 0; node < scope.size() && votes < VOTERS; node++) {
            job.checkAt(node);
            StoredProperties stored = reader.apply(node);
            Object value = stored.get(part);
            if (value != null) {
                // An empty list cannot contradict the others.
                boolean supports = stored.supports(part);
                int vote = supports ? 1 : StoredValue.items(value).isEmpty() ? 0 : -1;
                votes += Math.abs(vote);
                lead += vote;
            }
        }
        return lead > 0;
    }

    /** The result of ours that has this name among its memberships or explanations. Any other name is a result by itself. */
    public ResultName resolve(String name) {
        return Stream.of(
                        WrittenProperty.IDS,
                        WrittenProperty.PATH,
                        WrittenProperty.SCORES,
                        WrittenProperty.ATTRIBUTES,
                        WrittenProperty.RELEVANCE)
                .flatMap(part -> part.writePropertyOf(name).stream()
                        .map(property -> new ResultName(new ResultSchema(property), part)))
                .filter(candidate ->
                        owns(candidate.schema(), candidate.part()) && owns(candidate.schema(), WrittenProperty.SCORES))
                .findFirst()
                .orElseGet(() -> new ResultName(new ResultSchema(name), WrittenProperty.STRONGEST));
    }

    /**
     * Those of the properties that are parts of a result. That includes all names under the {@code declared}
     * writeProperties but the path, which is the user's unless a result has levels.
     */
    public Set<String> resultsAmong(Set<String> properties, Collection<String> declared) {
        Set<String> candidates = new HashSet<>(declared);
        for (WrittenProperty part : EnumSet.complementOf(EnumSet.of(WrittenProperty.STRONGEST))) {
            properties.forEach(name -> part.writePropertyOf(name).ifPresent(candidates::add));
        }
        Set<String> results = new HashSet<>();
        for (String property : candidates) {
            ResultSchema schema = new ResultSchema(property);
            Arrays.stream(WrittenProperty.values())
                    .filter(part -> properties.contains(schema.nameOf(part)))
                    .filter(part -> (declared.contains(property) && part != WrittenProperty.PATH) || owns(schema, part))
                    .forEach(part -> results.add(schema.nameOf(part)));
        }
        return results;
    }
}
