package org.attributedcommunities.cesna.paper;

/** One community's non-zero entries: its nodes with their strengths in F, and its weights in W. */
public record CommunityColumn(int[] nodes, float[] strengths, FeatureWeights weights) {
    /** A community's weights on features. */
    public record FeatureWeights(int[] features, float[] values) {
        public static final FeatureWeights NONE = new FeatureWeights(new int[0], new float[0]);

        public int size() {
            return features.length;
        }
    }

    public int size() {
        return nodes.length;
    }
}
