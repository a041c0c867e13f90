package dev.farkas.simplex.part;

import dev.farkas.plugin.Part;

/** Solves equations with the basis matrix B. Three methods make a working one; the rest make it fast. */
public interface Factorisation extends Part {
    /** Factorises a matrix afresh, or {@linkplain BasisMatrix#reportDependent reports} that it is singular. */
    void factorise(BasisMatrix basis);

    /** Replaces b, indexed by row, with the x of {@code B x = b}, indexed by column of B. */
    void solve(WorkVector vector);

    /** Replaces c, indexed by column of B, with the y of {@code y B = c}, indexed by row. */
    void solveTransposed(WorkVector vector);

    /** Does {@link #solve} for a column that may enter. The last such call before an update is for its column. */
    default void solveEntering(WorkVector vector) {
        solve(vector);
    }

    /** Does {@link #solveTransposed} for a unit vector. The last such call before an update is for its place. */
    default void solveLeaving(WorkVector vector) {
        solveTransposed(vector);
    }

    /**
     * Replaces one column of B.
     *
     * @param place the column that is replaced
     * @param solved what {@link #solveEntering} made of the new column
     * @return false to have {@link #factorise} called before any further solve, because that is now cheaper or safer
     */
    default boolean update(int place, VectorView solved) {
        return false;
    }

    /** Remembers the present factors for {@link #rewind}. A search does this before it tries out branches. */
    default void mark() {}

    /** Takes back all updates since the last {@link #mark}, or returns false to have {@link #factorise} called. */
    default boolean rewind() {
        return false;
    }

    /** Returns the numbers stored, for the statistics on fill; 0 if that is not known. */
    default long nonZeros() {
        return 0;
    }
}
