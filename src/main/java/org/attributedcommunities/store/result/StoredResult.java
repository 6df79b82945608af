package org.attributedcommunities.store.result;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.CanonicalOrder;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.graph.Tree;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.values.StoredValue;
import org.attributedcommunities.store.values.TextMemory;

/** All communities of a stored result among some nodes: level by level, and the largest first. */
public final class StoredResult {
    /** Derived: a community's id, its records and their entry in the map. */
    private static final int BYTES_PER_COMMUNITY = 350;

    /** Derived: a membership in lists that grow, and in the arrays made of those. */
    private static final int BYTES_PER_MEMBERSHIP = 24;

    /** Other tools number each level by itself. */
    private record Key(int level, String id) {}

    private record Draft(int number, Key key, Object id, IntArrayList members) {}

    private final ResultLayout layout;
    private final List<StoredCommunity> communities;

    /** A row of positions for each node, in the order of its {@link NodeMemberships}. */
    private final SparseRows memberships;

    private StoredResult(ResultLayout layout, List<StoredCommunity> communities, SparseRows memberships) {
        this.layout = layout;
        this.communities = communities;
        this.memberships = memberships;
    }

    public static StoredResult read(ResultLayout layout, Source source, Scope scope, CallContext context) {
        return read(layout, source, scope, node -> true, context);
    }

    /** Only the nodes that {@code counts} accepts have a community, whatever the others hold. */
    public static StoredResult read(
            ResultLayout layout, Source source, Scope scope, IntPredicate counts, CallContext context) {
        IntFunction<StoredProperties> reader = layout.schema().reader(source, scope);
        TextMemory texts = new TextMemory(context.memory());
        Map<Key, Draft> drafts = new HashMap<>();
        IntArrayList held = new IntArrayList();
        int[] starts = new int[scope.size()];
        int[] sizes = new int[scope.size()];
        context.memory().claim(12L * scope.size());
        long steps = 0;
        for (int node : scope.inStoredOrder()) {
            context.job().checkAt(++steps);
            starts[node] = held.size();
            List<Object> ids =
                    counts.test(node) ? layout.read(reader.apply(node)).ids() : List.of();
            for (int i = 0; i < ids.size(); i++) {
                context.job().checkAt(++steps);
                Key key = new Key(layout.isTree() ? i : 0, texts.clean(StoredValue.text(ids.get(i))));
                Draft draft = draft(drafts, key, ids.get(i), context);
                if (draft.members.isEmpty() || draft.members.topInt() != node) {
                    context.memory().claim(BYTES_PER_MEMBERSHIP);
                    draft.members.add(node);
                    held.add(draft.number);
                }
            }
            sizes[node] = held.size() - starts[node];
        }
        List<Draft> ordered = drafts.values().stream()
                .sorted(Comparator.<Draft>comparingInt(draft -> draft.key.level)
                        .thenComparingInt(draft -> -draft.members.size())
                        .thenComparing(draft -> draft.key.id, NodeMemberships::compareKeys))
                .toList();
        int[] positions =
                CanonicalOrder.inverse(ordered.stream().mapToInt(Draft::number).toArray());
        SparseRows memberships = SparseRows.filled(
                scope.size(),
                ordered.size(),
                false,
                node -> sizes[node],
                (worker, node, rows) -> {
                    for (int i = 0; i < sizes[node]; i++) {
                        rows.set(rows.start(node) + i, positions[held.getInt(starts[node] + i)], 1);
                    }
                },
                context.job());
        return new StoredResult(layout, withParents(ordered, memberships, context.job()), memberships);
    }

    private static Draft draft(Map<Key, Draft> drafts, Key key, Object id, CallContext context) {
        return drafts.computeIfAbsent(key, first -> {
            context.memory().claim(BYTES_PER_COMMUNITY + 4L * key.id.length());
            return new Draft(drafts.size(), key, id, new IntArrayList(2));
        });
    }

    private static List<StoredCommunity> withParents(List<Draft> drafts, SparseRows memberships, Job job) {
        Accumulator above = new Accumulator(drafts.size());
        List<StoredCommunity> communities = new ArrayList<>();
        for (Draft draft : drafts) {
            job.checkAt(communities.size());
            int level = draft.key.level;
            int[] members = draft.members.intStream().sorted().toArray();
            above.clear();
            for (int i = 0; level > 0 && i < members.length; i++) {
                above.add(memberships.column(memberships.start(members[i]) + level - 1), 1);
            }
            communities.add(new StoredCommunity(
                    draft.id, draft.key.id, level, level == 0 ? Tree.NO_PARENT : above.heaviest(), members));
        }
        return communities;
    }

    /** The communities without the smaller ones, and all below those. Parents are positions in this list. */
    public List<StoredCommunity> withAtLeast(int minSize) {
        int[] positions = Partition.unlabelled(communities.size());
        List<StoredCommunity> kept = new ArrayList<>();
        for (int old = 0; old < positions.length; old++) {
            StoredCommunity community = communities.get(old);
            int parent = community.level() == 0 ? Tree.NO_PARENT : positions[community.parent()];
            if (community.size() >= minSize && (community.level() == 0 || parent != Partition.NONE)) {
                positions[old] = kept.size();
                kept.add(new StoredCommunity(
                        community.id(), community.key(), community.level(), parent, community.members()));
            }
        }
        return kept;
    }

    public ResultLayout layout() {
        return layout;
    }

    public List<StoredCommunity> communities() {
        return communities;
    }

    /** The positions of a node's communities, in the order of its {@link NodeMemberships}. */
    public int[] positionsOf(int node) {
        return memberships.row(node);
    }

    public int levelCount() {
        return communities.isEmpty()
                ? 0
                : communities.get(communities.size() - 1).level() + 1;
    }

    /** Each node's strongest community on a level, by position. A leaf above that level stands for itself. */
    public Partition strongestAt(int level) {
        return Partition.of(
                memberships.rowCount(),
                node -> memberships.size(node) == 0
                        ? Partition.NONE
                        : memberships.column(memberships.start(node)
                                + (layout.isTree() ? Math.min(level, memberships.size(node) - 1) : 0)));
    }

    /** The members of each community on a level, with the leaves above it. */
    public List<int[]> membersAt(int level, Job job) {
        return layout.isTree()
                ? strongestAt(level).groups(1, job)
                : communities.stream().map(StoredCommunity::members).toList();
    }
}
