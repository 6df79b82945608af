package org.attributedcommunities.benchmark.scoreboard;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.benchmark.PublicData;
import org.attributedcommunities.benchmark.Skewed;
import org.attributedcommunities.benchmark.nights.Ratings;
import org.attributedcommunities.benchmark.nights.Trials;

/** The sets of the scoreboard that change from night to night. */
final class NightSets {
    private static final String NIGHTS = "nights";
    private static final Map<String, Object> TREE = Map.of("maxCommunitySize", 30);

    private NightSets() {}

    static Stream<ScoredSet> published(PublicData data) {
        List<ScoredSet> sets = new ArrayList<>();
        if (data.has("bitcoin-otc")) {
            sets.add(flat("quiet-nights", trials -> trials.quietNights(new Ratings(data)))
                    .withOneSeed());
            sets.add(flat("rings-of-8", trials -> trials.newRings(new Ratings(data), 8)));
            sets.add(flat("rings-of-15", trials -> trials.newRings(new Ratings(data), 15)));
            sets.add(flat("window", trials -> trials.window(new Ratings(data))).withOneSeed());
        }
        if (data.has("cora")) {
            sets.add(flat("new-topic", trials -> trials.newTopic(data.labelled("cora"))));
        }
        if (data.has("cora-text")) {
            sets.add(tree("tree-by-papers", data, nodes -> 1));
            sets.add(tree("tree-by-percent", data, nodes -> nodes / 100));
        }
        PublicData.NINE.stream().filter(data::has).forEach(name -> sets.add(fourfold(name, data)));
        return sets.stream();
    }

    static Stream<ScoredSet> generated() {
        return Stream.of(
                flat(
                        "rings-within",
                        trials -> trials.newRings(List.of(new Skewed(4000, 6, 0.05, 0).tagged(trials.seed())), 8)),
                flat("noise", trials -> trials.noise(Skewed.of(5000).tagged(trials.seed()))));
    }

    private static ScoredSet flat(String name, Function<Trials, Trials.Verdict> trial) {
        return ScoredSet.overNights(
                name,
                NIGHTS,
                seed -> Stream.of(Variant.CHOSEN, Variant.LINKS_CHOSEN)
                        .map(variant -> new Series(variant, Map.of(), seed, trial)));
    }

    private static ScoredSet tree(String name, PublicData data, IntUnaryOperator step) {
        return ScoredSet.overNights(name, NIGHTS, seed -> {
            Dataset papers = data.embedded("cora-text");
            return Stream.of(new Series(
                    Variant.CHOSEN, TREE, seed, trials -> trials.growth(papers, step.applyAsInt(papers.nodeCount()))));
        });
    }

    private static ScoredSet fourfold(String name, PublicData data) {
        return ScoredSet.overNights(name + "-fourfold", "fourfold", seed -> {
                    Dataset graph = data.labelled(name);
                    Map<String, Object> count =
                            Map.of("communityCount", graph.truth().size());
                    return Stream.of(Variant.GIVEN, Variant.CHOSEN)
                            .map(variant -> new Series(
                                    variant,
                                    variant.knowsCount ? count : Map.of(),
                                    seed,
                                    trials -> trials.fourfold(graph)));
                })
                .withOneSeed();
    }
}
