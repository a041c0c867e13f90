package dev.farkas.cli;

import dev.farkas.number.Rational;
import dev.farkas.problem.Verification;
import dev.farkas.solve.Progress;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.OptionalLong;

/** Numbers and findings as a person reads them, the same in every command and locale. */
final class Wording {
    /** Enough to compare with a published optimum, and few enough to hide the noise of rounding. */
    private static final MathContext DIGITS = new MathContext(10);

    private Wording() {}

    static String number(double value) {
        if (!Double.isFinite(value)) return Double.isNaN(value) ? "NaN" : value > 0 ? "inf" : "-inf";
        BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
        boolean modest = Math.abs(value) >= 1e-5 && Math.abs(value) < 1e10;
        return modest ? rounded.toPlainString() : rounded.toString().replace('E', 'e');
    }

    static String number(Rational value, boolean exact) {
        if (!exact && !(value.isInteger() && Math.abs(value.doubleValue()) < 1e20)) return number(value.doubleValue());
        return value.isInteger() ? value.toString() : value + " (" + number(value.doubleValue()) + ")";
    }

    /** Quotes a word if a shell would not take it as it is. */
    static String shellWord(String word) {
        return word.matches("[\\w./=:+,-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    static String seconds(double seconds) {
        return String.format(Locale.ROOT, seconds < 10 ? "%.3f s" : "%.1f s", seconds);
    }

    static String iterations(long count) {
        return count + (count == 1 ? " iteration" : " iterations");
    }

    /** Returns a count of nodes with a comma after it, or nothing for an algorithm that has no tree. */
    static String nodes(OptionalLong count) {
        return count.isEmpty() ? "" : count.getAsLong() + (count.getAsLong() == 1 ? " node, " : " nodes, ");
    }

    static String gap(Progress progress) {
        double gap = progress.gap().orElse(Double.NaN);
        return Double.isFinite(gap) ? String.format(Locale.ROOT, ", gap %.3g%%", 100 * gap) : "";
    }

    static String verification(Verification verification) {
        return switch (verification) {
            case EXACT -> "exact (the whole proof was checked, without rounding)";
            case TOLERANCE -> "tolerance (the whole proof was checked, within tolerances)";
            case SOLUTION -> "solution (the point is feasible; that it is best is not shown)";
            case NONE -> "none";
        };
    }

    static String progress(Progress progress) {
        if (progress.nodes().isPresent()) {
            return progress.phase() + ", " + nodes(progress.nodes())
                    + progress.openNodes().orElse(0) + " open, "
                    + (Double.isNaN(progress.objective())
                            ? "no incumbent"
                            : "incumbent " + number(progress.objective()))
                    + (progress.bound().isEmpty()
                            ? ""
                            : ", bound " + number(progress.bound().getAsDouble()))
                    + gap(progress);
        }
        return progress.phase() + ", " + iterations(progress.iterations())
                + (Double.isNaN(progress.objective()) ? "" : ", objective " + number(progress.objective()))
                + (Double.isNaN(progress.infeasibility())
                        ? ""
                        : String.format(Locale.ROOT, ", infeasibility %.3g", progress.infeasibility()));
    }
}
