import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.simplex.textbook.StandardForm;
import dev.farkas.solve.Run;
import dev.farkas.solve.Solver;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Terlaky's criss-cross method, in fractions. It needs no phase one and no ratio test: the lowest variable that is
 * primal or dual infeasible is exchanged with the lowest that can mend it.
 */
public final class CrissCross implements Solver<LinearProgram, LinearCertificate> {
    private int rows;
    private int columns;

    /** The rows of [A | I | b], then the costs. The identity records how the equations have been combined. */
    private Rational[][] table;

    private int[] rowOf;

    public String name() {
        return "criss-cross";
    }

    public Class<LinearProgram> problemType() {
        return LinearProgram.class;
    }

    public LinearCertificate solve(LinearProgram problem, Run run) {
        StandardForm form = StandardForm.of(problem);
        int sense = problem.sense().sign();
        load(form.program(), sense);
        for (int row = 0; row < rows; row++) {
            Rational[] equation = table[row];
            int column = lowest(j -> !equation[j].isZero());
            if (column >= 0) {
                pivot(row, column, run);
            } else if (!value(row).isZero()) {
                return new LinearCertificate.Infeasible(
                        form.userMultipliers(combination(row, value(row).signum())));
            }
        }
        RealVector ray = null;
        while (true) {
            int bad = lowest(j -> (rowOf[j] >= 0 ? value(rowOf[j]) : table[rows][j]).signum() < 0);
            if (bad < 0) break;
            if (rowOf[bad] >= 0) {
                int entering = lowest(j -> table[rowOf[bad]][j].signum() < 0);
                if (entering < 0) {
                    return new LinearCertificate.Infeasible(form.userMultipliers(combination(rowOf[bad], -1)));
                }
                pivot(rowOf[bad], entering, run);
            } else {
                int leaving = lowest(j -> rowOf[j] >= 0 && table[rowOf[j]][bad].signum() > 0);
                if (leaving >= 0) {
                    pivot(rowOf[leaving], bad, run);
                } else {
                    ray = solution(bad, -1);
                    Arrays.fill(table[rows], Rational.ZERO); // only a feasible point is still missing
                }
            }
        }
        RealVector point = form.userPoint(solution(columns + rows, 1));
        return ray == null
                ? new LinearCertificate.Optimal(point, form.userMultipliers(combination(rows, -sense)))
                : new LinearCertificate.Unbounded(point, form.userDirection(ray));
    }

    private void load(LinearProgram program, int sense) {
        rows = program.rowCount();
        columns = program.variableCount();
        table = new Rational[rows + 1][columns + rows + 1];
        for (Rational[] row : table) Arrays.fill(row, Rational.ZERO);
        for (int j = 0; j < columns; j++) {
            for (int k = program.matrix().start(j); k < program.matrix().end(j); k++) {
                table[program.matrix().row(k)][j] = program.matrix().values().exact(k);
            }
            table[rows][j] = program.costs().exact(j).multiply(Rational.of(sense));
        }
        for (int i = 0; i < rows; i++) {
            table[i][columns + i] = Rational.ONE;
            table[i][columns + rows] = program.rowLower().exact(i);
        }
        rowOf = new int[columns];
        Arrays.fill(rowOf, -1);
    }

    private void pivot(int row, int column, Run run) {
        run.budget().startIteration();
        Rational[] source = table[row];
        Rational pivot = source[column];
        Arrays.setAll(source, j -> source[j].divide(pivot));
        for (Rational[] target : table) {
            Rational factor = target == source ? Rational.ZERO : target[column];
            if (!factor.isZero()) Arrays.setAll(target, j -> target[j].subtract(factor.multiply(source[j])));
        }
        Arrays.setAll(rowOf, j -> j == column ? row : rowOf[j] == row ? -1 : rowOf[j]);
    }

    private int lowest(IntPredicate wanted) {
        return IntStream.range(0, columns).filter(wanted).findFirst().orElse(-1);
    }

    private Rational value(int row) {
        return table[row][columns + rows];
    }

    /** Returns a column of the table times a sign, by variable, with 1 for the column's own variable. */
    private RealVector solution(int column, int sign) {
        Rational[] x = new Rational[columns];
        Arrays.setAll(
                x,
                j -> rowOf[j] >= 0
                        ? table[rowOf[j]][column].multiply(Rational.of(sign))
                        : Rational.of(j == column ? 1 : 0));
        return RealVector.ofExact(x);
    }

    private RealVector combination(int row, int sign) {
        Rational[] y = new Rational[rows];
        Arrays.setAll(y, i -> table[row][columns + i].multiply(Rational.of(sign)));
        return RealVector.ofExact(y);
    }
}
