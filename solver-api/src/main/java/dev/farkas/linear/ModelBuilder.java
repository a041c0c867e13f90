package dev.farkas.linear;

import dev.farkas.number.Rational;
import java.util.ArrayList;
import java.util.List;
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

    private final List<Row> rows = new ArrayList<>();
    private final ConvexTerms convexTerms = new ConvexTerms();
    private final Requirements requirements = new Requirements();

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

    /** Adds a row, which must then be given a side. An infinite one leaves it free. */
    public Row row(String name, Expression expression) {
        Affine activity = Affine.of(expression, model);
        int index = model.addRow(name);
        activity.terms().forEach((variable, value) -> model.addEntry(index, variable, value));
        Row row = new Row(model, index, activity.constant());
        rows.add(row);
        return row;
    }

    /**
     * Requires a condition, such as an "only if" or an either-or. {@link #build} writes it as rows and binary variables
     * that are named after it and come last. Each big-M follows exactly from the bounds as they are by then.
     */
    public ModelBuilder require(String name, Condition condition) {
        requirements.add(name, condition);
        return this;
    }

    /**
     * Returns a charge that is due unless an amount is zero, as a multiple of a new binary variable of this name. Like
     * a {@linkplain #max convex term}, it may only be minimised or bounded from above. The amount needs bounds.
     */
    public Expression fixedCharge(String name, Expression amount, double charge) {
        Variable payer = variable(name).binary();
        requirements.addCharge(payer, amount);
        return payer.times(charge);
    }

    /**
     * Returns the largest of some expressions. Like the other convex terms, it is a new variable of this name that is
     * at least each of them, so it may only be minimised or bounded from above. Any other use is refused by
     * {@link #build}.
     */
    public Expression max(String name, List<? extends Expression> pieces) {
        return envelope(name, pieces, 1, /* isSize= */ false);
    }

    /** Returns the least of some expressions. It is concave, so it may only be maximised or bounded from below. */
    public Expression min(String name, List<? extends Expression> pieces) {
        return envelope(name, pieces, -1, /* isSize= */ false);
    }

    /** Returns the absolute value of an expression, which is {@linkplain #max convex}. */
    public Expression abs(String name, Expression expression) {
        return normLInfinity(name, List.of(expression));
    }

    /** Returns the sum of the absolute values of some expressions, such as the residuals of a fit. It is convex. */
    public Expression normL1(String name, List<? extends Expression> entries) {
        List<Expression> sizes = new ArrayList<>();
        for (Expression entry : entries) sizes.add(abs(name + "." + (sizes.size() + 1), entry));
        return Expression.sum(sizes);
    }

    /** Returns the largest absolute value among some expressions. It is convex. */
    public Expression normLInfinity(String name, List<? extends Expression> entries) {
        List<Expression> pieces = entries.stream()
                .flatMap(entry -> Stream.of(entry, entry.times(-1)))
                .toList();
        return envelope(name, pieces, 1, /* isSize= */ true);
    }

    /**
     * Returns the function through some points, of an expression. Beyond the first and last point it goes straight on.
     *
     * @param xs at least two, rising
     * @throws IllegalArgumentException if the function is neither convex nor concave; see {@link #piecewiseCost}
     */
    public Expression piecewiseLinear(String name, Expression argument, double[] xs, double[] ys) {
        Polyline function = new Polyline(name, xs, ys, /* mayJump= */ false);
        int curvature = function.curvature();
        List<Expression> lines = function.lines(argument);
        return curvature == 0 ? lines.get(0) : envelope(name, lines, curvature, /* isSize= */ false);
    }

    /**
     * Returns the function through some points, as {@link #piecewiseLinear} does, but of any shape and for any use. It
     * takes a binary variable for each break, and the argument needs bounds.
     *
     * @param xs at least two, rising; two equal ones make a jump, where the function may take either value
     */
    public Expression piecewiseCost(String name, Expression argument, double[] xs, double[] ys) {
        return new Polyline(name, xs, ys, /* mayJump= */ true).write(argument, this, model, requirements);
    }

    private Expression envelope(String name, List<? extends Expression> pieces, int curvature, boolean isSize) {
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
        List<Affine> expanded =
                pieces.stream().map(piece -> Affine.of(piece, model)).toList();
        requirements.explain(envelope, ConvexTerms.meaning(expanded, curvature, isSize));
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
     * @throws IllegalArgumentException if two variables, or two rows, have the same name; if a row has no side; if a
     *     term such as {@link #abs} is used in a way that is not convex; or if a condition lacks a bound, or needs a
     *     strict inequality in a continuous variable
     */
    public LinearProgram build() {
        LinearProgram program = requirements.build(model);
        for (Row row : rows) {
            if (row.hasSide()) continue;
            throw new IllegalArgumentException("the row '" + program.rowNames().get(row.index())
                    + "' has no side; write row(name, expression).atMost(value), or the like");
        }
        convexTerms.vet(program);
        return program;
    }

    private ModelBuilder objective(Sense sense, Expression objective) {
        Affine costs = Affine.of(objective, model);
        model.setConstant(costs.constant()).setSense(sense);
        for (int j = 0; j < model.variableCount(); j++) {
            model.setCost(j, costs.terms().getOrDefault(j, Rational.ZERO));
        }
        return this;
    }
}
