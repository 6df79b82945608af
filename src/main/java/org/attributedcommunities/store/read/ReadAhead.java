package org.attributedcommunities.store.read;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.values.AttributeSpec;
import org.jspecify.annotations.Nullable;

/**
 * Reads the properties that will be asked for several at a time, because a node's properties are stored together, and each
 * read walks through them. One whose values take much room is dropped from the pass, and read when its turn comes.
 */
public final class ReadAhead {
    /** The properties in one pass. A limit on memory. */
    private static final int AT_ONCE = 32;

    private final boolean possible;
    private final CallContext context;
    private final Set<String> expected = new LinkedHashSet<>();
    private final Map<String, CompactColumn> columns = new LinkedHashMap<>();
    private Scope read = Scope.ofNodes(List.of());

    public ReadAhead(Source source, CallContext context) {
        this.context = context;
        possible = source instanceof StoreSource;
    }

    /** In the order in which they will be read. */
    public void expect(List<AttributeSpec> specs) {
        expectProperties(
                specs.stream().filter(spec -> spec.relationshipType().isEmpty()).map(AttributeSpec::property));
    }

    void expectProperties(Stream<String> properties) {
        properties.filter(property -> possible).forEach(expected::add);
    }

    boolean expectsAny() {
        return !expected.isEmpty();
    }

    /** Reads the next few. The scope may be renumbered afterwards. */
    void readNext(Scope scope) {
        columns.values().forEach(column -> context.memory().release(column.claimed()));
        columns.clear();
        read = scope;
        expected.stream()
                .limit(AT_ONCE)
                .forEach(name -> columns.put(name, new CompactColumn(scope.size(), context.memory())));
        expected.removeAll(columns.keySet());
        String[] names = columns.keySet().toArray(String[]::new);
        int[] order = scope.inStoredOrder();
        for (int i = 0; i < order.length && names.length > 0; i++) {
            context.job().checkAt(i);
            readNode(order[i], names);
            names = names.length == columns.size() ? names : columns.keySet().toArray(String[]::new);
        }
    }

    private void readNode(int node, String[] names) {
        Entities.properties(read.node(node), names).forEach((name, value) -> {
            CompactColumn column = Objects.requireNonNull(columns.get(name));
            if (!column.set(node, value)) {
                columns.remove(name);
                context.memory().release(column.claimed());
            }
        });
    }

    /** The property by the number of a node, if it has been read ahead or can be. The caller takes over its claim. */
    Optional<IntFunction<@Nullable Object>> take(Scope scope, AttributeSpec spec) {
        return spec.relationshipType().isPresent() ? Optional.empty() : take(scope, spec.property());
    }

    Optional<IntFunction<@Nullable Object>> take(Scope scope, String property) {
        while (expected.contains(property)) {
            readNext(scope);
        }
        CompactColumn column = columns.remove(property);
        if (column == null) {
            return Optional.empty();
        }
        context.memory().release(column.claimed());
        Scope numbering = read;
        return Optional.of(node -> column.get(numbering.indexOf(scope.id(node))));
    }

    /** What it has claimed. */
    public long bytes() {
        return columns.values().stream().mapToLong(CompactColumn::claimed).sum();
    }
}
