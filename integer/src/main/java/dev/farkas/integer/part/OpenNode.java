package dev.farkas.integer.part;

/** A node that waits to be taken up. */
public interface OpenNode {
    /** Returns the number of branches between the root and this node. */
    int depth();

    /** Returns the least objective that a point in it can have. */
    double bound();

    /** Returns a guess, by pseudo-costs, at the objective of its best point. */
    double estimate();
}
