package dev.farkas.nlp;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Check;
import dev.farkas.problem.Fault;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Status;
import dev.farkas.problem.Verification;
import java.util.Arrays;
import java.util.Optional;

/** Checks certificates of nonlinear programs on the user's own functions. It shares nothing with any solver. */
final class KktChecker {
    /** The gap of a global claim may be this share of max(1, |objective|). */
    private static final double GAP = 1e-7;

    /** Under any claim, violations within the tolerance may buy this share of it. */
    private static final double WINDFALL = 1e-5;

    private KktChecker() {}

    static Check check(NonlinearProgram program, NonlinearCertificate certificate, Precision precision) {
        if (precision == Precision.EXACT) return rejected("a nonlinear program cannot be checked exactly");
        if (certificate instanceof NonlinearCertificate.Kkt kkt) return checkKkt(program, kkt);
        if (certificate instanceof NonlinearCertificate.Feasible feasible) return checkPoint(program, feasible.point());
        if (certificate instanceof NonlinearCertificate.Infeasible proof) {
            return checkLinear(program.linearConstraints(), new LinearCertificate.Infeasible(proof.multipliers()));
        }
        if (certificate instanceof NonlinearCertificate.Unbounded unbounded) {
            if (!program.isQuadratic()) return rejected("a ray proves nothing unless the program is quadratic");
            Check point = checkPoint(program, unbounded.point());
            if (!point.passed()) return point;
            RealVector origin = RealVector.of(new double[program.variableCount()]);
            if (!fits(unbounded.ray(), program.variableCount())) return rejected("the ray needs finite values");
            LinearProgram cone = Polynomials.bendsDown(program, unbounded.ray())
                    ? Polynomials.directionsLike(program, unbounded.ray())
                    : program.flatDirections();
            return checkLinear(cone, new LinearCertificate.Unbounded(origin, unbounded.ray()));
        }
        NonlinearCertificate.CrossedBounds crossed = (NonlinearCertificate.CrossedBounds) certificate;
        RealVector lower = crossed.isRow() ? program.rowLower() : program.lower();
        RealVector upper = crossed.isRow() ? program.rowUpper() : program.upper();
        int k = crossed.index();
        return k >= 0 && k < lower.size() && lower.get(k) > upper.get(k)
                ? Check.accepted(Verification.TOLERANCE, null)
                : rejected("the bounds do not cross");
    }

    /** The linear program's numbers were rounded on the way, so even its exact check is one within tolerances. */
    private static Check checkLinear(LinearProgram program, LinearCertificate certificate) {
        Check check = program.check(certificate, Precision.TOLERANCE);
        return check.passed() ? Check.accepted(Verification.TOLERANCE, null) : check;
    }

    private static Check checkPoint(NonlinearProgram program, RealVector point) {
        if (!fits(point, program.variableCount())) return rejected("each variable needs a finite value");
        FirstOrder first = new FirstOrder(program, point.toArray(), new double[program.rowCount()], 1);
        return conclude(first, first.infeasibility(first.sides.size()), Verification.SOLUTION);
    }

    private static Check checkKkt(NonlinearProgram program, NonlinearCertificate.Kkt kkt) {
        if (!fits(kkt.point(), program.variableCount()) || !fits(kkt.duals(), program.rowCount())) {
            return rejected("each variable needs a finite value, and each row a finite dual");
        }
        double[] point = kkt.point().toArray();
        if (kkt.claim() == Status.LOCALLY_INFEASIBLE) {
            return checkViolation(program, point, kkt.duals().toArray());
        }
        FirstOrder first = new FirstOrder(program, point, kkt.duals().toArray(), 1);
        Optional<Fault> fault = first.infeasibility(first.sides.size()).or(first::imbalance);
        if (fault.isPresent()) return Check.rejected(fault.get());
        if (first.windfall() > WINDFALL * Math.max(1, Math.abs(first.objective()))) {
            return Check.rejected(new Fault("the objective gains from small violations", "", first.windfall()));
        }
        switch (kkt.claim()) {
            case STATIONARY -> {}
            case LOCALLY_OPTIMAL -> {
                if (!SecondOrder.holds(program, first, point)) {
                    return rejected("the Hessian is not shown to be positive definite along the binding constraints");
                }
            }
            case OPTIMAL -> {
                if (!(first.gap() <= GAP * Math.max(1, Math.abs(first.objective())))) {
                    return Check.rejected(new Fault("the duals leave a gap to the objective", "", first.gap()));
                }
                if (!new Convexity(program).isConvex(first.lagrangian)) return rejected("convexity is not established");
            }
            default -> {
                return rejected("multipliers cannot prove the status " + kkt.claim());
            }
        }
        return conclude(first, Optional.empty(), Verification.TOLERANCE);
    }

    /** The weighted violation must be clearly positive, and stationary within the bounds of the variables. */
    private static Check checkViolation(NonlinearProgram program, double[] point, double[] weights) {
        double largest = Arrays.stream(weights).map(Math::abs).max().orElse(0);
        if (largest == 0) return rejected("no row has a weight");
        Arrays.setAll(weights, i -> weights[i] / largest);
        FirstOrder first = new FirstOrder(program, point, weights, 0);
        Optional<Fault> fault = first.infeasibility(point.length).or(first::imbalance);
        if (fault.isPresent()) return Check.rejected(fault.get());
        double margin = 0;
        for (FirstOrder.Side row : first.sides.subList(point.length, first.sides.size())) {
            if (!row.hasNoMultiplier()) margin -= Math.abs(row.multiplier()) * (row.slack() + row.tolerance());
        }
        return margin > 0 ? Check.accepted(Verification.TOLERANCE, null) : rejected("the weighted rows are met");
    }

    private static Check conclude(FirstOrder first, Optional<Fault> fault, Verification verification) {
        if (fault.isPresent()) return Check.rejected(fault.get());
        if (!Double.isFinite(first.objective())) return rejected("the objective is undefined at the point");
        return Check.accepted(verification, RealVector.of(first.objective()).exact(0));
    }

    private static boolean fits(RealVector vector, int size) {
        return vector.size() == size && Arrays.stream(vector.toArray()).allMatch(Double::isFinite);
    }

    private static Check rejected(String condition) {
        return Check.rejected(new Fault(condition, "", Double.NaN));
    }
}
