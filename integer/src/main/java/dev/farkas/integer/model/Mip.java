package dev.farkas.integer.model;

import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Model;
import dev.farkas.integer.part.Terms;
import dev.farkas.linear.LinearProgram;
import dev.farkas.simplex.form.CompressedMatrix;
import dev.farkas.simplex.form.Lp;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The {@link Model} of a search. Its objective, with the offset, is the user's, negated if that is maximised. */
public final class Mip implements Model {
    final @Nullable Elimination elimination;

    private final LinearProgram program;
    private final Variables variables;
    private final Constraint[] rows;
    private final double offset;
    private final Terms[] columns;
    private final int[] locks;
    private final int entryCount;

    private Mip(
            LinearProgram program, Variables variables, Constraint[] rows, double offset, @Nullable Elimination from) {
        this.program = program;
        this.variables = variables;
        this.rows = rows;
        this.offset = offset;
        elimination = from;
        CompressedMatrix matrix = byColumns(rows, variables.count());
        entryCount = matrix.entryCount();
        columns = new Terms[variables.count()];
        Arrays.setAll(columns, j -> Terms.of(matrix.index, matrix.value, matrix.start[j], matrix.start[j + 1]));
        locks = new int[2 * variables.count()];
        for (Constraint row : rows) {
            Terms terms = row.terms();
            for (int k = 0; k < terms.size(); k++) {
                int rising = 2 * terms.index(k) + (terms.value(k) > 0 ? 1 : 0);
                if (row.upper() < Double.POSITIVE_INFINITY) locks[rising]++;
                if (row.lower() > Double.NEGATIVE_INFINITY) locks[rising ^ 1]++;
            }
        }
    }

    /** Rounds a user's program to doubles, and the bounds of its integer variables to whole numbers. */
    public static Mip of(LinearProgram program) {
        Lp lp = Lp.of(program);
        int n = lp.columnCount;
        Variables variables = new Variables(n);
        for (int j = 0; j < n; j++) {
            boolean integer = program.isInteger(j);
            variables.cost[j] = lp.cost[j];
            variables.lower[j] = integer ? Math.ceil(lp.lower[j] - 1e-9) + 0.0 : lp.lower[j];
            variables.upper[j] = integer ? Math.floor(lp.upper[j] + 1e-9) : lp.upper[j];
            variables.integer[j] = integer;
            variables.integral[j] = integer;
            variables.userIndex[j] = j;
        }
        CompressedMatrix matrix = lp.columns.transposed(lp.rowCount);
        Constraint[] rows = new Constraint[lp.rowCount];
        Arrays.setAll(
                rows,
                i -> Terms.of(matrix.index, matrix.value, matrix.start[i], matrix.start[i + 1])
                        .between(lp.lower[n + i], lp.upper[n + i]));
        return new Mip(program, variables, rows, lp.labels.offset(), null);
    }

    /** Returns a model on the same variables, with other bounds or kinds and other rows. */
    public Mip with(Variables changed, List<Constraint> newRows) {
        return new Mip(program, changed, newRows.toArray(Constraint[]::new), offset, elimination);
    }

    /** Returns the model on the variables that an elimination has left. */
    public Mip after(Elimination step, Variables left, List<Constraint> newRows, double addedOffset) {
        return new Mip(program, left, newRows.toArray(Constraint[]::new), offset + addedOffset, step);
    }

    /** Returns the matrix of some rows, by columns. */
    public static CompressedMatrix byColumns(Constraint[] rows, int columnCount) {
        int[] start = new int[rows.length + 1];
        for (int i = 0; i < rows.length; i++) {
            start[i + 1] = start[i] + rows[i].terms().size();
        }
        int[] index = new int[start[rows.length]];
        double[] value = new double[index.length];
        for (int i = 0; i < rows.length; i++) {
            Terms terms = rows[i].terms();
            for (int k = 0; k < terms.size(); k++) {
                index[start[i] + k] = terms.index(k);
                value[start[i] + k] = terms.value(k);
            }
        }
        return new CompressedMatrix(start, index, value).transposed(columnCount);
    }

    /** Returns a copy of the variables' data. */
    public Variables variables() {
        return variables.copy();
    }

    public List<Constraint> rows() {
        return List.of(rows);
    }

    public int entryCount() {
        return entryCount;
    }

    public double offset() {
        return offset;
    }

    public double objective(double[] point) {
        double sum = 0;
        for (int j = 0; j < columns.length; j++) sum += variables.cost[j] * point[j];
        return sum + offset;
    }

    /** Returns the least objective within the bounds, whatever the rows say. */
    public double leastObjective() {
        double least = offset;
        for (int j = 0; j < columns.length; j++) {
            if (cost(j) != 0) least += cost(j) * (cost(j) > 0 ? lower(j) : upper(j));
        }
        return least;
    }

    /** Returns the costs that are not zero. */
    public Terms objectiveTerms() {
        TermSum costs = new TermSum(columns.length);
        for (int j = 0; j < columns.length; j++) costs.add(j, variables.cost[j]);
        return costs.toTerms();
    }

    /** Tells whether the bounds of a variable or the sides of a row cross. */
    public boolean hasCrossedBounds() {
        return IntStream.range(0, columns.length).anyMatch(j -> lower(j) > upper(j))
                || Arrays.stream(rows).anyMatch(row -> row.lower() > row.upper());
    }

    /** Returns a constraint on the variables of a model that this one was reduced from as one on those here. */
    public Constraint fromAncestor(Mip ancestor, Constraint constraint) {
        return forward(ancestor.elimination, constraint);
    }

    @Override
    public Constraint fromUser(Constraint constraint) {
        return forward(null, constraint);
    }

    @SuppressWarnings("ReferenceEquality") // it looks for that very step
    private Constraint forward(@Nullable Elimination done, Constraint constraint) {
        Deque<Elimination> steps = new ArrayDeque<>();
        for (Elimination step = elimination; step != null && step != done; step = step.previous) steps.push(step);
        Constraint carried = constraint;
        for (Elimination step : steps) carried = step.forward(carried);
        return carried;
    }

    @Override
    public double[] toUser(double[] point) {
        double[] carried = Arrays.copyOf(point, columns.length);
        for (Elimination step = elimination; step != null; step = step.previous) carried = step.backward(carried);
        return carried;
    }

    @Override
    public int variableCount() {
        return columns.length;
    }

    @Override
    public int rowCount() {
        return rows.length;
    }

    @Override
    public String name(int variable) {
        return program.variableNames().get(userIndex(variable));
    }

    @Override
    public double cost(int variable) {
        return variables.cost[variable];
    }

    @Override
    public double lower(int variable) {
        return variables.lower[variable];
    }

    @Override
    public double upper(int variable) {
        return variables.upper[variable];
    }

    @Override
    public boolean isInteger(int variable) {
        return variables.integer[variable];
    }

    @Override
    public boolean isIntegral(int variable) {
        return variables.integral[variable];
    }

    @Override
    public Constraint row(int row) {
        return rows[row];
    }

    @Override
    public Terms column(int variable) {
        return columns[variable];
    }

    @Override
    public int locks(int variable, boolean up) {
        return locks[2 * variable + (up ? 1 : 0)];
    }

    @Override
    public int userIndex(int variable) {
        return variables.userIndex[variable];
    }
}
