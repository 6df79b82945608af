package org.attributedcommunities.focusco;

/** A way to learn from the exemplars which dimensions matter. */
interface FocusLearning {
    /** What was learned.
     *
     * @param weights at least 0 for each candidate dimension
     * @param evidence the nats that speak for each, or 0 where that is not measured
     * @param isGuess whether nothing was beyond chance
     */
    record Lesson(double[] weights, double[] evidence, boolean isGuess) {}

    Lesson learn(int[] candidates);
}
