package dev.farkas.simplex.engine;

/** Each variable's true bounds, and the working ones that a method may shift, perturb or replace for a while. */
final class Bounds {
    /** The artificial range of a free variable. A wide one gets free variables into the basis first. */
    private static final double FREE_RANGE = 1000;

    final double[] lower;
    final double[] upper;
    private final double[] trueLower;
    private final double[] trueUpper;
    private boolean modified;

    Bounds(double[] trueLower, double[] trueUpper) {
        this.trueLower = trueLower;
        this.trueUpper = trueUpper;
        lower = trueLower.clone();
        upper = trueUpper.clone();
    }

    boolean isFixed(int variable) {
        return lower[variable] == upper[variable];
    }

    boolean isBoxed(int variable) {
        return upper[variable] - lower[variable] < Double.POSITIVE_INFINITY;
    }

    boolean isFree(int variable) {
        return lower[variable] == Double.NEGATIVE_INFINITY && upper[variable] == Double.POSITIVE_INFINITY;
    }

    boolean isModified() {
        return modified;
    }

    /** Tells whether the true bounds allow a reduced cost: it must not pull towards an infinite one. */
    boolean trulyAllows(int variable, double reducedCost, double tolerance) {
        return Math.abs(reducedCost) <= tolerance
                || Double.isFinite(reducedCost > 0 ? trueLower[variable] : trueUpper[variable]);
    }

    void setTrue(int variable, double from, double to) {
        trueLower[variable] = from;
        trueUpper[variable] = to;
        lower[variable] = from;
        upper[variable] = to;
    }

    void setWorking(int variable, double from, double to) {
        lower[variable] = from;
        upper[variable] = to;
        modified = true;
    }

    /**
     * Installs the bounds of the dual phase one: zero where a bound is finite, and a unit away where it is not. Every
     * basis of that problem can be made dual feasible, and its dual objective is minus the true dual infeasibility.
     */
    void useArtificial() {
        for (int j = 0; j < lower.length; j++) {
            boolean noLower = trueLower[j] == Double.NEGATIVE_INFINITY;
            boolean noUpper = trueUpper[j] == Double.POSITIVE_INFINITY;
            double range = noLower && noUpper ? FREE_RANGE : 1;
            setWorking(j, noLower ? -range : 0, noUpper ? range : 0);
        }
    }

    void restore() {
        System.arraycopy(trueLower, 0, lower, 0, lower.length);
        System.arraycopy(trueUpper, 0, upper, 0, upper.length);
        modified = false;
    }
}
