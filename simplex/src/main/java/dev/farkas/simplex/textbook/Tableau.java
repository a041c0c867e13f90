package dev.farkas.simplex.textbook;

import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Precision;
import dev.farkas.simplex.Basis;
import dev.farkas.simplex.grid.CanonicalForm;
import dev.farkas.solve.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * An immutable simplex tableau: a {@link StandardForm} in canonical form for a basis, which need not be feasible. It is
 * for taking steps by hand. Each pivot copies it, in time proportional to its size.
 */
public final class Tableau {
    /** In doubles, a column with no larger entry in the rows still open counts as dependent. */
    private static final double LEAST_PIVOT = 1e-11;

    private final StandardForm form;
    private final CanonicalForm table;

    private Tableau(StandardForm form, CanonicalForm table) {
        this.form = form;
        this.table = table;
    }

    /**
     * Solves the equations for some columns, in fractions or in doubles. Row i of the result is that of the i-th.
     *
     * @throws IllegalArgumentException if they are no basis, or the tableau would be too large
     */
    public static Tableau canonical(StandardForm form, Precision precision, int... basicColumns) {
        LinearProgram program = form.program();
        if (basicColumns.length != program.rowCount()) {
            throw new IllegalArgumentException(
                    "a basis needs " + program.rowCount() + " columns, not " + basicColumns.length);
        }
        CanonicalForm table = CanonicalForm.of(program, 0, 0, precision);
        double[] weights = new double[program.rowCount()];
        Arrays.fill(weights, 1);
        for (int column : basicColumns) {
            String name = program.variableNames().get(column);
            int row = table.bestOpenRow(column, weights, precision == Precision.EXACT ? 0 : LEAST_PIVOT);
            if (row == CanonicalForm.NONE) {
                throw new IllegalArgumentException("the column of '" + name + "' depends on those before it");
            }
            table.pivot(row, column, Budget.unlimited());
        }
        table.orderBy(basicColumns);
        return new Tableau(form, table);
    }

    /**
     * Returns the tableau in which a column has taken the place of a row's basic one.
     *
     * @throws IllegalArgumentException if the entry there is zero
     */
    public Tableau pivot(int row, int column) {
        if (entry(row, column).isZero()) throw new IllegalArgumentException("a pivot cannot be zero");
        CanonicalForm next = table.copy();
        next.pivot(row, column, Budget.unlimited());
        return new Tableau(form, next);
    }

    /** Returns the basic column of each row. */
    public int[] basicColumns() {
        return table.basic.clone();
    }

    /** Returns the basis in the user's terms, for {@code Settings.withStart}. */
    public Basis userBasis() {
        return form.userBasis(table.basic);
    }

    /** Returns an entry of B⁻¹A. Like every number here it is, in doubles, the double's shortest decimal. */
    public Rational entry(int row, int column) {
        return table.grid.exact(Objects.checkIndex(row, table.rowCount), Objects.checkIndex(column, table.side));
    }

    /** Returns the value of a row's basic variable. */
    public Rational value(int row) {
        return table.grid.exact(Objects.checkIndex(row, table.rowCount), table.side);
    }

    /** Returns the change of the objective per unit of a column, in the program's own sense. */
    public Rational reducedCost(int column) {
        return table.grid.exact(table.rowCount, Objects.checkIndex(column, table.side));
    }

    /** Returns the objective of the basic solution, constant included. */
    public Rational objective() {
        return table.objective(table.rowCount);
    }

    /** Tells whether no basic variable is negative. */
    public boolean isFeasible() {
        return IntStream.range(0, table.rowCount).allMatch(row -> value(row).signum() >= 0);
    }

    /** Returns the basic solution, by column of the standard form. */
    public RealVector point() {
        Rational[] point = new Rational[table.side];
        Arrays.fill(point, Rational.ZERO);
        for (int row = 0; row < table.rowCount; row++) point[table.basic[row]] = value(row);
        RealVector fractions = RealVector.ofExact(point);
        return table.grid.isExact() ? fractions : RealVector.of(fractions.toArray());
    }

    /** Returns the tableau in aligned columns. Its last row has the reduced costs, and minus the objective. */
    @Override
    public String toString() {
        return table.text(form.program().variableNames(), column -> true, List.of("-z"));
    }
}
