package org.attributedcommunities.describing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.attributedcommunities.compute.Job;
import org.attributedcommunities.graph.Attribute;
import org.attributedcommunities.graph.Community;

/** A community's caption and its leading traits, as rows and writes show them. */
public record Portrait(String caption, List<Trait> traits) {
    /** Portraits aligned with the communities, each with at most {@code top} traits. */
    public static List<Portrait> of(
            List<Community> communities,
            List<Attribute> attributes,
            int nodeCount,
            int top,
            Captions captions,
            Job job) {
        Traits.Background background = new Traits.Background(nodeCount, attributes, job);
        List<Traits> finders = job.perWorker(() -> new Traits(background));
        int kept = Math.max(top, Captions.MOST_TRAITS);
        List<List<Trait>> traits = new ArrayList<>(Collections.nCopies(communities.size(), List.of()));
        job.forChunks(communities.size(), communities.size() / 256 + 1, (worker, from, to) -> {
            for (int index = from; index < to; index++) {
                job.check();
                traits.set(index, finders.get(worker).of(communities.get(index), kept));
            }
        });
        List<Portrait> portraits = new ArrayList<>();
        for (int index = 0; index < communities.size(); index++) {
            job.checkAt(index);
            portraits.add(new Portrait(
                    captions.next(communities.get(index), traits.get(index), index),
                    traits.get(index).stream().limit(top).toList()));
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
