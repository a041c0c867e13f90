package dev.farkas.simplex.engine;

/**
 * How closely a method works, in the scaled problem.
 *
 * @param primal how far a basic variable may be outside its bounds
 * @param dual how far a reduced cost may be on the wrong side of zero
 * @param pivot the size below which a ratio test takes an entry of the tableau for zero
 */
public record Tolerances(double primal, double dual, double pivot) {
    /** Loose enough for Harris's test to find good pivots. */
    public static final Tolerances STANDARD = new Tolerances(1e-7, 1e-7, 1e-9);

    /** For an answer that is in doubt. */
    public static final Tolerances TIGHT = new Tolerances(1e-9, 1e-9, 1e-10);

    /** For a search's second look at a verdict, which may have taken a small entry for zero. */
    public static final Tolerances CAREFUL = new Tolerances(1e-9, 1e-9, 1e-11);

    /** Tells whether plain solves are too rough to decide at this level, so that values need refinement. */
    boolean needRefinement() {
        return primal < 1e-8 || dual < 1e-8;
    }
}
