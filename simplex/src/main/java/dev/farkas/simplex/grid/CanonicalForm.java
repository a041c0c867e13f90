package dev.farkas.simplex.grid;

import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.SparseMatrix;
import dev.farkas.number.Rational;
import dev.farkas.problem.Precision;
import dev.farkas.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A program in standard form, written in a {@link Grid} and solved for some basic columns. Under the equations lie the
 * objective rows, the program's own first; the last column is the right-hand side. An objective row holds the reduced
 * costs, and at its end minus the objective.
 */
public final class CanonicalForm {
    public static final int NONE = -1;

    public final int rowCount;
    public final int side;
    public final Grid grid;

    /** The column that each equation is solved for, or {@link #NONE}. */
    public final int[] basic;

    private CanonicalForm(Grid grid, int side, int[] basic) {
        this.rowCount = basic.length;
        this.side = side;
        this.grid = grid;
        this.basic = basic;
    }

    /** Writes a program down, solved for nothing, with room for more columns and objective rows. */
    public static CanonicalForm of(LinearProgram program, int moreColumns, int moreObjectives, Precision precision) {
        int rows = program.rowCount();
        int side = program.variableCount() + moreColumns;
        Grid grid = Grid.zeros(rows + 1 + moreObjectives, side + 1, precision);
        SparseMatrix matrix = program.matrix();
        for (int j = 0; j < program.variableCount(); j++) {
            for (int k = matrix.start(j); k < matrix.end(j); k++) {
                grid.set(matrix.row(k), j, matrix.values().exact(k));
            }
            grid.set(rows, j, program.costs().exact(j));
        }
        for (int i = 0; i < rows; i++) grid.set(i, side, program.rowLower().exact(i));
        grid.set(rows, side, program.constant().negate());
        int[] basic = new int[rows];
        Arrays.fill(basic, NONE);
        return new CanonicalForm(grid, side, basic);
    }

    public CanonicalForm copy() {
        return new CanonicalForm(grid.copy(), side, basic.clone());
    }

    public void pivot(int row, int column, Budget budget) {
        grid.pivot(row, column, budget);
        basic[row] = column;
    }

    /** Returns the equation not yet solved in which a column is largest, by some weights; or {@link #NONE}. */
    public int bestOpenRow(int column, double[] rowWeight, double least) {
        int best = NONE;
        double largest = least;
        for (int row = 0; row < rowCount; row++) {
            double size = basic[row] == NONE ? Math.abs(grid.get(row, column)) * rowWeight[row] : 0;
            if (size > largest) {
                largest = size;
                best = row;
            }
        }
        return best;
    }

    /** Puts the equations in the order of their columns in a list. Those of other columns follow. */
    public void orderBy(int[] columns) {
        int[] rank = new int[side];
        Arrays.fill(rank, Integer.MAX_VALUE);
        for (int k = 0; k < columns.length; k++) rank[columns[k]] = k;
        int[] source = IntStream.range(0, rowCount)
                .boxed()
                .sorted(Comparator.comparingInt(row -> rank[basic[row]]))
                .mapToInt(Integer::intValue)
                .toArray();
        grid.reorder(source);
        int[] former = basic.clone();
        Arrays.setAll(basic, row -> former[source[row]]);
    }

    /** Returns the objective of the basic solution in an objective row. */
    public Rational objective(int objectiveRow) {
        return grid.exact(objectiveRow, side).negate();
    }

    /** Lays the table out in aligned columns, with the first objective rows under these labels. */
    public String text(List<String> columnNames, IntPredicate shown, List<String> objectiveLabels) {
        List<List<String>> lines = new ArrayList<>();
        for (int row = -1; row < rowCount + objectiveLabels.size(); row++) {
            List<String> line = new ArrayList<>();
            line.add(
                    row < 0
                            ? "basis"
                            : row < rowCount ? columnNames.get(basic[row]) : objectiveLabels.get(row - rowCount));
            for (int j = 0; j < side; j++) {
                if (shown.test(j)) line.add(row < 0 ? columnNames.get(j) : grid.text(row, j));
            }
            line.add(row < 0 ? "value" : grid.text(row, side));
            lines.add(line);
        }
        return AlignedTable.of(lines, rowCount);
    }
}
