package org.attributedcommunities.store.result;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.jspecify.annotations.Nullable;

/** Tells the further properties of a stored result from the user's own with such names, by what a node holds beside them. */
public final class ResultParts {
    private static final List<String> OF_IDS = List.of("Ids", "Path");
    private static final List<String> OTHERS = List.of("Scores", "Attributes", "Relevance");

    private ResultParts() {}

    /** The writeProperty of the result whose ids or path this is, or else the property itself. */
    public static String nameOfResult(String property, Source source, Scope scope, Job job) {
        return owner(property, OF_IDS, source, scope, job).orElse(property);
    }

    /** The same for any part of a result, its scores and explanations too. */
    public static String nameOfWholeResult(String property, Source source, Scope scope, Job job) {
        return owner(property, OTHERS, source, scope, job).orElseGet(() -> nameOfResult(property, source, scope, job));
    }

    private static Optional<String> owner(String property, List<String> suffixes, Source source, Scope scope, Job job) {
        return suffixes.stream()
                .filter(property::endsWith)
                .map(suffix -> property.substring(0, property.length() - suffix.length()))
                .filter(base ->
                        Stream.of(property, base, base + "Ids", base + "Scores").allMatch(source::canRead)
                                && isPart(property, base, source, scope, job))
                .findFirst();
    }

    private static boolean isPart(String property, String base, Source source, Scope scope, Job job) {
        IntFunction<@Nullable Object> values = source.property(scope, property);
        IntFunction<@Nullable Object> strongest = source.property(scope, base);
        IntFunction<@Nullable Object> lists = source.property(scope, base + "Ids");
        IntFunction<@Nullable Object> scores = source.property(scope, base + "Scores");
        boolean isPath = property.endsWith("Path");
        return IntStream.range(0, scope.size()).anyMatch(node -> {
            job.checkAt(node);
            Object value = values.apply(node);
            return value != null
                    && strongest.apply(node) instanceof Long id
                    && startsWith(lists.apply(node), id)
                    && scores.apply(node) instanceof double[]
                    && (!isPath || startsWith(value, id));
        });
    }

    private static boolean startsWith(@Nullable Object list, long id) {
        return list instanceof long[] ids && ids.length > 0 && ids[0] == id;
    }
}
