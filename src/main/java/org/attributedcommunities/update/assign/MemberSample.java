package org.attributedcommunities.update.assign;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectRBTreeMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.partition.Flooding;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.read.Selection;
import org.attributedcommunities.store.read.Surroundings;
import org.attributedcommunities.store.result.CommunityNodes;
import org.attributedcommunities.store.result.NodeMemberships;
import org.attributedcommunities.update.placing.Judge;
import org.attributedcommunities.update.placing.KnownMemberships;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;

/**
 * Some members of each community that some nodes might be in. They show what its content is like far better than the few
 * attributes that are stored, and their number does not grow with the graph.
 *
 * @param showsAll whether a node without links finds its community among them
 */
public record MemberSample(Collection<Node> members, boolean showsAll) {
    public static final MemberSample NONE = new MemberSample(List.of(), false);

    /** Without community nodes, members are looked for among this many nodes for each that may be read. A limit on time. */
    private static final int SEARCHED = 10;

    /** The members that are read for any call. A limit on time. */
    private static final int BASE = 500;

    /** Those that each new node adds. A limit on time. */
    private static final int PER_NEW_NODE = 10;

    /** The most that this comes to. A limit on time. */
    private static final int MOST = 8000;

    /** The members that are read where the search has not seen the whole scope, and so can only give a contrast. A limit on time. */
    private static final int BACKGROUND = 60;

    /** Beyond {@link Judge#FEW}, each new node adds this many of its neighbours' communities. A limit on time. */
    private static final int CONTENDERS = 3;
    /** Derived: a node, and its entries in the map and the scope. */
    private static final int BYTES_PER_MEMBER = 140;

    /** They are reached through the community nodes with the result's {@code label}, or else searched for. Each community gives by its size. */
    public static MemberSample read(
            Source source,
            Selection selection,
            Surroundings around,
            NearbyResult stored,
            Label label,
            CallContext context) {
        if (around.newCount() == 0) {
            return NONE;
        }
        List<Node> unreached = unreached(around, stored.known(), context.job())
                .mapToObj(around.scope()::node)
                .toList();
        Collection<Node> members = CommunityNodes.count(context.transaction()) == 0
                ? List.of()
                : ofCommunityNodes(source, around, unreached, stored, label, context);
        boolean anyMember =
                stored.known().memberships().stream().limit(around.newCount()).anyMatch(held -> held.length > 0);
        // A search costs several times the rest of a small call, and adds little to the neighbours of a new node.
        if (!members.isEmpty() || (unreached.isEmpty() && !anyMember)) {
            return new MemberSample(members, true);
        }
        int searched = (int) Math.min(Graph.MAX_NODES, SEARCHED * (BASE + (long) PER_NEW_NODE * around.newCount()));
        ScopeSample first = ScopeSample.of(searched, source, selection, context);
        double budget = first.isWhole() ? budget(unreached.size()) : BACKGROUND;
        return new MemberSample(
                among(first.scope(), budget, around, stored.property(), source, context), first.isWhole());
    }

    private static double budget(int nodeCount) {
        return Math.min(MOST, BASE + (double) PER_NEW_NODE * nodeCount);
    }

    private static Collection<Node> among(
            Scope scope, double budget, Surroundings around, String property, Source source, CallContext context) {
        Map<String, List<Node>> byId = byFirstId(scope, property, source, context);
        Set<String> own =
                byFirstId(around.newcomers(), property, source, context).keySet();
        double share = budget / byId.values().stream().mapToInt(List::size).sum();
        // Many small communities would each add their least, and so be read whole.
        double least = Math.max(1, Math.min(Community.LEAST_SIZE, budget / Math.max(1, byId.size())));
        List<Node> sample = new ArrayList<>();
        byId.forEach((id, members) -> {
            int quota = (int) Math.max(own.contains(id) ? PER_NEW_NODE : least, share * members.size());
            Arrays.stream(Scope.spread(quota, members.size()))
                    .mapToObj(members::get)
                    .forEach(sample::add);
        });
        return sample;
    }

