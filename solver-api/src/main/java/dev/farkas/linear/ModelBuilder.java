package dev.farkas.linear;

import dev.farkas.number.Rational;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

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
     * @throws IllegalArgumentException if two variables, or two rows, have the same name
     */
    public LinearProgram build() {
        return model.build();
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
