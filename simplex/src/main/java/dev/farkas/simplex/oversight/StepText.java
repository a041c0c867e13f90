package dev.farkas.simplex.oversight;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** The line that every simplex method traces for a step. */
public final class StepText {
    private static final MathContext DIGITS = new MathContext(8);

    private StepText() {}

    /** Describes a pivot or, with no leaving variable, a move from bound to bound. */
    public static String of(
            long iteration,
            String phase,
            String entering,
            @Nullable String leaving,
            String step,
            String objective,
            boolean degenerate) {
        String move =
                leaving == null ? entering + " moves to its other bound" : entering + " enters, " + leaving + " leaves";
        return iteration + ". " + phase + ": " + move + ", step " + step + ", objective " + objective
                + (degenerate ? ", degenerate" : "");
    }

    /** Returns a double with few enough digits to hide its rounding. */
    public static String number(double value) {
        if (!Double.isFinite(value)) return Double.toString(value);
        BigDecimal rounded = new BigDecimal(value).round(DIGITS).stripTrailingZeros();
        return Math.abs(value) < 1e12 && Math.abs(value) > 1e-5 ? rounded.toPlainString() : rounded.toString();
    }
}