    private static Map<String, List<Node>> byFirstId(Scope scope, String property, Source source, CallContext context) {
        IntFunction<@Nullable Object> values = source.property(scope, property);
        Map<String, List<Node>> byId = new LinkedHashMap<>();
        for (int node = 0; node < scope.size(); node++) {
            context.job().checkAt(node);
            List<Object> ids = NodeMemberships.of(values.apply(node)).ids();
            if (!ids.isEmpty() && !CommunityNodes.isOne(scope.node(node))) {
                context.memory().claim(BYTES_PER_MEMBER);
                byId.computeIfAbsent(NodeMemberships.key(ids.get(0)), first -> new ArrayList<>())
                        .add(scope.node(node));
            }
        }
        return byId;
    }

    private static Collection<Node> ofCommunityNodes(
            Source source,
            Surroundings around,
            List<Node> unreached,
            NearbyResult stored,
            Label label,
            CallContext context) {
        Int2ObjectMap<Node> ofNeighbours = NodesOfCommunities.find(
                stored, contenders(around, stored.known(), context.job()), Optional.of(label), context);
        Set<Node> communities = new LinkedHashSet<>(ofNeighbours.values());
        if (!unreached.isEmpty()
                || CommunityNodes.countUpTo(Judge.FEW + 1L, label, stored.property(), context.transaction())
                        <= Judge.FEW) {
            communities.addAll(Shortlist.of(unreached, stored.property(), label, context));
        }
        double total = communities.stream().mapToDouble(CommunityNodes::size).sum();
        double share = budget(around.newCount()) / Math.max(1, total);
        Long2ObjectMap<Node> members = new Long2ObjectRBTreeMap<>();
        for (Node community : communities) {
            int quota = (int) Math.max(Community.LEAST_SIZE, share * CommunityNodes.size(community));
            Entities.forSome(() -> memberships(community), quota, relationship -> {
                context.job().check();
                Node member = relationship.getStartNode();
                if (CommunityNodes.mayBeMembership(relationship) && source.admits(member)) {
                    context.memory().claim(BYTES_PER_MEMBER);
                    members.put(Entities.id(member), member);
                }
            });
        }
        return members.values();
    }

    /** The leaves that come closest to being some node's own, or its choice by links. The many that a stray link leads to have no chance. */
    private static BitSet contenders(Surroundings around, KnownMemberships known, Job job) {
        Graph graph = around.projection().graph();
        BitSet parents = new BitSet();
        Arrays.stream(known.parents()).filter(parent -> parent >= 0).forEach(parents::set);
        double[] closeness = new double[known.parents().length];
        Accumulator links = new Accumulator(closeness.length);
        for (int node = 0; node < around.newCount(); node++) {
            job.checkAt(node);
            links.clear();
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                for (int community : known.memberships().get(graph.target(slot))) {
                    links.add(community, parents.get(community) ? 0 : graph.weight(slot));
                }
            }
            for (int community : known.memberships().get(node)) {
                closeness[community] = parents.get(community) ? 0 : 1;
            }
            double most = links.size() == 0 ? 0 : links.get(links.heaviest());
            for (int i = 0; most > 0 && i < links.size(); i++) {
                closeness[links.key(i)] = Math.max(closeness[links.key(i)], links.get(links.key(i)) / most);
            }
        }
        BitSet contenders = new BitSet();
        IntStream.range(0, closeness.length)
                .filter(community -> closeness[community] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(community -> -closeness[community]))
                .limit(Judge.FEW + (long) CONTENDERS * around.newCount())
                .forEach(contenders::set);
        return contenders;
    }

    /** By their type, so that the user's own relationships do not use up the quota. */
    private static ResourceIterable<Relationship> memberships(Node community) {
        return Entities.property(community, CommunityNodes.MEMBERSHIP_TYPE) instanceof String type
                ? community.getRelationships(Direction.INCOMING, RelationshipType.withName(type))
                : community.getRelationships(Direction.INCOMING);
    }

    /** The new nodes from which no path leads to a node with a community. */
    private static IntStream unreached(Surroundings around, KnownMemberships known, Job job) {
        Graph graph = around.projection().graph();
        IntPredicate isKnown = node -> known.memberships().get(node).length > 0;
        Partition parts = Flooding.components(
                graph.filter(
                        (node, slot) -> Math.max(node, graph.target(slot)) < around.newCount()
                                || isKnown.test(Math.max(node, graph.target(slot))),
                        job),
                job);
        BitSet reached = new BitSet();
        IntStream.range(0, graph.nodeCount()).filter(isKnown).forEach(node -> reached.set(parts.label(node)));
        return IntStream.range(0, around.newCount()).filter(node -> !reached.get(parts.label(node)));
    }
}
