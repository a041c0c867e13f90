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
        lower = builder.lower.build();
        upper = builder.upper.build();
        start = builder.start.build();
        rowLower = builder.rowLower.build();
        rowUpper = builder.rowUpper.build();
        List<Term> functions = new ArrayList<>(builder.rows);
        functions.add(builder.objective);
        graph = new TermGraph(builder.variables, functions);
        degrees = Polynomials.degrees(graph);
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

    /** Collects variables, rows and an objective. Bounds may be infinite. */
    public static final class Builder {
        private final Set<String> variableNames = new LinkedHashSet<>();
        private final Set<String> rowNames = new LinkedHashSet<>();
        private final List<Term> variables = new ArrayList<>();
        private final List<Term> rows = new ArrayList<>();
        private final RealVector.Builder lower = RealVector.builder();
        private final RealVector.Builder upper = RealVector.builder();
        private final RealVector.Builder start = RealVector.builder();
        private final RealVector.Builder rowLower = RealVector.builder();
        private final RealVector.Builder rowUpper = RealVector.builder();
        private Sense sense = Sense.MINIMIZE;
        private Term objective = Term.of(0);

        private Builder() {}

        /** Adds a variable with no bounds. */
        public Term variable(String name, double initial) {
            return variable(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, initial);
        }

        /** Adds a variable with its bounds and the value that it starts from. */
        public Term variable(String name, double least, double most, double initial) {
            return variable(Term.unknown(), name, least, most, initial);
        }

        /** Makes a variable of an {@linkplain Term#unknown unknown}, which terms may have used already. */
        public Term variable(Term variable, String name, double least, double most, double initial) {
            if (variable.operator() != Operator.VARIABLE) throw new IllegalArgumentException(name + " is no unknown");
            if (!Double.isFinite(initial)) throw new IllegalArgumentException("'" + name + "' starts at " + initial);
            admit(variableNames, name, least, most);
            lower.add(least);
            upper.add(most);
            start.add(initial);
            variables.add(variable);
            return variable;
        }

        /** Adds the row {@code least ≤ function ≤ most}. */
        public Builder between(String name, Term function, double least, double most) {
            admit(rowNames, name, least, most);
            rows.add(function);
            rowLower.add(least);
            rowUpper.add(most);
            return this;
        }

        /** Adds the row {@code function ≤ most}. */
        public Builder atMost(String name, Term function, double most) {
            return between(name, function, Double.NEGATIVE_INFINITY, most);
        }

        /** Adds the row {@code function ≥ least}. */
        public Builder atLeast(String name, Term function, double least) {
            return between(name, function, least, Double.POSITIVE_INFINITY);
        }

        /** Adds the row {@code function = value}. */
        public Builder equalTo(String name, Term function, double value) {
            return between(name, function, value, value);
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

        /** Returns the program so far. The builder can go on. */
        public NonlinearProgram build() {
            return new NonlinearProgram(this);
        }

        private static void admit(Set<String> names, String name, double least, double most) {
            if (!(least < Double.POSITIVE_INFINITY && most > Double.NEGATIVE_INFINITY)) {
                throw new IllegalArgumentException("'" + name + "' cannot lie between " + least + " and " + most);
            }
            if (!names.add(name)) throw new IllegalArgumentException("the name '" + name + "' is used twice");
        }
    }
}
