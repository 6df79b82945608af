package org.attributedcommunities.update;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.attributedcommunities.core.graph.Proportions;
import org.jspecify.annotations.Nullable;

/** Counts the nodes that join and leave each community, by where they come from and go to. */
public final class Flows<T> {
    /** A limit on the ids that are named on one side. */
    private static final int MOST_NAMED = 5;

    /**
     * What happened to one community.
     *
     * @param size null where it is not known
     * @param from the ids that those who joined mainly had, the commonest first
     * @param into the same for where those who left are now
     */
    public record Detail<T>(T id, @Nullable Long size, long joined, long left, List<T> from, List<T> into) {
        public <U> Detail<U> withIds(Function<T, U> ids) {
            return new Detail<>(
                    ids.apply(id),
                    size,
                    joined,
                    left,
                    from.stream().map(ids).toList(),
                    into.stream().map(ids).toList());
        }
    }

    /** The nodes that crossed one community's border in one direction. */
    private final class Crossings {
        long count;
        final Map<T, Long> otherSides = new HashMap<>();

        List<T> main() {
            long most = otherSides.values().stream()
                    .mapToLong(Long::longValue)
                    .max()
                    .orElse(0);
            return otherSides.entrySet().stream()
                    .filter(entry ->
                            !Proportions.dwarfs((double) most, entry.getValue().doubleValue()))
                    .sorted(Map.Entry.<T, Long>comparingByValue()
                            .reversed()
                            .thenComparing(Map.Entry.comparingByKey(order)))
                    .limit(MOST_NAMED)
                    .map(Map.Entry::getKey)
                    .toList();
        }
    }

    private final Comparator<T> order;
    private final boolean paths;
    private final Map<T, Crossings> arrivals = new HashMap<>();
    private final Map<T, Crossings> departures = new HashMap<>();
    private long movedCount;

    /** With {@code paths}, a node's ids run from level 0 down. */
    public Flows(Comparator<T> order, boolean paths) {
        this.order = order;
        this.paths = paths;
    }

    /** Takes one node's ids before and after. */
    public void add(List<T> before, List<T> after) {
        boolean joined = cross(after, before, arrivals);
        boolean left = cross(before, after, departures);
        movedCount += !before.isEmpty() && (joined || left) ? 1 : 0;
    }

    /**
     * Counts the node for each of its {@code own} ids that the other side lacks, and tells whether there is any. In a tree, it
     * counts under the other side's id on that level, or its leaf. Otherwise under those that only the other side has, or else all.
     */
    private boolean cross(List<T> own, List<T> other, Map<T, Crossings> crossings) {
        Set<T> ownIds = new HashSet<>(own);
        Set<T> otherIds = new HashSet<>(other);
        List<T> exchanged = other.stream().filter(id -> !ownIds.contains(id)).toList();
        for (int i = 0; i < own.size(); i++) {
            if (!otherIds.contains(own.get(i))) {
                Crossings ofId = crossings.computeIfAbsent(own.get(i), first -> new Crossings());
                ofId.count++;
                List<T> sides = paths && !other.isEmpty()
                        ? List.of(other.get(Math.min(i, other.size() - 1)))
                        : exchanged.isEmpty() ? other : exchanged;
                sides.stream().limit(MOST_NAMED).forEach(id -> ofId.otherSides.merge(id, 1L, Long::sum));
            }
        }
        return !otherIds.containsAll(ownIds);
    }

    /** The nodes that had a community, and have others or none now. */
    public long movedCount() {
        return movedCount;
    }

    public boolean touches(T id) {
        return arrivals.containsKey(id) || departures.containsKey(id);
    }

    /** The ids that gain or lose a member, in their order. */
    public List<T> touched() {
        Map<T, Crossings> all = new TreeMap<>(order);
        all.putAll(arrivals);
        all.putAll(departures);
        return List.copyOf(all.keySet());
    }

    /** {@code unseen} more members have joined without a trace, or left if it is negative. */
    public Detail<T> detail(T id, @Nullable Long size, long unseen) {
        Crossings in = arrivals.getOrDefault(id, new Crossings());
        Crossings out = departures.getOrDefault(id, new Crossings());
        return new Detail<>(
                id, size, in.count + Math.max(0, unseen), out.count + Math.max(0, -unseen), in.main(), out.main());
    }
}
