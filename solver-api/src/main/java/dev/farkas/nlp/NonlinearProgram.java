package dev.farkas.nlp;

import dev.farkas.digest.Digest;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.number.RealVector;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Check;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The best value of a function of continuous variables, with bounds on the variables and on further functions, the
 * rows. A quadratic program is one of these whose terms happen to be of low degree.
 */
public final class NonlinearProgram implements Problem<NonlinearCertificate> {
    private final Sense sense;
    private final List<String> variableNames;
    private final List<String> rowNames;
    private final RealVector lower;
    private final RealVector upper;
    private final RealVector start;
    private final RealVector rowLower;
    private final RealVector rowUpper;
    private final TermGraph graph;
    private final byte[] degrees;

    private NonlinearProgram(Builder builder) {
        sense = builder.sense;
        variableNames = List.copyOf(builder.variableNames);
        rowNames = List.copyOf(builder.rowNames);
        lower = vectorOf(builder.variables, variable -> variable.bounds.lower);
        upper = vectorOf(builder.variables, variable -> variable.bounds.upper);
        start = vectorOf(builder.variables, variable -> variable.start);
        rowLower = vectorOf(builder.rows, row -> row.sides.lower);
        rowUpper = vectorOf(builder.rows, row -> row.sides.upper);
        List<Term> functions = new ArrayList<>();
        builder.rows.forEach(row -> functions.add(row.function));
        functions.add(builder.objective);
        graph = new TermGraph(builder.variables, functions);
        degrees = Polynomials.degrees(graph);
    }

    private static <T> RealVector vectorOf(List<T> items, ToDoubleFunction<T> number) {
        return RealVector.of(items.stream().mapToDouble(number).toArray());
    }

    private NonlinearProgram(NonlinearProgram other, RealVector start) {
        sense = other.sense;
        variableNames = other.variableNames;
        rowNames = other.rowNames;
        lower = other.lower;
        upper = other.upper;
        this.start = start;
        rowLower = other.rowLower;
        rowUpper = other.rowUpper;
        graph = other.graph;
        degrees = other.degrees;
    }

    /**
     * Returns the same program with another start. A value that is not finite leaves its variable's start as it was.
     *
     * @throws UsageException unless there is one value for each variable
     */
    public NonlinearProgram withStart(RealVector point) {
        if (point.size() != variableCount()) {
            throw new UsageException("the start has " + counted(point.size(), "value") + ", but the program has "
                    + counted(variableCount(), "variable"));
        }
        double[] values = point.toArray();
        Arrays.setAll(values, j -> Double.isFinite(values[j]) ? values[j] : start.get(j));
        return new NonlinearProgram(this, RealVector.of(values));
    }

    /** Starts a program. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns whether the objective is minimised or maximised. */
    public Sense sense() {
        return sense;
    }

    /** Returns the number of variables. */
    public int variableCount() {
        return variableNames.size();
    }

    /** Returns the names of the variables, in the order in which they were added. */
    public List<String> variableNames() {
        return variableNames;
    }

    /** Returns the lower bound of each variable. */
    public RealVector lower() {
        return lower;
    }

    /** Returns the upper bound of each variable. */
    public RealVector upper() {
        return upper;
    }

    /** Returns where a solver begins. It need not be feasible. */
    public RealVector start() {
        return start;
    }

    /** Returns the number of rows. */
    public int rowCount() {
        return rowNames.size();
    }

    /** Returns the names of the rows. */
    public List<String> rowNames() {
        return rowNames;
    }

    /** Returns the lower side of each row. */
    public RealVector rowLower() {
        return rowLower;
    }

    /** Returns the upper side of each row. */
    public RealVector rowUpper() {
        return rowUpper;
    }

    /** Returns the functions. */
    public TermGraph graph() {
        return graph;
    }

    /** Tells whether a row is linear as it is written. */
    public boolean isLinear(int row) {
        return degree(graph.row(row)) <= 1;
    }

    /** Tells whether every row is linear, and the objective at most quadratic, as they are written. */
    public boolean isQuadratic() {
        return degree(graph.objective()) <= 2 && IntStream.range(0, rowCount()).allMatch(this::isLinear);
    }

    int degree(int node) {
        return degrees[node];
    }

    /** Returns the bounds and the linear rows, with no objective. Every other row is there, but empty and free. */
    public LinearProgram linearConstraints() {
        return Polynomials.linearConstraints(this).build();
    }

    /**
     * Returns the linear program whose improving rays are those of this quadratic program on which it has no curvature:
     * its rows, and then Q d = 0. Its origin is feasible.
     *
     * @throws IllegalStateException unless this {@link #isQuadratic}
     */
    public LinearProgram flatDirections() {
        if (!isQuadratic()) throw new IllegalStateException("the program is not quadratic");
        return Polynomials.flatDirections(this);
    }

