package org.attributedcommunities.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.InputSize;
import org.attributedcommunities.core.graph.Tree;

/**
 * A community's caption and its leading traits, as rows and writes show them.
 *
 * @param bearsOut whether a caption that it got on an earlier run is still true
 */
public record Portrait(String caption, List<Trait> traits, Predicate<String> bearsOut) {
    /** Derived: a caption with its entry in a set, and the lists of one community. */
    private static final int BYTES_PER_PORTRAIT = 250;
    /** Derived: a trait with its phrase. */
    private static final int BYTES_PER_TRAIT = 120;

    /** An upper estimate of the heap that {@link #of} needs. */
    public static long bytes(Tree tree, InputSize size, int top) {
        long ofChildren =
                (tree.size() - tree.rootCount()) * Math.min(size.width(), Math.max(top, Captions.MOST_TRAITS));
        long traits = ofChildren
                + tree.communities().stream()
                        .mapToLong(community ->
                                Math.min(community.attributes().size(), Math.max(top, Captions.MOST_TRAITS)))
                        .sum();
        return (long) BYTES_PER_PORTRAIT * tree.size()
                + BYTES_PER_TRAIT * traits
                + 4 * size.entries()
                + (32 + 48L * size.workers()) * size.width()
                + (16 + 8L * size.attributes()) * size.nodes();
    }

    /** Portraits aligned with the communities, each with at most {@code top} traits. */
    public static List<Portrait> of(
            Tree tree, List<Attribute> attributes, int nodeCount, int top, Captions captions, Job job) {
        List<Community> communities = tree.communities();
        Population population = new Population(nodeCount, attributes, job);
        List<Traits> finders = job.perWorker(() -> new Traits(population, job));
        List<List<Trait>> traits = new ArrayList<>(Collections.nCopies(communities.size(), List.of()));
        int[] order = tree.byParent().toArray();
        job.forChunks(communities.size(), Job.grainOfLongWork(communities.size()), (worker, from, to) -> {
            for (int i = from; i < to; i++) {
                job.check();
                traits.set(order[i], finders.get(worker).of(tree, order[i], top));
            }
        });
        List<Portrait> portraits = new ArrayList<>();
        for (int index = 0; index < communities.size(); index++) {
            job.checkAt(index);
            Community community = communities.get(index);
            List<Trait> own = traits.get(index);
            portraits.add(new Portrait(
                    captions.next(community, own, index),
                    own.stream().limit(top).toList(),
                    caption -> captions.isTrue(caption, community, own)));
        }
        return portraits;
    }

    public String[] names() {
        return traits.stream().map(Trait::name).toArray(String[]::new);
    }

    public double[] relevance() {
        return traits.stream().mapToDouble(Trait::relevance).toArray();
    }

    /** One figure of each trait. */
    public List<Double> column(ToDoubleFunction<Trait> figure) {
        return traits.stream().mapToDouble(figure).boxed().toList();
    }
}
