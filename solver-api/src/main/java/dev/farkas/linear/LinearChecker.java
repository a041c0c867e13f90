package dev.farkas.linear;

import dev.farkas.linear.LinearCertificate.CrossedBounds;
import dev.farkas.linear.LinearCertificate.Feasible;
import dev.farkas.linear.LinearCertificate.Infeasible;
import dev.farkas.linear.LinearCertificate.IntegerInfeasible;
import dev.farkas.linear.LinearCertificate.IntegerOptimal;
import dev.farkas.linear.LinearCertificate.Optimal;
import dev.farkas.linear.LinearCertificate.Unbounded;
import dev.farkas.linear.LinearProgram.Axis;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Check;
import dev.farkas.problem.Fault;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Verification;
import java.util.Arrays;

/**
 * Checks certificates of linear programs by weak duality alone. It shares nothing with any solver.
 *
 * <p>An exact check allows no fault at all. A check within tolerances runs in doubles, and again in rationals, with the
 * same tolerances, if its own rounding could have decided a condition.
 */
final class LinearChecker {
    /** A row, bound, dual sign or whole number may be off by this, plus {@link #RELATIVE} of the size of its terms. */
    private static final double ABSOLUTE = 1e-6;

    private static final double RELATIVE = 1e-9;

    /** Huge duals that cancel must not buy a reduced cost more tolerance than this share of 1 + |cost|. */
    private static final double MOST_DUAL = 1e-4;

    /** The gap may be this share of max(1, |objective|). */
    private static final double GAP = 1e-8;

    /** The rounding error granted to a sum in a Farkas proof or a ray, as a share of its size: about 500 ulps. */
    private static final double ROUNDING = 1e-13;

    /** How many times a margin must exceed what the sums that were taken for zero could be worth. */
    private static final double CLEARANCE = 10;

    /** An allowance below this is lost to underflow, so none is given. */
    private static final double TINY = 1e-280;

    private final LinearProgram program;
    private final boolean tolerant;
    private final boolean rational;
    private boolean undecided;

    private LinearChecker(LinearProgram program, boolean tolerant, boolean rational) {
        this.program = program;
        this.tolerant = tolerant;
        this.rational = rational;
    }

    static Check check(LinearProgram program, LinearCertificate certificate, Precision precision) {
        if (precision == Precision.EXACT || certificate.isExact()) {
            Check exact = new LinearChecker(program, false, true).check(certificate);
            if (exact.passed() || precision == Precision.EXACT) return exact;
        }
        LinearChecker rounded = new LinearChecker(program, true, false);
        Check check = rounded.check(certificate);
        return rounded.undecided ? new LinearChecker(program, true, true).check(certificate) : check;
    }

    private Check check(LinearCertificate certificate) {
        Verification verified = tolerant ? Verification.TOLERANCE : Verification.EXACT;
        try {
            if (certificate instanceof Optimal optimal) {
                Sum objective = checkPoint(optimal.point());
                checkDuals(optimal.duals(), optimal.point(), objective);
                return Check.accepted(verified, objective.exact());
            } else if (certificate instanceof Feasible feasible) {
                return Check.accepted(
                        Verification.SOLUTION, checkPoint(feasible.point()).exact());
            } else if (certificate instanceof IntegerOptimal best) {
                requireIntegers();
                return Check.accepted(
                        Verification.SOLUTION, checkPoint(best.point()).exact());
            } else if (certificate instanceof IntegerInfeasible) {
                requireIntegers();
                return Check.accepted(Verification.NONE, null);
            } else if (certificate instanceof Unbounded unbounded) {
                checkPoint(unbounded.point());
                checkRay(unbounded.ray());
            } else if (certificate instanceof Infeasible infeasible) {
                checkFarkas(infeasible.multipliers());
            } else {
                checkCrossing((CrossedBounds) certificate);
            }
            return Check.accepted(verified, null);
        } catch (Rejection rejection) {
            return Check.rejected(rejection.fault);
        }
    }

    /** Every verdict on a continuous program has a short proof, so there a solver's word is not taken. */
    private void requireIntegers() {
        if (program.integerCount() == 0) {
            throw new Rejection("a program with no integer variables needs duals or multipliers", "", Double.NaN);
        }
    }

    /** Checks bounds, integrality and rows, and returns the objective. */
    private Sum checkPoint(RealVector x) {
        checkShape(x, "the point", program.variables());
        Sum objective = zero().add(1, program.objective().constant(), 0);
        for (int j = 0; j < x.size(); j++) {
            checkWithin(zero().add(1, x, j), program.variables(), j);
            objective.addProduct(1, program.costs(), j, x, j);
            if (program.isInteger(j)) {
                double fraction = Math.abs(x.get(j) - Math.rint(x.get(j)));
                if (tolerant ? fraction > ABSOLUTE : !x.exact(j).isInteger()) {
                    throw reject("the point is not a whole number", program.variables(), j, fraction);
                }
            }
        }
        Sum[] activities = times(x);
        for (int i = 0; i < activities.length; i++) checkWithin(activities[i], program.rows(), i);
        if (!rational && !Double.isFinite(objective.error())) throw undecided();
        return objective;
    }

