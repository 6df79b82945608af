package org.attributedcommunities.benchmark;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.attributedcommunities.core.attributes.Content;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.focusco.FocusCo;
import org.attributedcommunities.focusco.FocusParameters;
import org.attributedcommunities.focusco.topic.PageRank;

/** Ten members of one class, from which FocusCO and some plain rankings each try to recover the class. */
public record TopicTrial(Dataset data, int[] members, int[] exemplars) {
    private static final int EXEMPLARS = 10;
    private static final int FIRST = 100;
    private static final Job JOB = Job.unattended(2);

    /** The F1 of each with the class. The rankings are cut at the size of FocusCO's answer. */
    public record Scores(double focusCo, double pageRank, double pageRankOverDegree, double content, double both) {
        public double[] all() {
            return new double[] {focusCo, pageRank, pageRankOverDegree, content, both};
        }
    }

    /** The classes that have at least twice as many members as there are exemplars, in turn. */
    public static TopicTrial of(Dataset data, int turn) {
        return of(data, turn, EXEMPLARS);
    }

    static TopicTrial of(Dataset data, int turn, int exemplarCount) {
        List<int[]> classes = data.truth().stream()
                .filter(members -> members.length >= 2 * EXEMPLARS)
                .toList();
        int[] members = classes.get(turn % classes.size());
        return new TopicTrial(
                data,
                members,
                Arrays.stream(Planted.sample(new SplittableRandom(1000 + turn), exemplarCount, members.length))
                        .map(i -> members[i])
                        .toArray());
    }

    public Scores run() {
        FocusParameters parameters = FocusParameters.of(draft -> {
            draft.exemplars = exemplars;
            draft.expandFrom = FocusParameters.ExpandFrom.EXEMPLARS;
        });
        int[] answer = Dataset.members(FocusCo.run(data.input(), parameters, JOB)).stream()
                .flatMapToInt(Arrays::stream)
                .distinct()
                .toArray();
        double[] lift = PageRank.lift(data.graph(), exemplars, JOB);
        IntToDoubleFunction cosines = cosines();
        int[] byLinks = ranks(node -> lift[node]);
        int[] byContent = ranks(cosines);
        return new Scores(
                f1(answer),
                f1(top(answer.length, node -> lift[node] * data.graph().strength(node))),
                f1(top(answer.length, node -> lift[node])),
                f1(top(answer.length, cosines)),
                f1(top(answer.length, node -> byLinks[node] + byContent[node])));
    }

    /** The share of members among the first hundred other nodes: by resemblance, PageRank, that over degree, and content. */
    public double[] precisions() {
        double[] resemblances = FocusCo.run(
                        data.input(),
                        FocusParameters.of(draft -> {
                            draft.exemplars = exemplars;
                            draft.expandFrom = FocusParameters.ExpandFrom.EXEMPLARS;
                        }),
                        JOB)
                .resemblances()
                .compute(JOB);
        double[] lift = PageRank.lift(data.graph(), exemplars, JOB);
        return Stream.<IntToDoubleFunction>of(
                        node -> resemblances[node],
                        node -> lift[node] * data.graph().strength(node),
                        node -> lift[node],
                        cosines())
                .mapToDouble(this::precision)
                .toArray();
    }

    double precision(IntToDoubleFunction score) {
        return Arrays.stream(top(
                                FIRST,
                                node -> Arrays.binarySearch(exemplars, node) >= 0
                                        ? Double.NEGATIVE_INFINITY
                                        : score.applyAsDouble(node)))
                        .filter(node -> Arrays.binarySearch(members, node) >= 0)
                        .count()
                / (double) FIRST;
    }

    /** Of each node's TF-IDF row, or its vector, with the exemplars' mean. */
    private IntToDoubleFunction cosines() {
        SparseRows rows = Content.of(data.nodeCount(), data.attributes(), JOB);
        double[] centre = new double[rows.columnCount()];
        for (int node : exemplars) {
            IntStream.range(rows.start(node), rows.end(node))
                    .forEach(slot -> centre[rows.column(slot)] += rows.value(slot));
        }
        return node -> IntStream.range(rows.start(node), rows.end(node))
                .mapToDouble(slot -> rows.value(slot) * centre[rows.column(slot)])
                .sum();
    }

    /** How many nodes have a lower score. */
    private int[] ranks(IntToDoubleFunction score) {
        double[] scores = ofAllNodes(score);
        double[] sorted = Arrays.stream(scores).sorted().toArray();
        Map<Double, Integer> lower = new HashMap<>();
        IntStream.range(0, sorted.length).forEach(at -> lower.putIfAbsent(sorted[at], at));
        return Arrays.stream(scores).mapToInt(lower::get).toArray();
    }

    private double[] ofAllNodes(IntToDoubleFunction score) {
        return IntStream.range(0, data.nodeCount()).mapToDouble(score).toArray();
    }

    private int[] top(int count, IntToDoubleFunction score) {
        double[] scores = ofAllNodes(score);
        return IntStream.range(0, scores.length)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -scores[node]))
                .limit(count)
                .mapToInt(node -> node)
                .toArray();
    }

    private double f1(int[] found) {
        return 2.0
                * Arrays.stream(found)
                        .filter(node -> Arrays.binarySearch(members, node) >= 0)
                        .count()
                / (found.length + members.length);
    }
}
