package org.attributedcommunities.benchmark.nights;

import java.util.Map;
import org.attributedcommunities.benchmark.Dataset;

/** A method that is run night after night. */
public interface NightlyJob {
    /** Seeded with the {@code earlier} result, or afresh if that is {@link Standing#NONE}. */
    Standing run(Dataset data, Map<String, Object> keys, Standing earlier);

    default Standing afresh(Dataset data, Map<String, Object> keys) {
        return run(data, keys, Standing.NONE);
    }
}
