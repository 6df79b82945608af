package org.attributedcommunities.update.revision;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Earlier;
import org.attributedcommunities.core.graph.InputSize;
import org.attributedcommunities.core.graph.Proportions;

/**
 * Keeps a stored result, and takes a fresh run as a list of {@link Proposals}. Each round has three steps.
 *
 * <ol>
 *   <li>It makes the proposals that raise the worth in the {@link CoverModel} by more than their {@link Prices}.
 *   <li>Small losses add up, so a result that has fallen too far behind the fresh one makes the next best ones too. After
 *       much change, it also merges down to the fresh count.
 *   <li>The {@link Completion} places the nodes that have no community, and drops those that are gone.
 * </ol>
 *
 * <p>Rounds go on until one changes nothing. No later run on the same data has lower prices or allows less lag, so it
 * changes nothing either. A round costs a pass over the links and the content, and a few more over those of the nodes on
 * which the two results differ.
 */
public final class Revision {
    /** A limit on time. Most results are at rest after two or three. */
    private static final int MOST_ROUNDS = 50;

    /**
     * The share of a fresh run's worth by which a result may trail it. Fresh runs
     * vary nearly as much. Empirical: 0.15 to 0.3 work.
     */
    private static final double LAG = 0.2;

    /**
     * The {@link #upheaval} that halves that. After much change, a lag is no longer chance, and most
     * communities have changed anyway. Empirical: 0.015 to 0.04 work.
     */
    private static final double HALVING_UPHEAVAL = 0.02;

    /** Derived: a node's sets in three covers and in three kinds of move, its sums, and its place in the lists of members and with the judge of new nodes. */
    private static final int BYTES_PER_NODE = 250;

    /** Derived: a column and its sum, in a table that has just doubled. */
    private static final int BYTES_PER_SUM = 22;

    private final Observed data;
    private final Communities fresh;
    private final Limits limits;
    private final double inertia;
    private final BitSet stored = new BitSet();
    private final BitSet pinned;
    private final Completion completion;
    private final LinkEvidence links;
    private final ContentEvidence content;
    private final int linkedInFresh;
    private final Job job;

    private Revision(Earlier earlier, Communities fresh, Observed data, Limits limits, Job job) {
        this.data = data;
        this.fresh = fresh;
        this.limits = limits.allowing(fresh.members());
        this.job = job;
        inertia = earlier.inertia();
        earlier.communities().forEach(members -> Arrays.stream(members).forEach(stored::set));
        pinned = (BitSet) earlier.pinned().clone();
        pinned.and(stored);
        completion = new Completion(data.links(), fresh, pinned, this.limits, job);
        links = new LinkEvidence(data.links(), data.weights().links(), fresh, job);
        content = new ContentEvidence(data, job);
        linkedInFresh = fresh.linkedCount(data.links(), job);
    }

    /** The revised communities, or nothing where the {@code fresh} ones stand. Members ascend. */
    public static Optional<List<int[]>> of(
            Earlier earlier, List<int[]> fresh, int nodeCount, Supplier<Observed> data, Limits limits, Job job) {
        if (!earlier.holds()) {
            return Optional.empty();
        }
        Communities afresh = new Communities(fresh, nodeCount);
        return Optional.of(new Communities(earlier.communities(), nodeCount))
                .filter(before -> !before.sameAs(afresh))
                .map(before -> new Revision(earlier, afresh, data.get(), limits, job).from(before))
                .filter(revised -> !revised.sameAs(afresh))
                .map(Communities::members);
    }

    /** An upper estimate of the heap that a revision of so many communities needs, with its copy of the content. */
    public static long bytes(InputSize size, long communities) {
        return (BYTES_PER_NODE + 4L * size.workers()) * size.nodes()
                + 16 * (size.entries() - size.coordinates())
                + (long) (BYTES_PER_SUM * Math.min((double) size.entries(), (double) communities * size.width()))
                + 13L * size.workers() * size.width();
    }

    private Communities from(Communities before) {
        Communities current = completion.of(before);
        if (inertia == 0) {
            CoverModel model = modelOf(current);
            new MoveGain(model, 0, job).make(new Proposals(current, fresh, pinned, job).everything());
            return completion.of(model.communities(job));
        }
        double upheaval = upheaval(before);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            upheaval = Math.max(upheaval, upheaval(current));
            Communities next = afterRound(current, round == 0, upheaval);
            if (next.sameAs(current)) {
                break;
            }
            current = next;
        }
        return current;
    }

    private Communities afterRound(Communities current, boolean first, double upheaval) {
        CoverModel model = modelOf(current);
        Prices prices = new Prices(data.links(), current, stored, inertia);
        Proposals proposals = new Proposals(current, fresh, pinned, job);
        Round.Leeway leeway = new Round.Leeway(allowedLag(upheaval), allowedCount(current, upheaval));
        // Foundings lead away from the fresh result. Offered again, one could be made and undone without end.
        boolean moved = new Round(model, prices, limits, leeway, job)
                .run(proposals, first ? proposals.foundings(stored) : List.of());
        return moved ? completion.of(model.communities(job)) : current;
    }

    private DoubleUnaryOperator allowedLag(double upheaval) {
        double share = LAG / (1 + Math.pow(upheaval / HALVING_UPHEAVAL, 2));
        return freshWorth -> inertia * (share * Math.abs(freshWorth) + limits.slack() * fresh.nodeCount());
    }

    /**
     * The model keeps any split that the links support, while a graph that has grown may have fewer and wider communities. So after
     * much change the fresh count holds. Communities of new nodes alone, and those with a pin, come on top.
     */
    private int allowedCount(Communities current, double upheaval) {
        if (limits.slack() > 0 || !Proportions.dwarfs(upheaval, inertia * HALVING_UPHEAVAL)) {
            return Integer.MAX_VALUE;
        }
        return fresh.count()
                + (int) current.members().stream()
                        .filter(members -> Arrays.stream(members).noneMatch(stored::get)
                                || Arrays.stream(members).anyMatch(pinned::get))
                        .count();
    }

    /** With room for the birth of each fresh community. */
    private CoverModel modelOf(Communities current) {
        return new CoverModel(links, content, current, fresh.count(), job);
    }

    /**
     * How much has changed. Nothing of last night's graph is stored, but new nodes and lost links both show: fewer nodes have a
     * link into their community than in the fresh run, by this share.
     */
    private double upheaval(Communities communities) {
        return Math.max(0, linkedInFresh - communities.linkedCount(data.links(), job)) / Math.max(1.0, linkedInFresh);
    }
}
