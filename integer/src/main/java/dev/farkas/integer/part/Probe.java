package dev.farkas.integer.part;

import dev.farkas.solve.Budget;

/**
 * A trial below the present node: tighten bounds, solve again, look. Closing it undoes everything.
 *
 * <p>The search learns from a probe by itself. It keeps any feasible point that turns up, analyses conflicts, records a
 * first step on a fractional variable in the pseudo-costs, and rules that step out at the node if it fails.
 */
public interface Probe extends AutoCloseable {
    /** How a solve of the relaxation has ended. */
    enum Outcome {
        /** It has an optimum below the cutoff. */
        SOLVED,
        /** It has no point, or none below the cutoff. */
        CUT_OFF,
        /** The iterations have run out, or rounding has got in the way. */
        UNFINISHED
    }

    /**
     * Makes a step: narrows a variable to a range, rounded inwards if it is an integer, and propagates. Returns false
     * if that shows that no useful point is left; the step must then be {@linkplain #undo undone} like any other.
     */
    boolean restrict(int variable, double lower, double upper);

    /** Takes back the last step. */
    void undo();

    /** Returns a variable's lower bound. */
    double lower(int variable);

    /** Returns a variable's upper bound. */
    double upper(int variable);

    /** Replaces the objective, and with it the cutoff, until the probe is closed. */
    void setCosts(double[] costs);

    /** Solves the relaxation within a number of simplex iterations. */
    Outcome solve(long mostIterations);

    /** Returns the objective of the last solve: an estimate if it was unfinished, and infinite if it was cut off. */
    double objective();

    /** Returns a variable's value in the last solve that ended {@link Outcome#SOLVED}. */
    double value(int variable);

    /** Returns the integer variables that were fractional in that solve. */
    int[] fractional();

    /** Returns a row of the tableau of the last solve, as {@link Node#tableauRow} does. */
    Terms tableauRow(int basic);

    /**
     * Searches the program within the present bounds, with presolve and cuts, for points below the cutoff.
     *
     * @param mostWork the {@linkplain Budget counted work} after which no further node is begun
     * @return whether the search came to its end within the limits
     */
    boolean solveSubproblem(long mostNodes, long mostWork);

    @Override
    void close();
}
