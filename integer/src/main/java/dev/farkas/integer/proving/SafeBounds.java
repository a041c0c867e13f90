package dev.farkas.integer.proving;

import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Terms;
import dev.farkas.integer.proof.Argument;
import dev.farkas.integer.proof.Combination;
import dev.farkas.number.Rational;
import dev.farkas.proof.Fact;
import dev.farkas.proof.LinearForm;
import dev.farkas.proof.Relation;
import dev.farkas.solve.Budget;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Closes a node from duals in doubles (Neumaier and Shcherbina, 2004). Any multipliers y give a bound: the rows add up
 * to yA, and the variables' bounds make up the difference from the cost. So y is rounded to as few bits as still reach
 * the goal, which keeps the proof short, and then all is done again in fractions.
 */
final class SafeBounds {
    private static final int FEWEST_BITS = 6;
    private static final int MOST_BITS = 54;
    private static final int BITS_A_TRY = 6;

    private final Argument argument;
    private final NodeLp lp;
    private final Budget budget;
    private final double[] residual;

    SafeBounds(Argument argument, NodeLp lp, Budget budget) {
        this.argument = argument;
        this.lp = lp;
        this.budget = budget;
        residual = new double[lp.n];
    }

    /**
     * Returns a closure from multipliers in doubles, or null if they are not good enough.
     *
     * @param goal the bound to reach, or null to show that the node has no point
     */
    @Nullable
    Fact close(double[] multipliers, @Nullable Rational goal) {
        double[] y = multipliers.clone();
        int[] scale = new int[y.length];
        int top = Double.MIN_EXPONENT;
        for (int i = 0; i < y.length; i++) {
            if (!Double.isFinite(y[i])) return null;
            if (!lp.rows.get(i).has(y[i] > 0 ? 1 : -1)) y[i] = 0;
            if (y[i] == 0) continue;
            scale[i] = Math.getExponent(lp.nearRows.get(i).terms().norm() + Double.MIN_NORMAL);
            top = Math.max(top, Math.getExponent(y[i]) + scale[i]);
        }
        double[] rounded = new double[y.length];
        for (int bits = FEWEST_BITS; bits <= MOST_BITS; bits += BITS_A_TRY) {
            for (int i = 0; i < y.length; i++) rounded[i] = ShortFractions.onGrid(y[i], top - bits - scale[i]);
            if (!(estimate(rounded, goal != null) > (goal == null ? 0 : goal.doubleValue()))) continue;
            Fact closure = close(i -> ShortFractions.binary(rounded[i]), goal);
            if (closure != null) return closure;
        }
        // A tie, or a variable with no bound to mend its cost with, needs the very duals.
        Rational[] recognised = ShortFractions.recognise(y);
        return recognised == null ? null : close(i -> recognised[i], goal);
    }

    /** Returns the bound that multipliers give, in doubles. */
    private double estimate(double[] y, boolean withCost) {
        for (int j = 0; j < lp.n; j++) residual[j] = withCost ? lp.mip.cost(j) : 0;
        double bound = 0;
        for (int i = 0; i < y.length; i++) {
            if (y[i] == 0) continue;
            Constraint row = lp.nearRows.get(i);
            bound += y[i] * (y[i] > 0 ? row.lower() : row.upper());
            Terms terms = row.terms();
            for (int k = 0; k < terms.size(); k++) residual[terms.index(k)] -= y[i] * terms.value(k);
            budget.charge(terms.size());
        }
        for (int j = 0; j < lp.n; j++) {
            if (residual[j] != 0) bound += residual[j] * (residual[j] > 0 ? lp.lower[j] : lp.upper[j]);
        }
        return bound;
    }

    /** Returns the closure that multipliers in fractions give, or null if they fall short. */
    @Nullable
    Fact close(IntFunction<Rational> multipliers, @Nullable Rational goal) {
        Combination sum = argument.combination();
        long entries = lp.n;
        for (int i = 0; i < lp.rows.size(); i++) {
            Rational weight = multipliers.apply(i);
            sum.add(lp.rows.get(i), weight);
            argument.sum.add(lp.rows.get(i).terms(), weight.negate());
            if (!weight.isZero()) entries += lp.rows.get(i).terms().size();
        }
        LinearForm rest = argument.sum
                .add(goal == null ? LinearForm.ZERO : argument.cost, Rational.ONE)
                .take();
        for (int k = 0; k < rest.size(); k++) sum.add(lp.bounds[rest.index(k)], rest.value(k));
        budget.checkpoint(20 * entries);
        if (!sum.isComplete()) return null;
        if (goal == null || argument.cost.size() == 0) {
            if (sum.side().signum() > 0) return sum.derive(Relation.ABSURD, Rational.ONE);
            return goal == null ? null : argument.closeAt(argument.combination(), goal);
        }
        return sum.side().compareTo(goal) >= 0 ? argument.closeAt(sum, goal) : null;
    }
}
