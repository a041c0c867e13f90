package dev.farkas.simplex.exact;

import dev.farkas.number.Rational;
import dev.farkas.simplex.Basis.Status;
import dev.farkas.solve.Budget;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A regular basis of an {@link ExactLp}, and the exact vectors that it defines. All of them go by variable. */
final class ExactBasis {
    private final ExactLp lp;
    private final Budget budget;
    private final Status[] status;
    private final int[] basic;
    private final IntegerLine[] columns;
    private final IntegerLine[] rows;
    private final Modulus modulus;
    private final ModularLu lu;

    private ExactBasis(ExactLp lp, Status[] wanted, int prime, Budget budget) {
        this.lp = lp;
        this.budget = budget;
        status = wanted.clone();
        for (int j = 0; j < status.length; j++) {
            if (status[j] == Status.BASIC) continue;
            boolean atUpper = lp.upper[j] != null && (status[j] == Status.AT_UPPER || lp.lower[j] == null);
            status[j] = atUpper ? Status.AT_UPPER : lp.lower[j] != null ? Status.AT_LOWER : Status.FREE;
        }
        basic = IntStream.range(0, status.length)
                .filter(j -> status[j] == Status.BASIC)
                .toArray();
        columns = Arrays.stream(basic).mapToObj(j -> lp.columns[j]).toArray(IntegerLine[]::new);
        rows = IntegerLine.transpose(columns);
        modulus = Modulus.number(prime);
        lu = new ModularLu(rows, modulus, budget);
    }

    /**
     * Factorises a basis that has one basic variable for each row. If two primes find it singular, the dependent
     * columns give way to rows.
     */
    static ExactBasis of(ExactLp lp, Status[] status, Budget budget) {
        ExactBasis basis = new ExactBasis(lp, status, 0, budget);
        for (int prime = 1; basis.lu.isSingular(); prime++) {
            basis = new ExactBasis(lp, prime == 1 ? status : basis.repaired(), prime, budget);
        }
        return basis;
    }

    private Status[] repaired() {
        Status[] next = status.clone();
        for (int k = 0; k < basic.length; k++) {
            if (!lu.hasPivotInColumn(k)) next[basic[k]] = Status.AT_LOWER;
        }
        for (int row = 0; row < basic.length; row++) {
            if (!lu.hasPivotInRow(row)) next[lp.columnCount + row] = Status.BASIC;
        }
        return next;
    }

    Status status(int variable) {
        return status[variable];
    }

    Status[] statuses() {
        return status.clone();
    }

    /** Tells whether a nonbasic variable is free to rise (way 1) or fall (way -1). */
    boolean canMove(int variable, int way) {
        if (status[variable] == Status.BASIC || lp.isFixed(variable) || way == 0) return false;
        return status[variable] != (way > 0 ? Status.AT_UPPER : Status.AT_LOWER);
    }

    /** Returns the basic solution. */
    Fractions point() {
        Rational[] values = new Rational[status.length];
        for (int j = 0; j < values.length; j++) {
            Rational bound = status[j] == Status.BASIC ? null : lp.bound(j, status[j] == Status.AT_UPPER ? 1 : -1);
            values[j] = bound == null ? Rational.ZERO : bound;
        }
        return completed(Fractions.of(values));
    }

    /** Returns the solution of the equations that has the given nonbasic values. */
    Fractions completed(Fractions given) {
        BigInteger[] side = Fractions.zeros(lp.rowCount);
        for (int j = 0; j < status.length; j++) {
            if (status[j] == Status.BASIC || given.signum(j) == 0) continue;
            IntegerLine column = lp.columns[j];
            for (int k = 0; k < column.index.length; k++) {
                side[column.index[k]] = side[column.index[k]].subtract(column.value[k].multiply(given.numerators[j]));
            }
        }
        Fractions solved = new PadicLifting(rows, side, lu::solve, modulus, budget).solve(lu.solveWork());
        BigInteger[] all = new BigInteger[status.length];
        Arrays.setAll(all, j -> given.numerators[j].multiply(solved.denominator));
        for (int k = 0; k < basic.length; k++) all[basic[k]] = solved.numerators[k];
        return new Fractions(all, solved.denominator.multiply(given.denominator));
    }

    /** Returns the reduced costs for some costs. Where a row's activity has no cost, its entry is the row's dual. */
    Fractions reducedCosts(Fractions costs) {
        BigInteger[] side =
                Arrays.stream(basic).mapToObj(j -> costs.numerators[j]).toArray(BigInteger[]::new);
        Fractions y = new PadicLifting(columns, side, lu::solveTransposed, modulus, budget).solve(lu.solveWork());
        BigInteger[] reduced = Fractions.zeros(status.length);
        for (int j = 0; j < reduced.length; j++) {
            if (status[j] == Status.BASIC) continue;
            budget.checkpoint(lp.columns[j].index.length * (10L + y.denominator.bitLength() / 32));
            reduced[j] = costs.numerators[j].multiply(y.denominator).subtract(lp.columns[j].dot(y.numerators));
        }
        return new Fractions(reduced, y.denominator.multiply(costs.denominator));
    }

    /** Returns 1 if a variable is above its bounds at a point, -1 if it is below them, and else 0. */
    int violation(Fractions point, int variable) {
        if (status[variable] != Status.BASIC) return 0;
        for (int way = -1; way <= 1; way += 2) {
            Rational bound = lp.bound(variable, way);
            if (bound != null && point.excessOver(variable, bound).signum() == way) return way;
        }
        return 0;
    }

    /** Returns the lowest variable that is outside its bounds, or -1. */
    int firstInfeasible(Fractions point) {
        return Arrays.stream(basic)
                .filter(j -> violation(point, j) != 0)
                .findFirst()
                .orElse(-1);
    }

    /** Returns the lowest variable whose move would lower the objective, or -1. */
    int firstImproving(Fractions reducedCosts) {
        return IntStream.range(0, status.length)
                .filter(j -> canMove(j, -reducedCosts.signum(j)))
                .findFirst()
                .orElse(-1);
    }
}
