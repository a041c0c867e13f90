package dev.farkas.integer.presolve;

import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Model;
import dev.farkas.integer.part.PresolveStep;
import dev.farkas.integer.part.Reductions;
import dev.farkas.integer.part.Terms;
import org.jspecify.annotations.Nullable;

/** Rewrites rows so that they allow the same integer points and fewer fractional ones. */
public final class CoefficientTightening implements PresolveStep {
    private static final double MOST_WHOLE = 1e6;

    @Override
    public String name() {
        return "coefficients";
    }

    @Override
    public String description() {
        return "shrinks coefficients that are larger than they need be, and rounds the sides of integer rows";
    }

    @Override
    public void reduce(Model model, Reductions reductions) {
        for (int i = 0; i < model.rowCount(); i++) {
            Constraint row = model.row(i);
            Constraint better = rounded(model, row);
            if (better == null && Double.isInfinite(row.lower())) better = shrunk(model, row, 1, reductions);
            if (better == null && Double.isInfinite(row.upper())) better = shrunk(model, row, -1, reductions);
            if (better != null) reductions.replaceRow(i, better);
        }
    }

    /** A row on integral variables takes only multiples of its coefficients' common unit. */
    private static @Nullable Constraint rounded(Model model, Constraint row) {
        Terms terms = row.terms();
        for (int k = 0; k < terms.size(); k++) {
            if (!model.isIntegral(terms.index(k))) return null;
        }
        double unit = Numbers.commonUnit(terms);
        if (unit == 0) return null;
        double lower = -wholeSide(-row.lower(), unit);
        double upper = wholeSide(row.upper(), unit);
        if (unit == 1 && lower == row.lower() && upper == row.upper()) return null;
        int[] indices = new int[terms.size()];
        double[] values = new double[terms.size()];
        for (int k = 0; k < values.length; k++) {
            indices[k] = terms.index(k);
            values[k] = Math.rint(terms.value(k) / unit);
            if (Math.abs(values[k]) > MOST_WHOLE) return null;
        }
        return Terms.of(indices, values).between(lower, upper);
    }

    private static double wholeSide(double side, double unit) {
        if (Double.isInfinite(side)) return side;
        double doubt = Numbers.ROUNDING * Math.abs(side) + Math.min(1e-7, 1e-3 * unit) + 1e-8 * unit;
        return Math.floor((side + doubt) / unit);
    }

    /**
     * If the row can be violated by an excess at most, it is slack once an integral variable with a larger coefficient
     * is one step from its worst bound. A coefficient of just that excess says the same.
     */
    private static @Nullable Constraint shrunk(Model model, Constraint row, int sign, Reductions bounds) {
        Terms terms = row.terms();
        Activity negated = new Activity(terms, -sign, bounds);
        double side = row.side(sign);
        double excess = -negated.least() - side;
        if (!(excess > 1e-4 + 1e4 * negated.error() && excess < Double.POSITIVE_INFINITY)) return null;
        // The new row is on the scale of the excess, which the rounding of the old one must not tighten.
        double lost = negated.lastDigits(side);
        double margin = lost > Numbers.ROUNDING * excess || WideRows.isWide(terms) ? lost : 0;
        excess += margin;
        int[] indices = new int[terms.size()];
        double[] values = new double[terms.size()];
        boolean changed = false;
        for (int k = 0; k < values.length; k++) {
            int j = terms.index(k);
            indices[k] = j;
            values[k] = sign * terms.value(k);
            if (!model.isIntegral(j) || Math.abs(values[k]) <= excess * (1 + 1e-6)) continue;
            double a = Math.copySign(excess, values[k]);
            double worst = a > 0 ? model.upper(j) : model.lower(j);
            if (worst != 0) side += margin - (values[k] - a) * worst;
            values[k] = a;
            changed = true;
        }
        return changed ? Terms.of(indices, values).atMost(side) : null;
    }
}
