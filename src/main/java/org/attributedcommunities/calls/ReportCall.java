package org.attributedcommunities.calls;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.attributedcommunities.config.Keys;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Earlier;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.explain.Description;
import org.attributedcommunities.explain.report.Annotations;
import org.attributedcommunities.explain.report.Extent;
import org.attributedcommunities.explain.report.Report;
import org.attributedcommunities.stats.Chance;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.read.Projection;
import org.attributedcommunities.store.read.auto.AttributeChoice;
import org.attributedcommunities.store.result.StoredCommunity;
import org.attributedcommunities.store.values.Named;

/** Reads a stored result, describes it as explain does, and makes the page. */
public final class ReportCall {
    private ReportCall() {}

    public static String html(Call call) {
        Source source = call.source();
        source.requireStoredNodes("communities.report names nodes");
        Projection projection = Projection.of(source, call.selection, call.context);
        NamedResult named = ExplainCall.named(source, projection.scope(), call);
        List<StoredCommunity> stored = named.whole().withAtLeast(call.config.get(Keys.LEAST_EVALUATED_SIZE));
        List<int[]> roots = StoredCommunity.roots(stored);
        List<Attribute> attributes = ExplainCall.attributes(
                roots, new AttributeChoice(source, call.config, Named.NONE, call.context), projection, call);
        Description description = ExplainCall.describe(
                stored.subList(0, Math.min(stored.size(), Extent.FULL.communities())), attributes, projection, call);
        warnOfChance(roots, description.communities(), attributes, projection, call);
        Annotations annotations = new Annotations(named.layout(), stored, source, projection.scope(), call.context);
        return new Report(stored, description, annotations, projection, call.context)
                .html(named.layout().schema().property());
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
        Input input = new Input(projection.graph(), attributes, Earlier.NONE, 1, call.config.get(Keys.RANDOM_SEED));
        Chance.warning(input, all, call.job())
                .ifPresent(warning -> call.context.warnings().add(0, warning));
    }
}
