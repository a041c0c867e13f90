package dev.farkas.simplex.part;

/**
 * What a {@link RatioTest} chooses from: the places where a step of growing length meets an obstacle.
 *
 * <p>Breakpoint {@code k} is a quantity that must stay non-negative. It starts at {@code distance(k)} and falls by
 * {@code rate(k)} per unit of step. In the primal method it is a variable's distance to a bound; in the dual, a reduced
 * cost. The objective improves by {@link #slope} per unit, and by {@code penalty(k)} less once {@code k} is passed.
 */
public interface Breakpoints {
    /** Returns the number of breakpoints, which is at least 1. */
    int count();

    /** Returns the variable that would leave (primal) or enter (dual). */
    int variable(int k);

    /** Returns the room left. It can be negative by up to the tolerance. */
    double distance(int k);

    /** Returns the size of the pivot element, which is positive. */
    double rate(int k);

    /** Returns the step that reaches a breakpoint. In exact arithmetic these compare as the exact steps do. */
    default double ratio(int k) {
        return Math.max(distance(k), 0) / rate(k);
    }

    /** Returns the slope lost by passing a breakpoint: infinite for one that must not be passed. */
    double penalty(int k);

    /**
     * Returns the coefficients of ε, ε², ε³, … in a breakpoint's ratio, under an infinitesimal perturbation that leaves
     * no step degenerate. The arrays of one step are equally long. Costs a solve.
     */
    double[] perturbation(int k);

    /** Returns the objective's improvement per unit of step, before any breakpoint. */
    double slope();

    /** Returns how far below zero a distance may be pushed; 0 in exact arithmetic. */
    double tolerance();
}
