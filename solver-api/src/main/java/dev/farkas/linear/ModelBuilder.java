package dev.farkas.linear;

import dev.farkas.number.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Builds a {@link LinearProgram} as it is written on paper.
 *
 * <pre>{@code
 * ModelBuilder model = LinearProgram.builder();
 * Variable x = model.variable("x").atMost(4);
 * Variable y = model.variable("y");
 * model.row("capacity", x.plus(2, y)).atMost(8);
 * LinearProgram program = model.maximize(x.times(3).plus(y)).build();
 * }</pre>
 */
public final class ModelBuilder {
    private final BulkBuilder model = new BulkBuilder();

    private final ConvexTerms convexTerms = new ConvexTerms();

    ModelBuilder() {}

    /** Names the program. */
    public ModelBuilder name(String name) {
        model.setName(name);
        return this;
    }

    /** Adds a continuous variable with bounds [0, ∞). */
    public Variable variable(String name) {
        return new Variable(model, name);
    }

    /** Adds a row, which constrains nothing until it is given a side. */
    public Row row(String name, Expression expression) {
        Map<Integer, Rational> terms = new LinkedHashMap<>();
        Rational constant = collect(expression, terms);
        int index = model.addRow(name);
        terms.forEach((variable, value) -> model.addEntry(index, variable, value));
        return new Row(model, index, constant);
    }

    /**
     * Returns the largest of some expressions. Like the other convex terms, it is a new variable of this name that is
     * at least each of them, so it may only be minimised or bounded from above. Any other use is refused by
     * {@link #build}.
     */
    public Expression max(String name, List<? extends Expression> pieces) {
        return envelope(name, pieces, 1);
    }

    /** Returns the least of some expressions. It is concave, so it may only be maximised or bounded from below. */
    public Expression min(String name, List<? extends Expression> pieces) {
        return envelope(name, pieces, -1);
    }

    /** Returns the absolute value of an expression, which is {@linkplain #max convex}. */
    public Expression abs(String name, Expression expression) {
        return max(name, List.of(expression, expression.times(-1)));
    }

    /** Returns the sum of the absolute values of some expressions, such as the residuals of a fit. It is convex. */
    public Expression normL1(String name, List<? extends Expression> entries) {
        List<Expression> sizes = new ArrayList<>();
        for (Expression entry : entries) sizes.add(abs(name + "." + (sizes.size() + 1), entry));
        return Expression.sum(sizes);
    }

    /** Returns the largest absolute value among some expressions. It is convex. */
    public Expression normLInfinity(String name, List<? extends Expression> entries) {
        return max(
                name,
                entries.stream()
                        .flatMap(entry -> Stream.of(entry, entry.times(-1)))
                        .toList());
    }

    /**
     * Returns the function through some points, of an expression. Beyond the first and last point it goes straight on.
     *
     * @param xs at least two, rising
     * @throws IllegalArgumentException if the function is neither convex nor concave
     */
    public Expression piecewiseLinear(String name, Expression argument, double[] xs, double[] ys) {
        if (xs.length < 2 || xs.length != ys.length) {
            throw new IllegalArgumentException("'" + name + "' needs at least two points, each with an x and a y");
        }
        List<Expression> pieces = new ArrayList<>();
        Rational lastSlope = null;
        int curvature = 0;
        for (int k = 1; k < xs.length; k++) {
            if (!(xs[k] > xs[k - 1])) throw new IllegalArgumentException("the points of '" + name + "' must rise in x");
            Rational slope = Rational.ofDecimal(ys[k])
                    .subtract(Rational.ofDecimal(ys[k - 1]))
                    .divide(Rational.ofDecimal(xs[k]).subtract(Rational.ofDecimal(xs[k - 1])));
            int bend = lastSlope == null ? 0 : slope.compareTo(lastSlope);
            if (bend * curvature < 0) {
                throw new IllegalArgumentException(
                        "'" + name + "' is neither convex nor concave: it bends back at x = " + xs[k - 1]);
            }
            if (bend != 0) curvature = bend;
            lastSlope = slope;
            pieces.add(argument.plus(-xs[k]).times(slope).plus(ys[k]));
        }
        return curvature == 0 ? pieces.get(0) : envelope(name, pieces, curvature);
    }

    private Expression envelope(String name, List<? extends Expression> pieces, int curvature) {
        if (pieces.isEmpty()) throw new IllegalArgumentException("'" + name + "' needs at least one expression");
        Variable envelope = variable(name).free();
        int firstRow = model.rowCount();
        for (Expression piece : pieces) {
            row(
                            name + "." + (model.rowCount() - firstRow + 1),
                            envelope.minus(piece).times(curvature))
                    .atLeast(0);
        }
        convexTerms.add(envelope.index(), curvature, firstRow, model.rowCount());
        return envelope.times(1); // no longer a Variable, whose bounds could be set behind the check
    }

    /** Sets the objective, in place of any earlier one. */
    public ModelBuilder minimize(Expression objective) {
        return objective(Sense.MINIMIZE, objective);
    }

    /** Sets the objective, in place of any earlier one. */
    public ModelBuilder maximize(Expression objective) {
        return objective(Sense.MAXIMIZE, objective);
    }

    /**
     * Returns the program so far; the builder can go on.
     *
     * @throws IllegalArgumentException if two variables, or two rows, have the same name; or if a term such as
     *     {@link #abs} is used in a way that is not convex
     */
    public LinearProgram build() {
        LinearProgram program = model.build();
        convexTerms.vet(program);
        return program;
    }

    private ModelBuilder objective(Sense sense, Expression objective) {
        Map<Integer, Rational> terms = new HashMap<>();
        model.setConstant(collect(objective, terms)).setSense(sense);
        for (int j = 0; j < model.variableCount(); j++) model.setCost(j, terms.getOrDefault(j, Rational.ZERO));
        return this;
    }

    private Rational collect(Expression expression, Map<Integer, Rational> terms) {
        return expression.expand((variable, value) -> terms.merge(variable.indexIn(model), value, Rational::add));
    }
}
