package dev.farkas.integer.relaxation;

import dev.farkas.integer.domain.Domain;
import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.model.TermSum;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Terms;
import dev.farkas.simplex.part.WorkVector;
import dev.farkas.solve.Budget;

/**
 * Adds up an objective limit and multiples of rows to one inequality that every useful point meets. It is worked out
 * from the rows themselves, so it is valid however inaccurate the multipliers are.
 */
final class DualProof {
    /** A coefficient below this share of the largest multiplied entry is rounding noise in the multipliers. */
    private static final double NOISE = 1e-11;
    /** A reduced cost below this, in the model's own units, counts as zero. */
    private static final double LEAST_REDUCED_COST = 1e-9;
    /** What presolve's rounding may have left in a row's side, which a large multiplier must not turn into a proof. */
    private static final double SIDE_ERROR = 1e-9;

    private final Domain domain;
    private final Magnitudes magnitudes;
    private final Budget budget;
    private final TermSum sum;
    private final int[] indices;
    private final double[] values;
    /** The {@code y·sides} of the last combination. */
    private double sides;

    private double sizeOfSides;
    private double sizeOfMultipliers;

    DualProof(int variableCount, Domain domain, Magnitudes magnitudes, Budget budget) {
        this.domain = domain;
        this.magnitudes = magnitudes;
        this.budget = budget;
        sum = new TermSum(variableCount);
        indices = new int[variableCount];
        values = new double[variableCount];
    }

    /** Returns {@code (costs − y·A) x ≤ limit − y·sides}, without any multiplier whose side is infinite. */
    Constraint of(Terms costs, double limit, WorkVector multipliers, Constraint[] rows) {
        combine(costs, multipliers, rows);
        double side = limit - sides + SIDE_ERROR * sizeOfMultipliers;
        double size = Math.abs(limit) + sizeOfSides;
        double largest = 0;
        for (int k = 0; k < sum.count(); k++) largest = Math.max(largest, sum.size(sum.index(k)));
        int count = 0;
        for (int k = 0; k < sum.count(); k++) {
            int j = sum.index(k);
            double a = sum.get(j);
            if (a == 0) continue;
            double global = a > 0 ? domain.globalLower(j) : domain.globalUpper(j);
            if (global == (a > 0 ? domain.lower(j) : domain.upper(j))
                    && !domain.isFixed(j)
                    && Double.isFinite(global)) {
                side -= a * global; // it has no part in any conflict
                size += Math.abs(a * global);
            } else if (Double.isFinite(global) || Math.abs(a) > NOISE * largest) {
                indices[count] = j;
                values[count++] = a;
            } else if (magnitudes.areWide()) {
                side += Math.abs(a) * Numbers.FAR; // here it may be a true coefficient
            }
        }
        budget.charge(4L * sum.count());
        return Terms.of(indices, values, 0, count).atMost(side + Numbers.ROUNDING * size);
    }

    /**
     * Returns the bound that some duals prove on the costs, within the present bounds. A reduced cost that may be noise
     * counts without its error, and takes an unbounded variable no further than {@link Numbers#FAR} from a point.
     */
    double bound(Terms costs, WorkVector duals, Constraint[] rows, double[] point) {
        combine(costs, duals, rows);
        double dearest = costs.largest();
        double noise = LEAST_REDUCED_COST * Math.min(1, dearest) + Numbers.ROUNDING * dearest;
        double bound = sides - Numbers.LAST_DIGITS * sizeOfSides;
        for (int k = 0; k < sum.count(); k++) {
            int j = sum.index(k);
            double a = sum.get(j);
            double error = sum.error(j);
            bound += Math.abs(a) + error <= noise
                    ? leastTermNear(point[j], a, j)
                    : Math.min(leastTerm(a - error, j), leastTerm(a + error, j));
        }
        budget.charge(6L * sum.count());
        return bound;
    }

    private double leastTerm(double a, int j) {
        return a == 0 ? 0 : a * (a > 0 ? domain.lower(j) : domain.upper(j));
    }

    private double leastTermNear(double value, double a, int j) {
        double least = leastTerm(a, j);
        return Double.isFinite(least) ? least : a * value - Math.abs(a) * Numbers.FAR;
    }

    private void combine(Terms costs, WorkVector multipliers, Constraint[] rows) {
        sum.clear();
        sum.add(costs, 1);
        sides = 0;
        sizeOfSides = 0;
        sizeOfMultipliers = 0;
        for (int k = 0; k < multipliers.count(); k++) {
            Constraint row = rows[multipliers.index(k)];
            double y = multipliers.get(multipliers.index(k));
            double taken = y > 0 ? row.lower() : row.upper();
            if (Double.isInfinite(taken)) continue;
            sum.add(row.terms(), -y);
            sides += y * taken;
            sizeOfSides += Math.abs(y * taken);
            sizeOfMultipliers += Math.abs(y);
            budget.charge(2L * row.terms().size());
        }
    }

    /** Tells whether no point within the present bounds meets a proof. */
    boolean isViolated(Constraint proof) {
        Terms terms = proof.terms();
        double least = 0;
        double size = 0;
        for (int k = 0; k < terms.size(); k++) {
            double a = terms.value(k);
            double term = a * (a > 0 ? domain.lower(terms.index(k)) : domain.upper(terms.index(k)));
            least += term;
            size += Math.abs(term);
        }
        return least - proof.upper() > Numbers.ROUNDING * size;
    }
}
