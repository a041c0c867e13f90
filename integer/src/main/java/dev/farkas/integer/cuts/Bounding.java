package dev.farkas.integer.cuts;

import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.model.TermSum;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Implications;
import dev.farkas.integer.part.Model;
import dev.farkas.integer.part.Node;
import dev.farkas.integer.part.Terms;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The global bounds of the variables and row activities at one node, and the variable bounds nearest to its point. */
final class Bounding {
    /** A value this near to a bound is at it. */
    static final double AT_BOUND = 1e-6;

    /** An unbounded variable is taken to stay within {@link Numbers#FAR}, or this many times its size at the point. */
    private static final double UNBOUNDED_REACH = 100;

    private static final Implications.VariableBound NONE = new Implications.VariableBound(-1, 0, 0);

    final Node node;
    final int n;

    private final Model model;
    private final Implications.@Nullable VariableBound[] nearest;
    private final double[] rowReach;
    private final BitSet rowKnown = new BitSet();
    private final BitSet rowIntegral = new BitSet();

    Bounding(Node node) {
        this.node = node;
        model = node.model();
        n = model.variableCount();
        nearest = new Implications.VariableBound[2 * n];
        rowReach = new double[node.rowCount()];
    }

    double value(int index) {
        return index < n ? node.value(index) : node.activity(index - n);
    }

    double lower(int index) {
        if (index < n) return node.globalLower(index);
        return isIntegral(index)
                ? Numbers.ceil(node.row(index - n).lower())
                : node.row(index - n).lower();
    }

    double upper(int index) {
        if (index < n) return node.globalUpper(index);
        return isIntegral(index)
                ? Numbers.floor(node.row(index - n).upper())
                : node.row(index - n).upper();
    }

    /** Returns the size that a variable can have, by which an error in its coefficient is multiplied. */
    double reach(int index) {
        double most = Math.max(Math.abs(lower(index)), Math.abs(upper(index)));
        if (most <= Numbers.HUGE) return most;
        if (index < n) return Math.max(Numbers.FAR, UNBOUNDED_REACH * Math.abs(value(index)));
        if (rowReach[index - n] == 0) {
            Terms terms = node.row(index - n).terms();
            for (int k = 0; k < terms.size(); k++) {
                rowReach[index - n] += Math.abs(terms.value(k)) * reach(terms.index(k));
            }
        }
        return rowReach[index - n];
    }

    /** Returns what the side of an inequality must give way by, for the rounding in its coefficients. */
    double errorOf(TermSum sum) {
        double error = 0;
        for (int k = 0; k < sum.count(); k++) error += sum.error(sum.index(k)) * reach(sum.index(k));
        return error;
    }

    boolean isIntegral(int index) {
        if (index < n) return model.isIntegral(index);
        int row = index - n;
        if (!rowKnown.get(row)) {
            Terms terms = node.row(row).terms();
            int k = 0;
            while (k < terms.size()
                    && model.isIntegral(terms.index(k))
                    && terms.value(k) == Math.rint(terms.value(k))) {
                k++;
            }
            rowKnown.set(row);
            rowIntegral.set(row, k == terms.size());
        }
        return rowIntegral.get(row);
    }

    /** Tells whether a row has only binary variables and coefficients of ±1, so that no rounding strengthens it. */
    boolean isPlain(int row) {
        Terms terms = node.row(row).terms();
        node.budget().charge(terms.size());
        for (int k = 0; k < terms.size(); k++) {
            if (Math.abs(terms.value(k)) != 1 || !model.isBinary(terms.index(k))) return false;
        }
        return true;
    }

    /** Returns how far a row is from its nearer side, along its normal. */
    double slack(int row) {
        Constraint sides = node.row(row);
        double slack = Math.min(sides.upper() - node.activity(row), node.activity(row) - sides.lower());
        return slack <= AT_BOUND ? 0 : slack / sides.terms().norm();
    }

    /** Returns the upper or lower variable bound that is nearest to the point, unless the plain bound is nearer. */
    Implications.@Nullable VariableBound variableBound(int index, boolean upper) {
        if (index >= n) return null;
        int place = 2 * index + (upper ? 1 : 0);
        Implications.VariableBound best = nearest[place];
        if (best == null) {
            best = NONE;
            double least = (upper ? upper(index) - value(index) : value(index) - lower(index)) + AT_BOUND;
            for (Implications.VariableBound bound : node.implications().variableBounds(index, upper)) {
                int other = bound.switchVariable();
                if (lower(other) == upper(other) || Math.abs(bound.slope()) > 1e7) continue;
                // Among equals, one with a fractional switch gives the rounding something to work on.
                double distance = distance(index, upper, bound) - (Numbers.isFractional(value(other)) ? AT_BOUND : 0);
                if (distance < least) {
                    least = distance;
                    best = bound;
                }
            }
            nearest[place] = best;
        }
        return best.switchVariable() < 0 ? null : best;
    }

    private double distance(int index, boolean upper, Implications.VariableBound bound) {
        double above = value(index) - bound.constant() - bound.slope() * value(bound.switchVariable());
        return Math.max(upper ? -above : above, 0);
    }

    /** Returns how far the point is from the nearest upper, or lower, bound of any kind. */
    double distance(int index, boolean upper) {
        Implications.VariableBound bound = variableBound(index, upper);
        if (bound != null) return distance(index, upper, bound);
        return Math.max(upper ? upper(index) - value(index) : value(index) - lower(index), 0);
    }
}
