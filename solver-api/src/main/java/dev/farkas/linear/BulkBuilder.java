package dev.farkas.linear;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Builds a {@link LinearProgram} by index, in time and memory linear in its size.
 *
 * <p>Every number can be given as a double, which stands for {@linkplain Rational#ofDecimal its shortest decimal}, or
 * as a {@link Rational} within the range of doubles. NaN, and an infinity anywhere but on the open side of a bound, are
 * refused with an {@link IllegalArgumentException}.
 */
public final class BulkBuilder {
    private final AxisBuilder variables = new AxisBuilder("variable");
    private final AxisBuilder rows = new AxisBuilder("row");
    private final RealVector.Builder costs = RealVector.builder();
    private final RealVector.Builder constant = RealVector.builder().add(0);
    private final RealVector.Builder entryValues = RealVector.builder();
    private final BitSet integers = new BitSet();
    private int[] entryRows = new int[16];
    private int[] entryVariables = new int[16];
    private String name = "";
    private String objectiveName = "obj";
    private Sense sense = Sense.MINIMIZE;

    BulkBuilder() {}

    BulkBuilder(LinearProgram source) {
        name = source.name();
        objectiveName = source.objectiveName();
        sense = source.sense();
        constant.set(0, source.constant());
        variables.addAll(source.variables());
        rows.addAll(source.rows());
        SparseMatrix matrix = source.matrix();
        for (int j = 0; j < source.variableCount(); j++) {
            costs.add(source.costs(), j);
            integers.set(j, source.isInteger(j));
            for (int k = matrix.start(j); k < matrix.end(j); k++) {
                place(matrix.row(k), j);
                entryValues.add(matrix.values(), k);
            }
        }
    }

    /** Names the program. */
    public BulkBuilder setName(String name) {
        this.name = name;
        return this;
    }

    /** Names the objective. */
    public BulkBuilder setObjectiveName(String objectiveName) {
        this.objectiveName = objectiveName;
        return this;
    }

    /** Sets the sense, which is to minimise at first. */
    public BulkBuilder setSense(Sense sense) {
        this.sense = sense;
        return this;
    }

    /** Sets the objective's constant. */
    public BulkBuilder setConstant(double value) {
        constant.set(0, finite(value));
        return this;
    }

    /** Sets the objective's constant. */
    public BulkBuilder setConstant(Rational value) {
        constant.set(0, inRange(value));
        return this;
    }

    /** Adds a continuous variable with no cost and bounds [0, ∞), and returns its index. */
    public int addVariable(String name) {
        return addVariable(name, 0, 0, POSITIVE_INFINITY);
    }

    /** Adds a continuous variable, and returns its index. */
    public int addVariable(String name, double cost, double lower, double upper) {
        double checked = finite(cost);
        int index = variables.add(name, lower, upper);
        costs.add(checked);
        return index;
    }

    /** Sets a variable's cost. */
    public BulkBuilder setCost(int variable, double value) {
        costs.set(variable, finite(value));
        return this;
    }

    /** Sets a variable's cost. */
    public BulkBuilder setCost(int variable, Rational value) {
        costs.set(variable, inRange(value));
        return this;
    }

    /** Sets a variable's lower bound. */
    public BulkBuilder setLower(int variable, double value) {
        variables.lower.set(variable, bound(value, NEGATIVE_INFINITY));
        return this;
    }

    /** Sets a variable's lower bound. */
    public BulkBuilder setLower(int variable, Rational value) {
        variables.lower.set(variable, inRange(value));
        return this;
    }

    /** Sets a variable's upper bound. */
    public BulkBuilder setUpper(int variable, double value) {
        variables.upper.set(variable, bound(value, POSITIVE_INFINITY));
        return this;
    }

    /** Sets a variable's upper bound. */
    public BulkBuilder setUpper(int variable, Rational value) {
        variables.upper.set(variable, inRange(value));
        return this;
    }

    /** Marks a variable as integer, or as continuous. */
    public BulkBuilder setInteger(int variable, boolean integer) {
        integers.set(Objects.checkIndex(variable, variableCount()), integer);
        return this;
    }

    /** Adds a row with no entries and no finite side, and returns its index. */
    public int addRow(String name) {
        return addRow(name, NEGATIVE_INFINITY, POSITIVE_INFINITY);
    }

    /** Adds a row with no entries, and returns its index. */
    public int addRow(String name, double lower, double upper) {
        return rows.add(name, lower, upper);
    }

    /** Sets a row's lower side. */
    public BulkBuilder setRowLower(int row, double value) {
        rows.lower.set(row, bound(value, NEGATIVE_INFINITY));
        return this;
    }

    /** Sets a row's lower side. */
    public BulkBuilder setRowLower(int row, Rational value) {
        rows.lower.set(row, inRange(value));
        return this;
    }

    /** Sets a row's upper side. */
    public BulkBuilder setRowUpper(int row, double value) {
        rows.upper.set(row, bound(value, POSITIVE_INFINITY));
        return this;
    }

    /** Sets a row's upper side. */
    public BulkBuilder setRowUpper(int row, Rational value) {
        rows.upper.set(row, inRange(value));
        return this;
    }

    /** Adds to a coefficient. Entries may come in any order; those in one place are summed exactly. */
    public BulkBuilder addEntry(int row, int variable, double value) {
        place(row, variable);
        entryValues.add(finite(value));
        return this;
    }

    /** Adds to a coefficient. Entries may come in any order; those in one place are summed exactly. */
    public BulkBuilder addEntry(int row, int variable, Rational value) {
        place(row, variable);
        entryValues.add(inRange(value));
        return this;
    }

    /** Adds to a coefficient an entry of a vector, such as another program's, without converting it. */
    public BulkBuilder addEntry(int row, int variable, RealVector source, int index) {
        return source.isRational(index)
                ? addEntry(row, variable, source.exact(index))
                : addEntry(row, variable, source.get(index));
    }

    /** Returns the number of variables so far. */
    public int variableCount() {
        return variables.names.size();
    }

    /** Returns the number of rows so far. */
    public int rowCount() {
        return rows.names.size();
    }

    /**
     * Returns the program so far; the builder can go on.
     *
     * @throws IllegalArgumentException if two variables, or two rows, have the same name
     */
    public LinearProgram build() {
        return new LinearProgram(
                name,
                new LinearProgram.Objective(objectiveName, sense, costs.build(), constant.build()),
                variables.build(),
                rows.build(),
                SparseMatrix.ofTriplets(rowCount(), variableCount(), entryRows, entryVariables, entryValues.build()),
                (BitSet) integers.clone());
    }

    private void place(int row, int variable) {
        int entry = entryValues.size();
        if (entry == entryRows.length) {
            entryRows = Arrays.copyOf(entryRows, entry + entry / 2);
            entryVariables = Arrays.copyOf(entryVariables, entryRows.length);
        }
        entryRows[entry] = Objects.checkIndex(row, rowCount());
        entryVariables[entry] = Objects.checkIndex(variable, variableCount());
    }

    private static double finite(double value) {
        if (!Double.isFinite(value)) throw new IllegalArgumentException("a coefficient cannot be " + value);
        return value;
    }

    private static double bound(double value, double open) {
        if (Double.isFinite(value) || value == open) return value;
        throw new IllegalArgumentException((open < 0 ? "a lower" : "an upper") + " bound cannot be " + value);
    }

    static Rational inRange(Rational value) {
        double rounded = value.doubleValue();
        if (Double.isInfinite(rounded) || (rounded == 0 && !value.isZero())) {
            throw new IllegalArgumentException(
                    "a number is too " + (rounded == 0 ? "small" : "large") + " for a double");
        }
        return value;
    }

    private static final class AxisBuilder {
        private final String kind;
        private final List<String> names = new ArrayList<>();
        private final RealVector.Builder lower = RealVector.builder();
        private final RealVector.Builder upper = RealVector.builder();

        AxisBuilder(String kind) {
            this.kind = kind;
        }

        int add(String name, double from, double to) {
            if (name.isEmpty()) throw new IllegalArgumentException("a " + kind + " needs a name");
            double checked = bound(to, POSITIVE_INFINITY);
            lower.add(bound(from, NEGATIVE_INFINITY));
            upper.add(checked);
            names.add(name);
            return names.size() - 1;
        }

        void addAll(LinearProgram.Axis source) {
            names.addAll(source.names());
            for (int i = 0; i < source.names().size(); i++) {
                lower.add(source.lower(), i);
                upper.add(source.upper(), i);
            }
        }

        LinearProgram.Axis build() {
            Set<String> seen = new HashSet<>(2 * names.size());
            for (String name : names) {
                if (!seen.add(name)) throw new IllegalArgumentException("two " + kind + "s are named '" + name + "'");
            }
            return new LinearProgram.Axis(List.copyOf(names), lower.build(), upper.build());
        }
    }
}