    private void checkWithin(Sum value, Axis axis, int index) {
        for (int side = -1; side <= 1; side += 2) {
            RealVector bounds = side(axis, side);
            if (!bounds.isFinite(index)) continue;
            Sum excess = value.copy().add(-1, bounds, index);
            if (signBeyond(excess, ABSOLUTE + RELATIVE * excess.size) == side) {
                String condition =
                        side < 0 ? "the point is below the lower bound" : "the point is above the upper bound";
                throw reject(condition, axis, index, excess.value());
            }
        }
    }

    /** With d = c - y·A, every feasible x has c·x = y·(A x) + d·x. Bounding each term must give the objective. */
    private void checkDuals(RealVector duals, RealVector x, Sum objective) {
        checkShape(duals, "the duals", program.rows());
        int sense = program.sense().sign();
        RealVector y = withoutStrays(duals, "a dual", program.rows(), -sense, ABSOLUTE);
        Sum gap = objective.copy().add(-1, program.objective().constant(), 0);
        for (int i = 0; i < y.size(); i++) {
            if (y.signum(i) != 0) gap.addProduct(-1, y, i, side(program.rows(), -sense * y.signum(i)), i);
        }
        for (int j = 0; j < x.size(); j++) {
            Sum reduced = addColumn(zero().add(1, program.costs(), j), -1, y, j);
            double allowed = Math.min(
                    ABSOLUTE + RELATIVE * reduced.size,
                    MOST_DUAL * (1 + Math.abs(program.costs().get(j))));
            RealVector bounds = side(program.variables(), -sense * reduced.signum());
            if (signBeyond(reduced, allowed) != 0 && !bounds.isFinite(j)) {
                throw reject("a reduced cost has the wrong sign", program.variables(), j, reduced.value());
            }
            // What counts as zero is not multiplied by a far-away bound: the point is optimal for costs that close.
            boolean noise = tolerant && Math.abs(reduced.value()) <= Math.min(ROUNDING * reduced.size, allowed);
            gap.addProduct(-1, reduced, noise || !bounds.isFinite(j) ? x : bounds, j);
        }
        if (signBeyond(gap, tolerant ? GAP * Math.max(1, Math.abs(objective.value())) : 0) != 0) {
            throw new Rejection("the duals leave a gap to the objective", "", gap.value());
        }
    }

    /** The rows add up to z·x ≥ β with z = y·A. The margin is β less the most that z·x can be within the bounds. */
    private void checkFarkas(RealVector multipliers) {
        checkShape(multipliers, "the multipliers", program.rows());
        RealVector y = withoutStrays(multipliers, "a multiplier", program.rows(), -1, ROUNDING * largest(multipliers));
        Sum margin = zero();
        double reach = 1;
        double ignored = 0;
        for (int i = 0; i < y.size(); i++) {
            if (y.signum(i) == 0) continue;
            RealVector sides = side(program.rows(), -y.signum(i));
            margin.addProduct(1, y, i, sides, i);
            reach = Math.max(reach, Math.abs(sides.get(i)));
        }
        for (int j = 0; j < program.variableCount(); j++) {
            Sum z = addColumn(zero(), 1, y, j);
            boolean noise = signBeyond(z, ROUNDING * z.size) == 0;
            RealVector bounds = side(program.variables(), z.signum());
            if (noise) ignored += doubt(z);
            if (z.signum() != 0 && bounds.isFinite(j)) {
                margin.addProduct(-1, z, bounds, j);
                if (!noise) reach = Math.max(reach, Math.abs(bounds.get(j)));
            } else if (!noise) {
                throw reject("the combined row can be met, for lack of a bound", program.variables(), j, z.value());
            }
        }
        checkMargin(margin, ignored * reach, "the combined row is no contradiction");
    }

    /** Along the ray no variable or row may move towards a finite bound, and the objective must improve. */
    private void checkRay(RealVector direction) {
        checkShape(direction, "the ray", program.variables());
        RealVector ray = withoutStrays(direction, "the ray", program.variables(), 0, ROUNDING * largest(direction));
        Sum gain = zero();
        double reach = 1;
        double ignored = 0;
        for (int j = 0; j < ray.size(); j++) {
            gain.addProduct(-program.sense().sign(), program.costs(), j, ray, j);
            if (ray.signum(j) != 0) {
                reach = Math.max(reach, Math.abs(program.costs().get(j)));
            }
        }
        Sum[] moves = times(ray);
        for (int i = 0; i < moves.length; i++) {
            int sign = signBeyond(moves[i], ROUNDING * moves[i].size);
            if (sign == 0) {
                ignored += doubt(moves[i]);
            } else if (side(program.rows(), sign).isFinite(i)) {
                throw reject("the ray runs into a bound", program.rows(), i, moves[i].value());
            }
        }
        checkMargin(gain, ignored * reach, "the ray does not improve the objective");
    }

