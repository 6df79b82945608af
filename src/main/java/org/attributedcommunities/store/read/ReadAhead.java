package org.attributedcommunities.store.read;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.attributedcommunities.core.compute.MemoryBudget;
import org.attributedcommunities.core.graph.Proportions;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.values.AttributeSpec;
import org.attributedcommunities.store.values.Cleaner;
import org.neo4j.graphdb.Node;

/**
 * Reads all the properties that will be asked for in one pass, because a node's properties are stored together, and each
 * read walks through them. If they outgrow their share of the heap, the largest wait for another pass.
 */
public final class ReadAhead {
    /** Among more names than this, a node is first asked which it has. A limit on time, since each name costs a lookup. */
    private static final int FEW_NAMES = 32;

    private final Source source;
    private final CallContext context;

    /** For each property, what is kept of a value. */
    private final Map<String, UnaryOperator<Object>> expected = new HashMap<>();

    private final Map<String, List<CompactColumn>> columns = new HashMap<>();
    private Scope read = Scope.ofNodes(List.of());

    /** Those that no pass has read yet, or that had to make room since. */
    private final Set<String> unread = new LinkedHashSet<>();

    private long allowance = MemoryBudget.dispensableBytes();
    private long claimed;

    public ReadAhead(Source source, CallContext context) {
        this.source = source;
        this.context = context;
    }

    public void expect(List<AttributeSpec> specs) {
        specs.stream()
                .filter(spec -> spec.relationshipType().isEmpty())
                .collect(Collectors.groupingBy(AttributeSpec::property))
                .forEach((property, readings) -> expect(property, Cleaner.narrowing(readings)));
    }

    /** Any thread may apply {@code keep}. */
    void expect(String property, UnaryOperator<Object> keep) {
        if (source.isStored(property)) {
            expected.put(property, keep);
            unread.add(property);
        }
    }

    boolean expectsAny() {
        return !unread.isEmpty();
    }

    /** The scope may be renumbered afterwards. */
    void read(Scope scope) {
        if (expectsAny()) {
            read(scope, unread.iterator().next());
            setAside();
        }
    }

    private void read(Scope scope, String first) {
        read = scope;
        Map<String, UnaryOperator<Object>> wanted = new HashMap<>(expected);
        wanted.keySet().retainAll(unread);
        NodePass<Collector> pass = new NodePass<>(scope, () -> new Collector(wanted), context);
        long earlier = claimed;
        context.memory().takeBack(earlier);
        pass.run(() -> claim(pass.visitors(), wanted.keySet(), first, earlier));
        for (String name : wanted.keySet()) {
            unread.remove(name);
            columns.put(name, columnsOf(name, pass.visitors()));
        }
    }

    /** Typing and judging a column take room too, for which the waiting ones give way. */
    private void setAside() {
        context.memory().setAside(claimed, () -> {
            unread.addAll(columns.keySet());
            columns.clear();
            allowance = claimed / Proportions.DWARFING;
            claimed = 0;
        });
    }

    /** Only the {@code first} property must be had now. */
    private void claim(List<Collector> collectors, Set<String> wanted, String first, long earlier) {
        while (true) {
            long held = earlier
                    + collectors.stream()
                            .mapToLong(collector -> collector.bytes)
                            .sum();
            if (held <= claimed) {
                context.memory().release(claimed - held);
                claimed = held;
            }
            if (wanted.size() == 1) {
                context.memory().claim(held - claimed);
                claimed = held;
                return;
            }
            if (held <= allowance) {
                if (context.memory().tryToClaim(held - claimed)) {
                    claimed = held;
                    return;
                }
                allowance = held / Proportions.DWARFING;
            }
            List<String> largestFirst = wanted.stream()
                    .filter(name -> !name.equals(first))
                    .sorted(Comparator.comparingLong(name -> -bytesOf(columnsOf(name, collectors))))
                    .toList();
            for (String name : largestFirst.subList(0, largestFirst.size() / Proportions.DWARFING + 1)) {
                wanted.remove(name);
                collectors.forEach(collector -> collector.drop(name));
            }
        }
    }

    private static List<CompactColumn> columnsOf(String name, List<Collector> collectors) {
        return collectors.stream()
                .flatMap(collector -> Stream.ofNullable(collector.columns.get(name)))
                .toList();
    }

    private static long bytesOf(List<CompactColumn> parts) {
        return parts.stream().mapToLong(CompactColumn::bytes).sum();
    }

    /** What was kept of a property, if it was expected. Each is given once, and the caller takes over its claim. */
    Optional<HeldValues> take(Scope scope, String property) {
        if (unread.contains(property)) {
            read(columns.isEmpty() ? scope : read, property);
            setAside();
        }
        return Optional.ofNullable(columns.remove(property)).map(parts -> {
            claimed -= bytesOf(parts);
            context.memory().takeBack(bytesOf(parts));
            long joining = (long) HeldValues.BYTES_PER_VALUE
                    * parts.stream().mapToInt(CompactColumn::size).sum();
            context.memory().claim(joining);
            HeldValues values = HeldValues.of(parts, node -> scope.indexOf(read.id(node)), context.job());
            context.memory().release(joining + bytesOf(parts));
            return values;
        });
    }

    /** One thread's columns. */
    private static final class Collector implements NodePass.Visitor {
        final Map<String, CompactColumn> columns = new HashMap<>();
        long bytes;
        private final Map<String, UnaryOperator<Object>> wanted;
        private String[] names = {};

        Collector(Map<String, UnaryOperator<Object>> wanted) {
            this.wanted = wanted;
        }

        @Override
        public long visit(int index, Node node) {
            if (wanted.size() > FEW_NAMES) {
                names = Entities.propertyNames(node).stream()
                        .filter(wanted::containsKey)
                        .toArray(String[]::new);
            } else if (names.length != wanted.size()) {
                names = wanted.keySet().toArray(String[]::new);
            }
            long before = bytes;
            Entities.properties(node, names)
                    .forEach((name, value) -> bytes += columns.computeIfAbsent(name, first -> new CompactColumn())
                            .add(index, Objects.requireNonNull(wanted.get(name)).apply(value)));
            return bytes - before;
        }

        void drop(String name) {
            CompactColumn column = columns.remove(name);
            bytes -= column == null ? 0 : column.bytes();
            names = new String[0];
        }
    }
}
