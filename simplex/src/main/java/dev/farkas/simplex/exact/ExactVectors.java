package dev.farkas.simplex.exact;

import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.simplex.Basis.Status;
import dev.farkas.simplex.algebra.BasisVectors;
import dev.farkas.simplex.algebra.Entries;
import dev.farkas.solve.Budget;
import java.math.BigInteger;

/** The vectors of a basis in rationals. An entry is put in lowest terms only when it is read exactly. */
public final class ExactVectors implements BasisVectors {
    private final ExactLp lp;
    private final ExactBasis basis;
    private final Fractions point;
    private final Fractions reducedCosts;

    /** Takes a basis with one basic variable for each row. */
    public ExactVectors(LinearProgram program, Status[] status, Budget budget) {
        lp = new ExactLp(program);
        basis = ExactBasis.of(lp, status, budget);
        point = basis.point();
        reducedCosts = basis.reducedCosts(lp.costs);
    }

    @Override
    public Status status(int index) {
        return basis.status(index);
    }

    @Override
    public Entries point() {
        return entries(point);
    }

    @Override
    public Entries room(int way) {
        Fractions[] rooms = new Fractions[lp.variableCount];
        for (int j = 0; j < rooms.length; j++) {
            Rational bound = lp.bound(j, way);
            if (bound == null) continue;
            BigInteger[] top = {point.excessOver(j, bound).multiply(BigInteger.valueOf(-way))};
            rooms[j] = new Fractions(top, point.denominator.multiply(bound.denominator()));
        }
        return new Entries() {
            @Override
            public double get(int j) {
                return rooms[j] == null ? Double.POSITIVE_INFINITY : rounded(rooms[j], 0);
            }

            @Override
            public Rational exact(int j) {
                return rooms[j].get(0);
            }
        };
    }

    @Override
    public Entries reducedCosts() {
        return entries(reducedCosts);
    }

    @Override
    public Entries edge(int nonbasic) {
        return entries(basis.completed(Fractions.unit(lp.variableCount, nonbasic, 1)));
    }

    @Override
    public Entries costEffect(int variable) {
        return entries(basis.reducedCosts(Fractions.unit(lp.variableCount, variable, 1)));
    }

    private static Entries entries(Fractions vector) {
        return new Entries() {
            @Override
            public double get(int j) {
                return rounded(vector, j);
            }

            @Override
            public Rational exact(int j) {
                return vector.get(j);
            }
        };
    }

    private static double rounded(Fractions vector, int j) {
        double size = Math.abs(Fractions.approximate(vector.numerators[j], vector.denominator, 0));
        return vector.signum(j) * Math.max(Double.MIN_VALUE, Math.min(size, Double.MAX_VALUE));
    }
}