    /** Returns the most that a sum which is taken for zero can really be. */
    private static double doubt(Sum sum) {
        return (sum.signum() == 0 ? 0 : Math.max(Math.abs(sum.value()), TINY)) + sum.error();
    }

    private void checkMargin(Sum margin, double doubt, String condition) {
        double needed = tolerant ? ROUNDING * margin.size + CLEARANCE * doubt : 0;
        if (signBeyond(margin, needed) <= 0) throw new Rejection(condition, "", needed - margin.value());
    }

    private void checkCrossing(CrossedBounds crossed) {
        Axis axis = crossed.isRow() ? program.rows() : program.variables();
        int k = crossed.index();
        if (k < 0 || k >= axis.names().size()) throw new Rejection("there is no such row or variable", "", Double.NaN);
        if (!axis.lower().isFinite(k)
                || !axis.upper().isFinite(k)
                || axis.lower().exact(k).compareTo(axis.upper().exact(k)) <= 0) {
            throw reject("the bounds do not cross", axis, k, Double.NaN);
        }
    }

    private void checkShape(RealVector vector, String what, Axis axis) {
        if (vector.size() != axis.names().size()) {
            String counts =
                    vector.size() + " entries in place of " + axis.names().size();
            throw new Rejection("there are " + counts + " in " + what, "", Double.NaN);
        }
        for (int k = 0; k < vector.size(); k++) {
            boolean usable = tolerant ? Double.isFinite(vector.get(k)) : vector.isFinite(k);
            if (!usable) throw reject("there is " + vector.get(k) + " in " + what, axis, k, Double.NaN);
        }
    }

    /**
     * Rejects entries of the wrong sign, and zeroes those within the allowance so that nothing can lean on them. A
     * multiplier needs a finite bound on the side of {@code orientation} times its sign. A ray, with orientation 0,
     * needs an infinite one on the side of its sign.
     */
    private RealVector withoutStrays(RealVector vector, String what, Axis axis, int orientation, double allowed) {
        RealVector.Builder kept = RealVector.builder();
        for (int k = 0; k < vector.size(); k++) {
            int sign = vector.signum(k);
            boolean stray = orientation == 0
                    ? side(axis, sign).isFinite(k)
                    : !side(axis, orientation * sign).isFinite(k);
            if (sign != 0 && !stray) {
                kept.add(vector, k);
            } else if (sign == 0 || (tolerant && Math.abs(vector.get(k)) <= allowed)) {
                kept.add(0);
            } else {
                throw reject(what + " has the wrong sign", axis, k, vector.get(k));
            }
        }
        return kept.build();
    }

    /** Returns the sign of a sum, or 0 if a tolerant check finds it within the allowance. */
    private int signBeyond(Sum sum, double allowed) {
        if (!tolerant || (rational && allowed < TINY)) return sum.signum();
        double excess = Math.abs(sum.value()) - allowed;
        if (!Double.isFinite(excess) || !(Math.abs(excess) >= sum.error())) throw undecided();
        return excess > 0 ? sum.signum() : 0;
    }

    private Sum[] times(RealVector x) {
        SparseMatrix matrix = program.matrix();
        Sum[] rows = new Sum[program.rowCount()];
        Arrays.setAll(rows, i -> zero());
        for (int j = 0; j < x.size(); j++) {
            if (x.signum(j) == 0) continue;
            for (int k = matrix.start(j); k < matrix.end(j); k++) {
                rows[matrix.row(k)].addProduct(1, matrix.values(), k, x, j);
            }
        }
        return rows;
    }

    private Sum addColumn(Sum sum, int sign, RealVector y, int column) {
        SparseMatrix matrix = program.matrix();
        for (int k = matrix.start(column); k < matrix.end(column); k++) {
            sum.addProduct(sign, matrix.values(), k, y, matrix.row(k));
        }
        return sum;
    }

    private Sum zero() {
        return Sum.zero(rational);
    }

    private static RealVector side(Axis axis, int sign) {
        return sign < 0 ? axis.lower() : axis.upper();
    }

    private static double largest(RealVector vector) {
        double largest = 0;
        for (int k = 0; k < vector.size(); k++) largest = Math.max(largest, Math.abs(vector.get(k)));
        return largest;
    }

    private Rejection undecided() {
        undecided = true;
        return new Rejection("the numbers are too large to check within tolerances", "", Double.NaN);
    }

    @SuppressWarnings("ReferenceEquality") // the axis is one of the program's own two
    private Rejection reject(String condition, Axis axis, int index, double amount) {
        String kind = axis == program.rows() ? "row" : "variable";
        return new Rejection(condition, kind + " '" + axis.names().get(index) + "'", amount);
    }

    /** Ends a check at its first fault. */
    private static final class Rejection extends RuntimeException {
        private static final long serialVersionUID = 1;
        private final transient Fault fault;

        Rejection(String condition, String where, double amount) {
            super(condition, null, false, false);
            this.fault = new Fault(condition, where, Math.abs(amount));
        }
    }
}
