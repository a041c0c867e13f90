package dev.farkas.linear;

import dev.farkas.digest.Digest;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Check;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Problem;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/**
 * An immutable linear program, perhaps with integer variables:
 *
 * <pre>
 * minimise or maximise  costs · x + constant
 * subject to            rowLower ≤ matrix x ≤ rowUpper,  lower ≤ x ≤ upper
 * </pre>
 *
 * <p>A missing side or bound is infinite. Bounds may cross, which makes the program infeasible. Names are unique among
 * the variables, and among the rows.
 */
public final class LinearProgram implements Problem<LinearCertificate> {
    /** The variables, or the rows. */
    record Axis(List<String> names, RealVector lower, RealVector upper) {}

    /** The constant is a vector of one entry, so that it is read like every other number. */
    record Objective(String name, Sense sense, RealVector costs, RealVector constant) {}

    private final String name;
    private final Objective objective;
    private final Axis variables;
    private final Axis rows;
    private final SparseMatrix matrix;
    private final BitSet integers;

    LinearProgram(String name, Objective objective, Axis variables, Axis rows, SparseMatrix matrix, BitSet integers) {
        this.name = name;
        this.objective = objective;
        this.variables = variables;
        this.rows = rows;
        this.matrix = matrix;
        this.integers = integers;
    }

    /** Starts a model written with variables and expressions. */
    public static ModelBuilder builder() {
        return new ModelBuilder();
    }

    /** Starts a model given by indices, with no object for each variable or entry. */
    public static BulkBuilder bulkBuilder() {
        return new BulkBuilder();
    }

    /** Returns a builder that holds this program, to make a changed copy. */
    public BulkBuilder toBuilder() {
        return new BulkBuilder(this);
    }

    /** Returns this program with no variable marked integer. */
    public LinearProgram relaxed() {
        return new LinearProgram(name, objective, variables, rows, matrix, new BitSet());
    }

    /** Returns this program with the same costs and the given sense. */
    public LinearProgram withSense(Sense sense) {
        Objective turned = new Objective(objective.name, sense, objective.costs, objective.constant);
        return new LinearProgram(name, turned, variables, rows, matrix, integers);
    }

    /** Returns the program's name, which may be empty. */
    public String name() {
        return name;
    }

    /** Returns the objective's name. */
    public String objectiveName() {
        return objective.name;
    }

    /** Returns whether the objective is minimised or maximised. */
    public Sense sense() {
        return objective.sense;
    }

    /** Returns the objective's coefficients, by variable. */
    public RealVector costs() {
        return objective.costs;
    }

    /** Returns the objective's constant. */
    public Rational constant() {
        return objective.constant.exact(0);
    }

    /** Returns the number of variables. */
    public int variableCount() {
        return variables.names.size();
    }

    /** Returns the variables' names, in order. */
    public List<String> variableNames() {
        return variables.names;
    }

    /** Returns the variables' lower bounds. */
    public RealVector lower() {
        return variables.lower;
    }

    /** Returns the variables' upper bounds. */
    public RealVector upper() {
        return variables.upper;
    }

    /** Tells whether a variable must be a whole number. */
    public boolean isInteger(int variable) {
        return integers.get(variable);
    }

    /** Returns the number of integer variables. */
    public int integerCount() {
        return integers.cardinality();
    }

    /** Returns the number of rows, without the objective. */
    public int rowCount() {
        return rows.names.size();
    }

    /** Returns the rows' names, in order. */
    public List<String> rowNames() {
        return rows.names;
    }

    /** Returns the rows' lower sides. */
    public RealVector rowLower() {
        return rows.lower;
    }

    /** Returns the rows' upper sides. */
    public RealVector rowUpper() {
        return rows.upper;
    }

    /** Returns the coefficients, with a column for each variable. */
    public SparseMatrix matrix() {
        return matrix;
    }

    /** Returns one coefficient exactly, in time proportional to the length of its column. */
    public Rational entry(int row, int variable) {
        Objects.checkIndex(row, rowCount());
        for (int k = matrix.start(variable); k < matrix.end(variable); k++) {
            if (matrix.row(k) == row) return matrix.values().exact(k);
        }
        return Rational.ZERO;
    }

    /**
     * Returns {@code costs - duals · matrix}, by variable; in fractions if the duals are. In doubles, what is within
     * its own rounding error is zero.
     */
    public RealVector reducedCosts(RealVector duals) {
        if (duals.size() == 0) return costs();
        boolean exact = duals.isExact();
        RealVector.Builder reduced = RealVector.builder();
        for (int j = 0; j < variableCount(); j++) {
            Sum sum = Sum.zero(exact).add(1, costs(), j);
            for (int k = matrix.start(j); k < matrix.end(j); k++) {
                sum.addProduct(-1, matrix.values(), k, duals, matrix.row(k));
            }
            if (exact) {
                reduced.add(sum.exact());
            } else {
                reduced.add(Math.abs(sum.value()) <= sum.error() ? 0 : sum.value());
            }
        }
        return reduced.build();
    }

    /**
     * Returns a SHA-256 hash, in hexadecimal, of the sense, the exact numbers and the integer marks, in the order of
     * the variables and rows. Names are no part of it, nor is the way that a number was spelt.
     */
    public String digest() {
        Digest digest = new Digest().add(sense().sign()).add(objective.constant).add(costs());
        digest.add(lower()).add(upper()).add(rowLower()).add(rowUpper());
        for (int j = 0; j < variableCount(); j++) digest.add(isInteger(j)).add(matrix.end(j));
        for (int k = 0; k < matrix.entryCount(); k++) digest.add(matrix.row(k));
        return digest.add(matrix.values()).hexadecimal();
    }

    @Override
    public String defaultAlgorithm() {
        return integers.isEmpty() ? "dual" : "branch-and-cut";
    }

    @Override
    public Check check(LinearCertificate certificate, Precision precision) {
        return LinearChecker.check(this, certificate, precision);
    }

    Objective objective() {
        return objective;
    }

    Axis variables() {
        return variables;
    }

    Axis rows() {
        return rows;
    }

    @Override
    public String toString() {
        return (name.isEmpty() ? "" : name + ": ") + rowCount() + " rows, " + variableCount() + " variables, "
                + matrix.entryCount() + " non-zeros";
    }
}
