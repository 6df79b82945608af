package org.attributedcommunities.explain;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Tree;

/** Which of a community's traits a node holds. One instance serves one thread. */
public final class HeldTraits {
    private final Population population;
    private final Traits traits;
    private final int top;

    /** Each community has at most {@code top} traits. */
    public HeldTraits(int nodeCount, List<Attribute> attributes, int top, Job job) {
        population = new Population(nodeCount, attributes, job);
        traits = new Traits(population, job);
        this.top = top;
    }

    /** The names for each node, of the traits that a {@link Portrait} has for this position in the tree. */
    public IntFunction<List<String>> of(Tree tree, int index) {
        int[] members = tree.communities().get(index).members();
        List<Trait> own = traits.of(tree, index, top).stream().limit(top).toList();
        List<IntPredicate> holders =
                own.stream().map(trait -> holders(trait, members)).toList();
        return node -> IntStream.range(0, own.size())
                .filter(i -> holders.get(i).test(node))
                .mapToObj(i -> own.get(i).name())
                .toList();
    }

    private IntPredicate holders(Trait trait, int[] members) {
        VectorShares vector = population.vectors.get(trait.name());
        return vector != null
                ? vector.holders(members)
                : node -> IntStream.range(trait.firstFeature(), trait.endOfFeatures())
                        .anyMatch(feature -> population.features.rows().contains(node, feature));
    }
}