    /** Tells whether rules or a semidefinite matrix show the objective to be convex, or concave if it is maximised. */
    public boolean hasConvexObjective() {
        return new Convexity(this).isConvex(Map.of(graph.objective(), (double) sense.sign()));
    }

    /** Tells whether rules or a semidefinite matrix show each finite side of a row to bound a convex set. */
    public boolean hasConvexRows() {
        Convexity convexity = new Convexity(this);
        return IntStream.range(0, rowCount())
                .allMatch(i -> (!rowUpper.isFinite(i) || convexity.isConvex(Map.of(graph.row(i), 1.0)))
                        && (!rowLower.isFinite(i) || convexity.isConvex(Map.of(graph.row(i), -1.0))));
    }

    /** Measures how far a point and its duals are from the first-order conditions. */
    public KktResiduals residuals(RealVector point, RealVector duals) {
        return new FirstOrder(this, point.toArray(), duals.toArray(), 1).residuals();
    }

    /** Returns the gradient of the objective less the duals' share of those of the rows: the duals of the bounds. */
    public RealVector reducedCosts(RealVector point, RealVector duals) {
        FirstOrder conditions = new FirstOrder(this, point.toArray(), duals.toArray(), 1);
        double[] costs = new double[variableCount()];
        Arrays.setAll(costs, j -> sense.sign() * conditions.reducedCost(j) + 0.0);
        return RealVector.of(costs);
    }

    /**
     * Returns a SHA-256 hash, in hexadecimal, of the sense, the bounds and the terms as they are written. Names, the
     * start and the code of a {@link UserFunction} are no part of it.
     */
    public String digest() {
        Digest digest = new Digest()
                .add(sense.sign())
                .add(lower)
                .add(upper)
                .add(rowLower)
                .add(rowUpper);
        graph.addTo(digest);
        return digest.hexadecimal();
    }

    @Override
    public String defaultAlgorithm() {
        boolean free = IntStream.range(0, variableCount()).noneMatch(j -> lower.isFinite(j) || upper.isFinite(j));
        return free && rowCount() == 0 && !isQuadratic() ? "newton" : "interior-point";
    }

    @Override
    public Check check(NonlinearCertificate certificate, Precision precision) {
        return KktChecker.check(this, certificate, precision);
    }

    @Override
    public String toString() {
        return "a " + (isQuadratic() ? "quadratic" : "nonlinear") + " program with "
                + counted(variableCount(), "variable") + " and " + counted(rowCount(), "row");
    }

    private static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Collects variables, rows and an objective, as they are written on paper. */
    public static final class Builder {
        private final Set<String> variableNames = new LinkedHashSet<>();
        private final Set<String> rowNames = new LinkedHashSet<>();
        private final List<NonlinearVariable> variables = new ArrayList<>();
        private final List<NonlinearRow> rows = new ArrayList<>();
        private Sense sense = Sense.MINIMIZE;
        private Term objective = Term.of(0);

        private Builder() {}

        /** Adds a variable. Unlike that of a linear program, it has no bounds at first. */
        public NonlinearVariable variable(String name) {
            return add(name, NonlinearVariable.unplaced());
        }

        /** Adds an {@linkplain NonlinearVariable#unplaced unplaced} variable, and returns it. */
        public NonlinearVariable add(String name, NonlinearVariable variable) {
            requireFresh(variableNames, name);
            variable.place(variables.size(), name);
            variableNames.add(name);
            variables.add(variable);
            return variable;
        }

        /** Adds a row, which must then be given a side. An infinite one leaves it free. */
        public NonlinearRow row(String name, Term function) {
            requireFresh(rowNames, name);
            NonlinearRow row = new NonlinearRow(rows.size(), name, function);
            rowNames.add(name);
            rows.add(row);
            return row;
        }

        /** Sets an objective to be made small. */
        public Builder minimize(Term function) {
            return objective(Sense.MINIMIZE, function);
        }

        /** Sets an objective to be made large. */
        public Builder maximize(Term function) {
            return objective(Sense.MAXIMIZE, function);
        }

        /** Sets the objective and its sense. */
        public Builder objective(Sense direction, Term function) {
            sense = direction;
            objective = function;
            return this;
        }

        /**
         * Returns the program so far. The builder can go on.
         *
         * @throws IllegalArgumentException if a row has no side, or a term has a variable of another model
         */
        public NonlinearProgram build() {
            for (NonlinearRow row : rows) {
                if (row.sides.given) continue;
                throw new IllegalArgumentException("the row " + row.sides.owner
                        + " has no side; write row(name, term).atMost(value), or the like");
            }
            return new NonlinearProgram(this);
        }

        private static void requireFresh(Set<String> names, String name) {
            if (names.contains(name)) throw new IllegalArgumentException("the name '" + name + "' is used twice");
        }
    }
}
