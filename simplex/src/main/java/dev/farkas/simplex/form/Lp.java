package dev.farkas.simplex.form;

import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.SparseMatrix;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * A linear program in doubles, to be minimised. Its n variables are followed by the m row activities, so that index
 * {@code n + i} of the bounds, and of a {@link Solution}, stands for row {@code i}. Nobody changes its arrays.
 */
public final class Lp {
    public final int columnCount;
    public final int rowCount;
    public final CompressedMatrix columns;
    public final double[] cost;
    public final double[] lower;
    public final double[] upper;
    public final Labels labels;

    /**
     * What turns indices and objectives back into the user's terms, for reports.
     *
     * @param names the name of each variable and row
     * @param offset the constant of the minimised objective
     * @param sense the sign that turns the minimised objective into the user's
     */
    public record Labels(IntFunction<String> names, double offset, int sense) {
        public double userObjective(double costTimesPoint) {
            return sense * (costTimesPoint + offset) + 0.0;
        }
    }

    public Lp(CompressedMatrix columns, double[] cost, double[] lower, double[] upper, Labels labels) {
        this.columnCount = cost.length;
        this.rowCount = lower.length - cost.length;
        this.columns = columns;
        this.cost = cost;
        this.lower = lower;
        this.upper = upper;
        this.labels = labels;
    }

    /** Rounds a user's program to doubles, and negates its objective if that is maximised. */
    public static Lp of(LinearProgram program) {
        int n = program.variableCount();
        int sense = program.sense().sign();
        SparseMatrix matrix = program.matrix();
        int[] start = new int[n + 1];
        int[] index = new int[matrix.entryCount()];
        double[] cost = program.costs().toArray();
        for (int j = 0; j < n; j++) {
            start[j + 1] = matrix.end(j);
            cost[j] *= sense;
        }
        for (int k = 0; k < index.length; k++) index[k] = matrix.row(k);
        IntFunction<String> names =
                j -> j < n ? program.variableNames().get(j) : program.rowNames().get(j - n);
        return new Lp(
                new CompressedMatrix(start, index, matrix.values().toArray()),
                cost,
                join(program.lower().toArray(), program.rowLower().toArray()),
                join(program.upper().toArray(), program.rowUpper().toArray()),
                new Labels(names, sense * program.constant().doubleValue(), sense));
    }

    private static double[] join(double[] first, double[] second) {
        double[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }
}
