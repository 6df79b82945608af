package org.attributedcommunities.lict;

/**
 * The settings of a LICT run; docs/reference.md explains each. {@link #AUTO} leaves a number to the data, and so does
 * NaN for the cut-off.
 */
public record LictParameters(
        int communityCount,
        int topK,
        double similarityCutoff,
        double linkWeight,
        int dimensions,
        int smoothing,
        boolean refine,
        int maxIterations) {
    public static final int AUTO = -1;
    public static final LictParameters DEFAULTS = new LictParameters(AUTO, AUTO, Double.NaN, 0.6, 32, AUTO, true, 20);

    public LictParameters {
        if (dimensions == 0 && smoothing > 0) {
            throw new IllegalArgumentException(
                    "smoothing works on reduced content. Leave it out, or set dimensions above 0.");
        }
    }

    public LictParameters withCount(int count) {
        return new LictParameters(
                count, topK, similarityCutoff, linkWeight, dimensions, smoothing, refine, maxIterations);
    }
}
