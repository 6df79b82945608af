package org.attributedcommunities.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.attributedcommunities.config.MethodKeys;
import org.attributedcommunities.config.Methods;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Detection;
import org.attributedcommunities.core.graph.Tree;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.explain.Captions;
import org.attributedcommunities.explain.Portrait;
import org.attributedcommunities.testing.InHarness;
import org.attributedcommunities.testing.RandomData;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The scoreboard runs without a database, so it must be shown to run on what a call would. */
class ProjectedTest extends InHarness {
    @ParameterizedTest
    @ValueSource(strings = {"cesna", "lict"})
    void arraysGiveTheCommunitiesAndAttributesThatCypherGives(String name) {
        Dataset planted = Skewed.embedded(1200, 6, 1);
        List<Attribute> attributes = new ArrayList<>(RandomData.attributes(1200, 1));
        attributes.addAll(planted.attributes());
        attributes.addAll(Skewed.of(1200).tagged(1).attributes());
        Partition truth = Partition.ofGroups(planted.truth(), 1200);
        attributes.add(Dataset.sentences(
                "title",
                IntStream.range(0, 1200)
                        .mapToObj(node -> "On TOPIC" + truth.label(node) + ", part" + node % 7)
                        .toList()));
        Stored stored = Stored.load(CYPHER, planted.withAttributes(attributes));
        Projected projected = Projected.of(stored.data());
        MethodKeys method = name.equals("cesna") ? Methods.CESNA : Methods.LICT;
        Detection onArrays = method.plan(method.configure(stored.config()))
                .algorithm()
                .run(projected.data().input(), key -> new int[0], RandomData.JOB);
        List<Portrait> portraits = Portrait.of(
                Tree.of(onArrays.communities()),
                projected.data().attributes(),
                1200,
                10,
                new Captions(node -> Optional.empty(), Integer::toString),
                RandomData.JOB);
        assertThat(stored.communities(name).stream()
                        .map(found -> Arrays.toString(projected.renumbered(found.members())) + found.attributes()))
                .hasSizeGreaterThan(2)
                .containsExactlyInAnyOrderElementsOf(IntStream.range(0, portraits.size())
                        .mapToObj(i ->
                                Arrays.toString(onArrays.communities().get(i).members())
                                        + List.of(portraits.get(i).names()))
                        .toList());
    }
}
