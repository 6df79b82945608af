package org.attributedcommunities.benchmark;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Earlier;
import org.attributedcommunities.core.graph.GraphBuilder;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.lict.Lict;
import org.attributedcommunities.lict.LictParameters;

/** What useless attributes and useless links cost LICT on the nine labelled sets, with the count given. */
final class LictRobustness {
    private static final int SEEDS = 3;

    private LictRobustness() {}

    static void run(PublicData folder) {
        Table table = new Table(
                "LICT: NMI with useless data",
                "Data",
                "As it is",
                "Five random attributes more",
                "Random links",
                "No links");
        for (String name : PublicData.NINE.stream().filter(folder::has).toList()) {
            Dataset data = Projected.of(folder.labelled(name)).data();
            int edges = data.graph().edgeCount();
            table.add(
                    name,
                    nmi(random -> data),
                    nmi(random -> withRandomAttributes(data, random)),
                    nmi(random -> withRandomLinks(data, edges, random)),
                    nmi(random -> withRandomLinks(data, 0, random)));
        }
        table.print();
    }

    private static double nmi(Function<SplittableRandom, Dataset> variant) {
        return LongStream.range(42, 42 + SEEDS)
                .mapToDouble(seed -> {
                    Dataset data = variant.apply(new SplittableRandom(-seed));
                    Input input = new Input(data.graph(), data.attributes(), Earlier.NONE, 3, seed);
                    LictParameters parameters = LictParameters.of(draft ->
                            draft.communityCount = Optional.of(data.truth().size()));
                    return data.nmi(Dataset.members(Lict.run(input, parameters, Job.unattended(2))));
                })
                .average()
                .orElseThrow();
    }

    private static Dataset withRandomAttributes(Dataset data, SplittableRandom random) {
        int nodes = data.nodeCount();
        List<IntArrayList> tags = Dataset.emptyLists(nodes);
        tags.forEach(held -> random.ints(3, 0, 30).forEach(held::add));
        Stream<Attribute> useless = Stream.of(
                Dataset.flags("coin", random.ints(nodes, 0, 2).toArray()),
                Dataset.categories("weekday", random.ints(nodes, 0, 7).toArray()),
                Dataset.categories("postcode", random.ints(nodes, 0, 200).toArray()),
                Dataset.numbers("height", random.doubles(nodes).toArray()),
                Dataset.tags("stray", tags, 30));
        return data.withAttributes(
                Stream.concat(data.attributes().stream(), useless).toList());
    }

    private static Dataset withRandomLinks(Dataset data, int count, SplittableRandom random) {
        GraphBuilder edges = new GraphBuilder(data.nodeCount(), false);
        for (int edge = 0; edge < count; edge++) {
            edges.add(random.nextInt(data.nodeCount()), random.nextInt(data.nodeCount()), 1);
        }
        return new Dataset(data.name(), edges.build(Job.unattended(1)), data.attributes(), data.truth());
    }
}
