package org.attributedcommunities.procedures;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.graph.Tree;
import org.attributedcommunities.explain.report.Annotations;
import org.attributedcommunities.explain.report.Extent;
import org.attributedcommunities.explain.report.Report;
import org.attributedcommunities.stats.Chance;
import org.attributedcommunities.stats.LinkQuality;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.read.Projection;
import org.attributedcommunities.store.result.ResultParts;
import org.attributedcommunities.store.result.StoredTree;

/** Reads a stored result, describes it as explain does, and makes the page. */
final class Reporting {
    private Reporting() {}

    static Rows.Page run(Call call) {
        Source source = call.source();
        source.requireStoredNodes("communities.report names nodes");
        Projection projection = Projection.of(source, call.selection, call.context);
        Scope scope = projection.scope();
        String named = call.config.get(Keys.COMMUNITY_PROPERTY);
        Explaining.requirePresent(named, source, scope, call);
        String property = ResultParts.nameOfWholeResult(named, source, scope, call.job());
        StoredTree tree =
                StoredTree.read(source, scope, property, call.config.get(Keys.LEAST_EVALUATED_SIZE), call.context);
        Report.Described described = describe(tree, source, projection, call);
        Annotations annotations = new Annotations(tree, property, source, scope, call.context);
        return new Rows.Page(new Report(tree, described, annotations, projection, call.context).html(property));
    }

    private static Report.Described describe(StoredTree tree, Source source, Projection projection, Call call) {
        List<StoredTree.Branch> shown = tree.leading(Extent.FULL.communities());
        List<int[]> members = shown.stream().map(StoredTree.Branch::members).toList();
        List<int[]> roots = tree.roots();
        List<Attribute> attributes = Explaining.attributes(roots, source, projection, call);
        List<Community> communities = Explaining.explained(members, attributes, projection.graph(), call);
        warnOfChance(roots, communities, attributes, projection, call);
        Tree levels = new Tree(
                communities,
                shown.stream().mapToInt(StoredTree.Branch::parent).toArray(),
                Math.min(roots.size(), shown.size()));
        return new Report.Described(
                communities,
                call.portraits(
                        projection,
                        levels,
                        attributes,
                        index -> shown.get(index).id()),
                LinkQuality.conductances(projection.graph(), members, call.job()));
    }

    /** A map looks convincing whatever it shows. The {@code described} have the scores that settle a node's strongest community. */
    private static void warnOfChance(
            List<int[]> roots,
            List<Community> described,
            List<Attribute> attributes,
            Projection projection,
            Call call) {
        call.context
                .memory()
                .claim(Chance.bytes(projection.size(attributes, call.job()))
                        + 8
                                * roots.stream()
                                        .mapToLong(members -> 8L + members.length)
                                        .sum());
        List<Community> all = IntStream.range(0, roots.size())
                .mapToObj(index -> index < described.size()
                        ? described.get(index)
                        : new Community(
                                roots.get(index),
                                Arrays.stream(roots.get(index))
                                        .mapToDouble(member -> 1)
                                        .toArray(),
                                List.of()))
                .toList();
        Input input = new Input(projection.graph(), attributes, List.of(), 1, call.config.get(Keys.RANDOM_SEED));
        Chance.warning(input, all, call.job())
                .ifPresent(warning -> call.context.warnings().add(0, warning));
    }
}
