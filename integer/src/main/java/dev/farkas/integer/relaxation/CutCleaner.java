package dev.farkas.integer.relaxation;

import dev.farkas.integer.domain.Domain;
import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Model;
import dev.farkas.integer.part.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Makes a cut fit for the simplex method, by steps that remove no point within the global bounds. Fixed variables and
 * tiny coefficients move to the side, coefficients of integral variables are tightened, and the whole is scaled.
 */
public final class CutCleaner {
    /** The most that the largest coefficient may be, as a multiple of the smallest. */
    private static final double MOST_RANGE = 1e6;
    /** Whole coefficients up to this size are preferred, since they make the cut's slack integral. */
    private static final double MOST_WHOLE = 1000;

    private final Model model;
    private final Domain domain;
    private final int[] indices;
    private final double[] values;

    public CutCleaner(Model model, Domain domain) {
        this.model = model;
        this.domain = domain;
        indices = new int[model.variableCount()];
        values = new double[model.variableCount()];
    }

    /** Returns {@code sign · terms ≤ limit}, cleaned; or null if it is redundant or cannot be made safe. */
    public @Nullable Constraint clean(Terms terms, int sign, double limit) {
        double largest = 0;
        for (int k = 0; k < terms.size(); k++) {
            if (!isFixed(terms.index(k))) largest = Math.max(largest, Math.abs(terms.value(k)));
        }
        int count = 0;
        double side = limit;
        double most = 0;
        double size = Math.max(largest, Math.abs(limit)); // what the rounding error of the side is a share of
        for (int k = 0; k < terms.size(); k++) {
            int j = terms.index(k);
            double a = sign * terms.value(k);
            if (a == 0) continue;
            if (isFixed(j) || Math.abs(a) * MOST_RANGE < largest) {
                double moved = a * (a > 0 ? domain.globalLower(j) : domain.globalUpper(j));
                side -= moved;
                size = Math.max(size, Math.abs(moved));
            } else {
                most += a * (a > 0 ? domain.globalUpper(j) : domain.globalLower(j));
                indices[count] = j;
                values[count++] = a;
            }
        }
        double excess = most - side;
        // A cut that no point violates by much may be all rounding error, which scaling would blow up.
        if (!(excess > Numbers.ROUNDING * size + Numbers.FEASIBILITY)) return null;
        if (count > 0 && size > Numbers.HUGE * largest) return null;
        // Tightening makes the excess the cut's unit, so it must stand well clear of rounding.
        if (excess < largest && Math.max(size, Math.abs(most)) < MOST_RANGE * excess) {
            side = tighten(count, side, excess);
        }
        return scaled(count, side);
    }

    private boolean isFixed(int j) {
        return domain.globalLower(j) == domain.globalUpper(j);
    }

    /** The cut is slack as soon as an integral variable with a coefficient above the excess leaves its worst bound. */
    private double tighten(int count, double limit, double excess) {
        double side = limit;
        for (int k = 0; k < count; k++) {
            int j = indices[k];
            if (!model.isIntegral(j) || Math.abs(values[k]) <= excess) continue;
            double a = Math.copySign(excess, values[k]);
            side -= (values[k] - a) * (a > 0 ? domain.globalUpper(j) : domain.globalLower(j));
            values[k] = a;
        }
        return side;
    }

    private Constraint scaled(int count, double side) {
        boolean integral = true;
        double largest = 0;
        for (int k = 0; k < count; k++) {
            integral &= model.isIntegral(indices[k]);
            largest = Math.max(largest, Math.abs(values[k]));
        }
        double unit = integral ? Numbers.commonUnit(Terms.of(indices, values, 0, count)) : 0;
        boolean whole = unit > 0 && largest <= MOST_WHOLE * unit;
        double divisor = whole ? unit : count == 0 ? 1 : Math.scalb(1.0, Math.getExponent(largest));
        for (int k = 0; k < count; k++) values[k] = whole ? Math.rint(values[k] / divisor) : values[k] / divisor;
        double scaledSide = side / divisor;
        double safeSide = scaledSide + 1e-9 * Math.abs(scaledSide);
        return Terms.of(indices, values, 0, count).atMost(whole ? Numbers.floor(safeSide) : scaledSide);
    }
}
