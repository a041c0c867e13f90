package dev.farkas.simplex.exact;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.number.Rational;
import dev.farkas.simplex.Basis.Status;
import dev.farkas.solve.Run;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The simplex method in exact arithmetic, for the last few pivots that floating point could not find. Dual pivots reach
 * a feasible point and primal pivots an optimal one, both by Bland's rule, so it ends from any basis. Each pivot solves
 * its equations afresh.
 */
final class ExactPivots {
    private final ExactLp lp;
    private final ExactCertificates certificates;
    private final Run run;
    private ExactBasis basis;

    ExactPivots(ExactLp lp, ExactBasis basis, ExactCertificates certificates, Run run) {
        this.lp = lp;
        this.basis = basis;
        this.certificates = certificates;
        this.run = run;
    }

    ExactBasis basis() {
        return basis;
    }

    LinearCertificate solve() {
        LinearCertificate infeasible = makeFeasible();
        return infeasible != null ? infeasible : optimise();
    }

    /** Works with costs for which the first basis is dual feasible: its reduced costs, with the wrong ones zeroed. */
    private @Nullable LinearCertificate makeFeasible() {
        Fractions costs = null;
        while (true) {
            Fractions point = basis.point();
            int leaving = basis.firstInfeasible(point);
            if (leaving < 0) return null;
            if (costs == null) costs = feasibleCosts();
            int way = basis.violation(point, leaving);
            Fractions violation = Fractions.unit(lp.variableCount, leaving, way);
            Fractions row = basis.reducedCosts(violation);
            Fractions reduced = basis.reducedCosts(costs);
            Least least = new Least();
            for (int j = 0; j < lp.variableCount; j++) {
                if (basis.canMove(j, -row.signum(j))) least.offer(j, reduced.numerators[j], row.numerators[j]);
            }
            if (least.variable < 0) return certificates.infeasible(violation, row);
            exchange(least.variable, leaving, way);
        }
    }

    /** Only the signs and rough sizes matter, so the costs are rounded to keep them short. */
    private Fractions feasibleCosts() {
        Fractions reduced = basis.reducedCosts(lp.costs);
        int shift = Math.max(reduced.denominator.bitLength() - 200, 0);
        BigInteger[] costs = Fractions.zeros(lp.variableCount);
        for (int j = 0; j < costs.length; j++) {
            if (!basis.canMove(j, -reduced.signum(j))) costs[j] = reduced.numerators[j].shiftRight(shift);
        }
        return new Fractions(costs, BigInteger.ONE);
    }

    private LinearCertificate optimise() {
        while (true) {
            Fractions point = basis.point();
            Fractions reduced = basis.reducedCosts(lp.costs);
            int entering = basis.firstImproving(reduced);
            if (entering < 0) return certificates.optimal(basis, point, reduced);
            Fractions edge = basis.completed(Fractions.unit(lp.variableCount, entering, -reduced.signum(entering)));
            Least least = new Least();
            for (int j = 0; j < lp.variableCount; j++) {
                Rational bound = edge.signum(j) == 0 ? null : lp.bound(j, edge.signum(j));
                if (bound == null) continue;
                least.offer(j, point.excessOver(j, bound), edge.numerators[j].multiply(bound.denominator()));
            }
            if (least.variable < 0) return certificates.unbounded(basis, point, edge);
            exchange(entering, least.variable, edge.signum(least.variable));
        }
    }

    /** The two variables are the same when one moves to its other bound. */
    private void exchange(int entering, int leaving, int side) {
        run.budget().startIteration();
        run.count("exact_pivots", 1);
        Status[] next = basis.statuses();
        next[entering] = Status.BASIC;
        next[leaving] = side > 0 ? Status.AT_UPPER : Status.AT_LOWER;
        basis = ExactBasis.of(lp, next, run.budget());
    }

    /** The first of the ratios that are least in size. */
    private final class Least {
        int variable = -1;
        private BigInteger top = BigInteger.ONE;
        private BigInteger bottom = BigInteger.ZERO;

        void offer(int candidate, BigInteger distance, BigInteger rate) {
            run.budget().checkpoint(rate.bitLength());
            if (distance.abs().multiply(bottom).compareTo(top.multiply(rate.abs())) < 0) {
                variable = candidate;
                top = distance.abs();
                bottom = rate.abs();
            }
        }
    }
}
