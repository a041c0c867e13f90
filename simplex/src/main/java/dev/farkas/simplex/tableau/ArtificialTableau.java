package dev.farkas.simplex.tableau;

import static dev.farkas.simplex.grid.CanonicalForm.NONE;

import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.SparseMatrix;
import dev.farkas.number.Rational;
import dev.farkas.problem.Precision;
import dev.farkas.simplex.form.Lp;
import dev.farkas.simplex.form.Scaling;
import dev.farkas.simplex.grid.CanonicalForm;
import dev.farkas.simplex.grid.Grid;
import dev.farkas.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The tableau of a standard form with what a start needs: an artificial column for each equation that has no slack to
 * be its first basic variable, one more for a given basis that is infeasible, and a second objective, the penalty,
 * which adds up the artificial variables.
 *
 * <p>In doubles, "zero" means small next to the {@linkplain #scale natural size} of the variables concerned. Those
 * sizes decide nothing else: the numbers in the tableau are the model's own.
 */
final class ArtificialTableau {
    /** A scaled entry, value or reduced cost up to this is rounding. */
    static final double ZERO = 1e-10;

    final int rowCount;
    final int columnCount;
    final int firstArtificial;
    final int costRow;
    final int penaltyRow;
    final int sense;
    final boolean exact;

    /** The column that is each equation's unit vector, and so holds that column of B⁻¹. */
    final int[] unitColumn;

    final CanonicalForm original;
    final List<String> names;
    CanonicalForm current;

    private final Budget budget;
    private final double[] scale;
    private final double[] rowWeight;
    private final double costScale;
    private final boolean[] isBasic;

    ArtificialTableau(LinearProgram program, Precision precision, Budget budget) {
        this.budget = budget;
        rowCount = program.rowCount();
        firstArtificial = program.variableCount();
        costRow = rowCount;
        penaltyRow = rowCount + 1;
        sense = program.sense().sign();
        exact = precision == Precision.EXACT;
        names = new ArrayList<>(program.variableNames());
        unitColumn = slacks(program);
        for (int row = 0; row < rowCount; row++) {
            if (unitColumn[row] != NONE) continue;
            unitColumn[row] = names.size();
            names.add("artificial(" + program.rowNames().get(row) + ")");
        }
        names.add("artificial");
        columnCount = names.size();
        original = CanonicalForm.of(program, columnCount - firstArtificial, 1, precision);
        for (int row = 0; row < rowCount; row++) original.grid.set(row, unitColumn[row], Rational.ONE);
        for (int j = firstArtificial; j < columnCount; j++) original.grid.set(penaltyRow, j, Rational.ONE);
        current = original;
        isBasic = new boolean[columnCount];

        Lp lp = Lp.of(program);
        Scaling scaling = exact ? Scaling.none(lp) : Scaling.of(lp, budget);
        rowWeight = scaling.row;
        costScale = scaling.cost;
        scale = Arrays.copyOf(scaling.column, columnCount);
        for (int row = 0; row < rowCount; row++) {
            if (isArtificial(unitColumn[row])) scale[unitColumn[row]] = 1 / rowWeight[row];
        }
        scale[columnCount - 1] = 1;
    }

    /** Finds, for each equation, the last column with no cost that is its unit vector. */
    private static int[] slacks(LinearProgram program) {
        int[] slacks = new int[program.rowCount()];
        Arrays.fill(slacks, NONE);
        SparseMatrix matrix = program.matrix();
        for (int j = 0; j < program.variableCount(); j++) {
            int k = matrix.start(j);
            if (matrix.end(j) == k + 1
                    && program.costs().signum(j) == 0
                    && matrix.values().exact(k).equals(Rational.ONE)) {
                slacks[matrix.row(k)] = j;
            }
        }
        return slacks;
    }

    /** Computes the tableau afresh for these columns, as far as they are independent; unit columns make up the rest. */
    void solveFor(int[] columns) {
        CanonicalForm next = original.copy();
        boolean[] wanted = new boolean[columnCount];
        for (int column : columns) wanted[column] = true;
        for (int row = 0; row < rowCount; row++) {
            if (wanted[unitColumn[row]]) next.pivot(row, unitColumn[row], budget);
        }
        for (int column : columns) {
            int row = next.bestOpenRow(column, rowWeight, exact ? 0 : ZERO / scale[column]);
            if (row != NONE) next.pivot(row, column, budget);
        }
        for (int row = 0; row < rowCount; row++) {
            if (next.basic[row] == NONE) next.pivot(row, unitColumn[row], budget);
        }
        next.orderBy(columns);
        current = next;
        Arrays.fill(isBasic, false);
        for (int column : next.basic) isBasic[column] = true;
    }

    /**
     * Starts from some columns. If that makes basic variables negative, the last artificial column becomes -1 in their
     * rows, and takes the place of the most negative, which lifts them all.
     */
    void startFrom(int[] columns) {
        int lift = columnCount - 1;
        solveFor(Arrays.stream(columns).filter(column -> column != lift).toArray());
        int[] negative =
                IntStream.range(0, rowCount).filter(row -> valueSign(row) < 0).toArray();
        if (negative.length == 0) return;
        int lowest = negative[0];
        for (int row : negative) {
            if (current.grid.exact(row, side()).compareTo(current.grid.exact(lowest, side())) < 0) lowest = row;
        }
        for (int i = 0; i < rowCount; i++) {
            Rational sum = Rational.ZERO;
            for (int row : negative) sum = sum.subtract(original.grid.exact(i, basic(row)));
            original.grid.set(i, lift, sum);
            budget.checkpoint(20L * negative.length);
        }
        scale[lift] = scale[basic(lowest)];
        int[] basic = current.basic.clone();
        basic[lowest] = lift;
        solveFor(basic);
    }

    void pivot(int row, int column) {
        int leaving = basic(row);
        if (valueSign(row) <= 0) current.grid.set(row, side(), Rational.ZERO);
        current.pivot(row, column, budget);
        isBasic[leaving] = false;
        isBasic[column] = true;
    }

    Grid grid() {
        return current.grid;
    }

    /** Returns the column of the right-hand side. */
    int side() {
        return current.side;
    }

    int basic(int row) {
        return current.basic[row];
    }

    boolean isBasic(int column) {
        return isBasic[column];
    }

    boolean isArtificial(int column) {
        return column >= firstArtificial;
    }

    /** Returns the size that a unit of a variable has, going by its coefficients; 1 in exact arithmetic. */
    double scale(int column) {
        return scale[column];
    }

    double scaledEntry(int row, int column) {
        return grid().get(row, column) * scale[column] / scale[basic(row)];
    }

    double scaledValue(int row) {
        return grid().get(row, side()) / scale[basic(row)];
    }

    int entrySign(int row, int column) {
        return exact ? grid().signum(row, column) : sign(scaledEntry(row, column));
    }

    int valueSign(int row) {
        return exact ? grid().signum(row, side()) : sign(scaledValue(row));
    }

    /** Returns the sign of a reduced cost of the objective to be minimised. */
    int costSign(int column) {
        return sense
                * (exact
                        ? grid().signum(costRow, column)
                        : sign(grid().get(costRow, column) * scale[column] * costScale));
    }

    /** In doubles the penalty's reduced cost is summed from the entries that count, as its terms differ in scale. */
    int penaltySign(int column) {
        if (exact) return grid().signum(penaltyRow, column);
        double sum = 0;
        double size = 0;
        for (int row = 0; row < rowCount; row++) {
            if (!isArtificial(basic(row)) || entrySign(row, column) == 0) continue;
            sum -= grid().get(row, column);
            size += Math.abs(grid().get(row, column));
        }
        return size == 0 ? 0 : sign(sum / size);
    }

    boolean hasPositiveArtificial() {
        return IntStream.range(0, rowCount).anyMatch(row -> isArtificial(basic(row)) && valueSign(row) > 0);
    }

    private static int sign(double scaled) {
        return Math.abs(scaled) <= ZERO ? 0 : (int) Math.signum(scaled);
    }
}
