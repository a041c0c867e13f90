package dev.farkas.graph;

/**
 * The arcs as an {@link EnteringRule} sees them. They are numbered in an order of the solver's own, which parts arcs
 * that are neighbours in the problem.
 */
public interface ArcView {
    /** No arc. */
    int NONE = -1;

    /** Returns the number of arcs. */
    int arcCount();

    /** Returns an arc's number in the problem. */
    int original(int arc);

    /** Tells whether moving an arc's flow off its bound would lower the cost. */
    boolean isEligible(int arc);

    /** Returns about how much the cost falls for each unit that an arc's flow moves; zero if it is not eligible. */
    double gain(int arc);

    /** Returns the first eligible arc from {@code from} to just before {@code to}, or {@link #NONE}. */
    int firstEligible(int from, int to);

    /** Returns the first arc of the greatest gain from {@code from} to just before {@code to}, or {@link #NONE}. */
    int bestEligible(int from, int to);
}
