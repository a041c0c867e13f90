package dev.farkas.formats.linear;

import dev.farkas.formats.text.Real;
import dev.farkas.linear.LinearProgram;

/** The bounds of a variable or the sides of a row, for a writer to choose their form by. */
public record Ends(Real lower, Real upper) {
    /** Returns a variable's bounds. */
    public static Ends ofVariable(LinearProgram program, int variable) {
        return new Ends(Real.of(program.lower(), variable), Real.of(program.upper(), variable));
    }

    /** Returns a row's sides. */
    public static Ends ofRow(LinearProgram program, int row) {
        return new Ends(Real.of(program.rowLower(), row), Real.of(program.rowUpper(), row));
    }

    /** Tells whether the lower end is finite. */
    public boolean hasLower() {
        return !lower.isInfinite();
    }

    /** Tells whether the upper end is finite. */
    public boolean hasUpper() {
        return !upper.isInfinite();
    }

    /** Tells whether neither end is finite. */
    public boolean isFree() {
        return !hasLower() && !hasUpper();
    }

    /** Tells whether the ends are exactly equal. */
    public boolean isFixed() {
        return lower.compare(upper) == 0;
    }

    /** Tells whether the ends are finite and differ. */
    public boolean isRange() {
        return hasLower() && hasUpper() && !isFixed();
    }
}
