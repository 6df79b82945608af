package org.attributedcommunities.store.result;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Tree;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;

/**
 * All communities of a stored result, in any {@link StoredForm}: level by level, and the largest first.
 *
 * @param isOurs whether a write of this plugin stored it
 */
public record StoredTree(List<Branch> branches, boolean isOurs) {
    /** The members whose values decide the form. A limit on memory. */
    private static final int FORM_SAMPLE = 10_000;
    /** Derived: the ids of one of those, and for a community its id, its list of members and their entry in the map. */
    private static final int BYTES_PER_ENTRY = 300;
    /** Derived: a member in a list that grows, in the array made of that, and in the tables of ties. */
    private static final int BYTES_PER_MEMBER = 24;

    /** One community, with ascending members. The {@code parent} is a position, or {@link Tree#NO_PARENT}. */
    public record Branch(String id, int level, int parent, int[] members) {}

    /** In another tool's tree, one id may stand under several parents. */
    private record Key(int parent, String id) {}

    private record Draft(int number, Key key, int level, IntArrayList members) {}

    /** Leaves out the communities with fewer than {@code minSize} members. */
    public static StoredTree read(Source source, Scope scope, String property, int minSize, CallContext context) {
        IntFunction<StoredIds> stored = StoredIds.reader(source, scope, property);
        StoredForm form = formOf(stored, scope, context);
        Map<Key, Draft> drafts = new HashMap<>();
        long items = 0;
        for (int node : scope.inStoredOrder()) {
            context.job().checkAt(++items);
            int parent = Tree.NO_PARENT;
            int level = 0;
            for (Object id : form.idsOf(stored.apply(node))) {
                context.job().checkAt(++items);
                Draft draft = draft(drafts, new Key(parent, StoredIds.key(id)), level, context);
                context.memory().claim(BYTES_PER_MEMBER);
                if (draft.members.isEmpty() || draft.members.topInt() != node) {
                    draft.members.add(node);
                }
                if (form.isTree()) {
                    parent = draft.number;
                    level++;
                }
            }
        }
        return new StoredTree(ordered(drafts.values(), minSize, context.job()), form.isOurs());
    }

    private static StoredForm formOf(IntFunction<StoredIds> stored, Scope scope, CallContext context) {
        List<StoredIds> sample = new ArrayList<>();
        long bytes = 0;
        for (int node = 0; node < scope.size() && sample.size() < FORM_SAMPLE; node++) {
            context.job().checkAt(node);
            StoredIds ids = stored.apply(node);
            if (!ids.items().isEmpty()) {
                long need = (long) BYTES_PER_ENTRY * ids.items().size();
                context.memory().claim(need);
                bytes += need;
                sample.add(ids);
            }
        }
        StoredForm form = StoredForm.of(sample, List.of());
        context.memory().release(bytes);
        return form;
    }

    private static Draft draft(Map<Key, Draft> drafts, Key key, int level, CallContext context) {
        return drafts.computeIfAbsent(key, first -> {
            context.memory().claim(BYTES_PER_ENTRY + 2L * key.id.length());
            return new Draft(drafts.size(), key, level, new IntArrayList(2));
        });
    }

    private static List<Branch> ordered(Collection<Draft> drafts, int minSize, Job job) {
        List<Draft> kept = drafts.stream()
                .filter(draft -> draft.members.size() >= minSize)
                .sorted(Comparator.comparingInt(Draft::level)
                        .thenComparingInt(draft -> -draft.members.size())
                        .thenComparing(draft -> draft.key.id, StoredCover::compareIds)
                        .thenComparingInt(Draft::number))
                .toList();
        int[] positions = new int[drafts.size()];
        List<Branch> branches = new ArrayList<>();
        for (Draft draft : kept) {
            job.checkAt(branches.size());
            positions[draft.number] = branches.size();
            branches.add(new Branch(
                    draft.key.id,
                    draft.level,
                    draft.level == 0 ? Tree.NO_PARENT : positions[draft.key.parent],
                    draft.members.intStream().sorted().toArray()));
        }
        return branches;
    }

    /** The first few, among which are all their ancestors. */
    public List<Branch> leading(int count) {
        return branches.subList(0, Math.min(count, branches.size()));
    }

    /** The members of each community of level 0. */
    public List<int[]> roots() {
        return branches.stream()
                .takeWhile(branch -> branch.level == 0)
                .map(Branch::members)
                .toList();
    }

    public int levelCount() {
        return branches.isEmpty() ? 0 : branches.get(branches.size() - 1).level + 1;
    }

    public int[] childCounts() {
        int[] counts = new int[branches.size()];
        branches.stream().filter(branch -> branch.level > 0).forEach(branch -> counts[branch.parent]++);
        return counts;
    }
}
