package org.attributedcommunities.benchmark.nights;

import java.util.List;
import java.util.Map;
import org.attributedcommunities.benchmark.Dataset;
import org.attributedcommunities.benchmark.Gds;
import org.attributedcommunities.benchmark.Stored;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.demo.Cypher;

/** GDS's Louvain, with last night's ids as its seedProperty. Like ours, its communities count from three nodes on. */
public record LouvainJob(Cypher cypher) implements NightlyJob {
    private static final int LEAST_SIZE = 3;

    @Override
    public Standing run(Dataset data, Map<String, Object> keys, Standing earlier) {
        Gds gds = new Gds(Stored.load(cypher, data.withAttributes(List.of())));
        int[] ids = gds.louvain(earlier.homes());
        gds.drop();
        int[] sizes = new Partition(ids).sizes();
        return Standing.of(
                Partition.of(ids.length, node -> sizes[ids[node]] < LEAST_SIZE ? Partition.NONE : ids[node]));
    }
}
