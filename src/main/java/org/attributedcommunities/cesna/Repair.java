package org.attributedcommunities.cesna;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Alternates a few sweeps of ascent with the best proposed changes, which also settles the number of communities. */
final class Repair {
    private static final int SWEEPS = 2;
    static final int MAX_ROUNDS = 8;
    /** The search ends once a round changes less than this share of the communities. */
    private static final double SETTLED_SHARE = 0.004;

    /** A community that passed its tests is left alone until its size has changed by this share. */
    private static final double RETEST_SHARE = 0.05;

    private static final int MAX_FORCED_ROUNDS = 40;

    private final Problem problem;

    Repair(Problem problem) {
        this.problem = problem;
    }

    /** Applies every change that gains. The last rounds only drop and merge, so that nothing new stays untested. */
    List<Column> improve(List<Column> start, int maxRounds) {
        List<Column> columns = start;
        int[] testedSizes = new int[columns.size()];
        for (int round = 0; round < maxRounds + 2; round++) {
            problem.job().progress().report("choosing communities", 0.35 + 0.4 * round / (maxRounds + 2));
            Model model = Ascent.run(problem, columns, SWEEPS, round > 0);
            columns = model.columns(problem.job());
            int[] tested = testedSizes;
            IntPredicate changed = community ->
                    Math.abs(model.sizes[community] - tested[community]) >= RETEST_SHARE * tested[community];
            Proposals proposals = new Proposals(problem, model, columns, changed);
            boolean growing = round < maxRounds;
            List<Move> moves = new ArrayList<>(proposals.merges(false));
            moves.addAll(proposals.dropsAndSplits(growing));
            moves.addAll(growing ? proposals.seeds() : List.of());
            moves.removeIf(move -> !(move.gain() > 0));
            Arrays.setAll(tested, community -> changed.test(community) ? model.sizes[community] : tested[community]);
            moves.forEach(move -> move.removed().forEach(community -> tested[community] = 0));
            IntArrayList survivors = new IntArrayList();
            columns = apply(columns, moves, Integer.MAX_VALUE, survivors);
            testedSizes = Arrays.copyOf(
                    survivors.intStream().map(community -> tested[community]).toArray(), columns.size());
            if (moves.size() <= SETTLED_SHARE * columns.size()) {
                break;
            }
        }
        return columns;
    }

    /** Makes the least harmful changes that bring the count into the range asked for, as far as the data allows. */
    List<Column> enforceCount(List<Column> start) {
        List<Column> columns = start;
        int stalled = 0;
        for (int round = 0; round < MAX_FORCED_ROUNDS && excess(columns) != 0 && stalled < 3; round++) {
            int excess = excess(columns);
            Model model = Ascent.run(problem, columns, 1, false);
            columns = model.columns(problem.job());
            Proposals proposals = new Proposals(problem, model, columns, community -> true);
            List<Move> moves = new ArrayList<>(proposals.dropsAndSplits(excess < 0));
            moves.addAll(excess > 0 ? proposals.merges(true) : proposals.seeds());
            moves.removeIf(move -> move.countChange() * excess >= 0 || !Double.isFinite(move.gain()));
            // Each change alters what the others would gain, so many are made in several rounds.
            columns = apply(
                    columns,
                    moves,
                    Math.min(Math.abs(excess), 1 + columns.size() / (excess > 0 ? 4 : 1)),
                    new IntArrayList());
            stalled += Math.abs(excess(columns)) < Math.abs(excess) ? 0 : 1;
        }
        return columns.stream()
                .sorted(Comparator.comparingInt(Column::size).reversed())
                .limit(problem.parameters().maxCommunities())
                .toList();
    }

    private int excess(List<Column> columns) {
        CesnaParameters parameters = problem.parameters();
        return Math.max(0, columns.size() - parameters.maxCommunities())
                - Math.max(0, parameters.minCommunities() - columns.size());
    }

    /** Takes the best moves that do not touch the same community. The {@code survivors} come first in the result. */
    private static List<Column> apply(List<Column> columns, List<Move> moves, int limit, IntArrayList survivors) {
        moves.sort(Comparator.comparingDouble(Move::gain).reversed());
        boolean[] removed = new boolean[columns.size()];
        List<Column> added = new ArrayList<>();
        int applied = 0;
        for (Move move : moves) {
            if (applied < limit && move.removed().stream().noneMatch(community -> removed[community])) {
                move.removed().forEach(community -> removed[community] = true);
                added.addAll(move.added());
                applied++;
            }
        }
        IntStream.range(0, removed.length)
                .filter(index -> !removed[index] && columns.get(index).size() > 1)
                .forEach(survivors::add);
        return Stream.concat(survivors.intStream().mapToObj(columns::get), added.stream())
                .toList();
    }
}
