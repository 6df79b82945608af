package org.attributedcommunities.update.revision;

/** The sums over one community's members from which its worth follows, or a change to those. */
final class Totals {
    int size;

    /** The members' strengths, each times its share. */
    double volume;

    /** The weight of the links inside, from both ends. */
    double inner;

    /** The shares of the members that have content. */
    double mass;

    /** Their rows' products with the mean row, each times its share. */
    double leaning;

    /** Their rows' squared distances from the mean, each times its squared share. */
    double squares;

    /** The squared length of the sum of their rows. */
    double squaredSum;

    void clear() {
        size = 0;
        volume = 0;
        inner = 0;
        mass = 0;
        leaning = 0;
        squares = 0;
        squaredSum = 0;
    }

    void add(Totals other) {
        size += other.size;
        volume += other.volume;
        inner += other.inner;
        mass += other.mass;
        leaning += other.leaning;
        squares += other.squares;
        squaredSum += other.squaredSum;
    }
}
