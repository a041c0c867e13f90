package dev.farkas.duality.elimination;

import dev.farkas.duality.program.Items;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.SparseMatrix;
import dev.farkas.number.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Converts between a program and a list of dense {@link Constraint}s. */
final class LinearSystem {
    private LinearSystem() {}

    /** Returns a constraint for each finite side of a row or variable, over the variables and perhaps a few more. */
    static List<Constraint> of(LinearProgram program, int width, Allowance allowance) {
        Items items = new Items(program);
        int variables = program.variableCount();
        allowance.reserve(28L * items.count() * width);
        Rational[][] lines = new Rational[items.count()][width];
        for (Rational[] line : lines) Arrays.fill(line, Rational.ZERO);
        SparseMatrix matrix = program.matrix();
        for (int j = 0; j < variables; j++) {
            lines[j][j] = Rational.ONE;
            for (int k = matrix.start(j); k < matrix.end(j); k++) {
                lines[variables + matrix.row(k)][j] = matrix.values().exact(k);
            }
        }
        List<Constraint> constraints = new ArrayList<>();
        for (int place = 0; place < lines.length; place++) {
            int item = (place + variables) % lines.length; // rows first, as people write them
            for (int side = -1; side <= (items.isFixed(item) ? -1 : 1); side += 2) {
                Rational bound = items.bound(item, side);
                if (bound == null) continue;
                Rational sign = Rational.of(-side);
                Rational[] line = Arrays.stream(lines[item]).map(sign::multiply).toArray(Rational[]::new);
                Derivation source = items.isRow(item) ? Derivation.ofRow(items.index(item), sign) : Derivation.NO_ROW;
                constraints.add(new Constraint(line, bound.multiply(sign), items.isFixed(item), source));
            }
        }
        return constraints;
    }

    /** Returns a builder with some of the variables, all free, and a row for each constraint. */
    static BulkBuilder toBuilder(List<Constraint> constraints, int[] variables, List<String> names) {
        BulkBuilder model = LinearProgram.bulkBuilder();
        for (int j : variables) model.addVariable(names.get(j), 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        for (Constraint constraint : constraints) {
            int row = model.addRow("r" + (model.rowCount() + 1));
            model.setRowLower(row, constraint.side);
            if (constraint.isEquation) model.setRowUpper(row, constraint.side);
            for (int k = 0; k < variables.length; k++) {
                if (constraint.sign(variables[k]) != 0) model.addEntry(row, k, constraint.coefficients[variables[k]]);
            }
        }
        return model;
    }
}
