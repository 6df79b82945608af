package org.attributedcommunities.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.benchmark.DeviationTrial;
import org.attributedcommunities.benchmark.FewLabels;
import org.attributedcommunities.benchmark.HeldBack;
import org.attributedcommunities.benchmark.Projected;
import org.attributedcommunities.benchmark.PublicData;
import org.attributedcommunities.benchmark.ResemblanceBenchmark;
import org.attributedcommunities.benchmark.Stored;
import org.attributedcommunities.benchmark.TopicTrial;
import org.attributedcommunities.benchmark.WrongLabels;
import org.attributedcommunities.benchmark.nights.OurJob;
import org.attributedcommunities.benchmark.nights.Ratings;
import org.attributedcommunities.benchmark.nights.Trials;
import org.attributedcommunities.cesna.Cesna;
import org.attributedcommunities.cesna.CesnaParameters;
import org.attributedcommunities.config.Methods;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Earlier;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.graph.Tree;
import org.attributedcommunities.demo.Cypher;
import org.attributedcommunities.testing.Calls;
import org.attributedcommunities.testing.InHarness;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.neo4j.harness.Neo4j;

/** Accuracy on the public data, through Cypher and with defaults. */
class PublicDataTest extends InHarness {
    private static PublicData data() {
        if (PublicData.configured().isEmpty()) {
            System.out.println("Skipped a test on public data: pass -Ddatasets=FOLDER to run it.");
        }
        Assumptions.assumeTrue(PublicData.configured().isPresent(), "No -Ddatasets folder was given.");
        return PublicData.configured().orElseThrow();
    }

    @Test
    void cesnaFindsFacebookCircles() {
        assertThat(data().egos("ego-facebook").stream()
                        .mapToDouble(ego -> ego.score(Stored.load(CYPHER, ego).members("cesna"))
                                .f1())
                        .average()
                        .orElseThrow())
                .isGreaterThan(0.45);
    }

    @Test
    void cesnaAndLictFindCorasClasses() {
        Stored cora = Stored.load(CYPHER, data().labelled("cora"));
        assertThat(cora.data().score(cora.members("cesna", "communityCount", 7)).f1())
                .isGreaterThan(0.6);
        assertThat(cora.data().nmi(cora.members("lict", "communityCount", 7))).isGreaterThan(0.57);
    }

    @Test
    void rerunsOnRealRatingsAreCalmFindNewRingsAndFollowAWindow() {
        Ratings ratings = new Ratings(data());
        Trials lict = new Trials(new OurJob(Methods.LICT), Map.of(), 1);
        assertThat(lict.quietNights(ratings).first()).isLessThan(0.25);
        Trials.Verdict window = lict.window(ratings);
        assertThat(window.first()).isGreaterThan(window.second() - 0.03);
        Trials.Verdict rings = new Trials(new OurJob(Methods.CESNA), Map.of(), 1).newRings(ratings, 8);
        assertThat(rings.first()).isGreaterThanOrEqualTo(Math.max(10, 0.9 * rings.second()));
    }

    @Test
    void thePapersCesnaFindsFacebookCircles() {
        assertThat(data().egos("ego-facebook").stream()
                        .mapToDouble(ego -> ego.score(Stored.load(CYPHER, ego).members("cesna", "preset", "paper"))
                                .f1())
                        .average()
                        .orElseThrow())
                .isGreaterThan(0.44);
    }

    @Test
    void lictFindsBlogCatalogsClasses() {
        Stored blogs = Stored.load(CYPHER, data().labelled("blogcatalog"));
        assertThat(blogs.data().nmi(blogs.members("lict", "communityCount", 6))).isGreaterThan(0.82);
    }

    @Test
    void exemplarsFromOneDormitoryFocusOnDormitories() {
        Stored caltech = Stored.load(CYPHER, data().college("Caltech36"));
        List<Stored.Found> found = caltech.communities(
                "focusco",
                "exemplars",
                caltech.elementIds(Arrays.copyOf(caltech.data().truth().get(0), 8)));
        assertThat(found.get(0).attributes()).first().isEqualTo("dorm");
        assertThat(caltech.data()
                        .score(found.stream().map(Stored.Found::members).toList())
                        .f1())
                .isGreaterThan(0.8);
    }

    @Test
    void tenExemplarsRecoverAClassOfCora() {
        Dataset cora = data().labelled("cora");
        assertThat(IntStream.range(0, 7)
                        .mapToDouble(turn -> TopicTrial.of(cora, turn).run().focusCo())
                        .average()
                        .orElseThrow())
                .isGreaterThan(0.7);
    }

    @Test
    void deviationRanksOutliersBetterThanThePlainDistance() {
        assertThat(List.of(
                        DeviationTrial.labelled(data().disney().data()),
                        DeviationTrial.labelled(data().labelled("books")),
                        DeviationTrial.swapped(data().labelled("cora"), 1)))
                .allSatisfy(trial -> assertThat(trial.focusCoAuc()).isGreaterThan(trial.plainAuc()));
    }

    @Test
    void aCapOfTenHoldsAndLosesNoNode() {
        for (Dataset data : List.of(Projected.of(data().labelled("m10")).data(), data().mentions())) {
            List<Community> tree = Tree.of(Calls.run(Methods.LICT, data, "maxCommunitySize", 10)
                            .communities())
                    .communities();
            List<Community> leaves = tree.stream()
                    .filter(community -> community.children().isEmpty())
                    .toList();
            assertThat(leaves).allMatch(leaf -> leaf.size() <= 10);
            assertThat(leaves.stream().mapToInt(Community::size).sum())
                    .isEqualTo(Calls.run(Methods.LICT, data).communities().stream()
                            .mapToInt(Community::size)
                            .sum());
        }
    }

    /** In a new database, because ids break ties, and in the shared one they depend on the tests that ran before. */
    @Test
    void papersArePlacedAsTheFullRunOrAFewClassesSayAndWrongOnesFitWorst() {
        Dataset papers = data().labelled("cora");
        try (Neo4j neo4j = start()) {
            Stored cora = Stored.load(new Cypher(neo4j.defaultDatabaseService()), papers);
            cora.call("lict.write", "writeProperty", "c", "communityLabel", "Topic");
            assertThat(HeldBack.of(cora, 1).agreement("c")).isGreaterThan(0.95);
            assertThat(FewLabels.accuracy(cora, 1)).isGreaterThan(0.8);
            WrongLabels labels = WrongLabels.store(cora, 1);
            assertThat(labels.auc(labels.fits())).isGreaterThan(labels.auc(labels.agreements()));
        }
    }

    @Test
    void tenKnownFraudstersLeadToMore() {
        Dataset traders = ResemblanceBenchmark.withRatings(new Ratings(data()));
        assertThat(TopicTrial.of(traders, 0).precisions()[0]).isGreaterThan(0.45);
    }

    /** Many of its communities have a thin cut that their words outweigh, which a rerun must not open and close for ever. */
    @Test
    void cesnasRerunsComeToRestOnCoauthors() {
        Dataset authors = data().labelled("coauthor-cs");
        UnaryOperator<List<int[]>> rerun = earlier -> Dataset.members(Cesna.run(
                new Input(authors.graph(), authors.attributes(), Earlier.of(earlier), 3, 42),
                CesnaParameters.DEFAULTS,
                Job.unattended(2)));
        List<int[]> first = rerun.apply(Dataset.members(Calls.run(Methods.CESNA, authors.thinned(0.02, 1))));
        assertThat(rerun.apply(first)).containsExactlyInAnyOrderElementsOf(first);
    }
}
