package dev.farkas.simplex.exact;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.solve.Budget;
import java.math.BigInteger;

/** Turns the exact vectors of a basis into certificates, in lowest terms. */
final class ExactCertificates {
    private final ExactLp lp;
    private final int sense;
    private final Budget budget;

    ExactCertificates(ExactLp lp, int sense, Budget budget) {
        this.lp = lp;
        this.sense = sense;
        this.budget = budget;
    }

    LinearCertificate optimal(ExactBasis basis, Fractions point, Fractions reducedCosts) {
        return new LinearCertificate.Optimal(
                values(basis, point), slice(reducedCosts, lp.columnCount, lp.rowCount, sense));
    }

    LinearCertificate unbounded(ExactBasis basis, Fractions point, Fractions ray) {
        return new LinearCertificate.Unbounded(values(basis, point), slice(ray, 0, lp.columnCount, 1));
    }

    /** The multipliers are the duals of costs that measure infeasibility: each row's reduced cost less its cost. */
    LinearCertificate infeasible(Fractions costs, Fractions reducedCosts) {
        BigInteger ratio = reducedCosts.denominator.divide(costs.denominator);
        BigInteger[] duals = new BigInteger[lp.rowCount];
        for (int i = 0; i < duals.length; i++) {
            int j = lp.columnCount + i;
            duals[i] = reducedCosts.numerators[j].subtract(costs.numerators[j].multiply(ratio));
        }
        return new LinearCertificate.Infeasible(
                slice(new Fractions(duals, reducedCosts.denominator), 0, duals.length, 1));
    }

    private RealVector values(ExactBasis basis, Fractions point) {
        RealVector.Builder values = RealVector.builder();
        for (int j = 0; j < lp.columnCount; j++) {
            Rational bound = switch (basis.status(j)) {
                case AT_LOWER -> lp.lower[j];
                case AT_UPPER -> lp.upper[j];
                default -> null;
            };
            values.add(bound == null ? reduced(point, j) : bound);
        }
        return values.build();
    }

    private RealVector slice(Fractions vector, int from, int count, int sign) {
        RealVector.Builder values = RealVector.builder();
        for (int k = from; k < from + count; k++) {
            values.add(sign > 0 ? reduced(vector, k) : reduced(vector, k).negate());
        }
        return values.build();
    }

    private Rational reduced(Fractions vector, int k) {
        budget.checkpoint(100L * vector.numerators[k].bitLength());
        return vector.get(k);
    }
}
