package dev.farkas.experiments.stress;

import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.linear.SparseMatrix;
import dev.farkas.number.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A dense, exact and immutable linear program that is easy to take apart. Its names follow from its order. */
record SmallProgram(Sense sense, Rational constant, List<Range> rows, List<Column> columns) {
    /** A variable, with its entry in every row. */
    record Column(Rational cost, Range bounds, List<Rational> entries, boolean integer) {
        /** A continuous one. */
        Column(Rational cost, Range bounds, List<Rational> entries) {
            this(cost, bounds, entries, false);
        }

        Column withCost(Rational value) {
            return new Column(value, bounds, entries, integer);
        }

        Column withBounds(Range range) {
            return new Column(cost, range, entries, integer);
        }

        Column withEntry(int row, UnaryOperator<Rational> change) {
            return new Column(cost, bounds, changed(entries, row, change), integer);
        }
    }

    static SmallProgram of(LinearProgram program) {
        List<Range> rows = IntStream.range(0, program.rowCount())
                .mapToObj(i -> Range.of(program.rowLower(), program.rowUpper(), i))
                .toList();
        List<Column> columns = new ArrayList<>();
        SparseMatrix matrix = program.matrix();
        for (int j = 0; j < program.variableCount(); j++) {
            List<Rational> entries = new ArrayList<>(Collections.nCopies(rows.size(), Rational.ZERO));
            for (int k = matrix.start(j); k < matrix.end(j); k++) {
                entries.set(matrix.row(k), matrix.values().exact(k));
            }
            Range bounds = Range.of(program.lower(), program.upper(), j);
            columns.add(new Column(program.costs().exact(j), bounds, entries, program.isInteger(j)));
        }
        return new SmallProgram(program.sense(), program.constant(), rows, columns);
    }

    LinearProgram build() {
        BulkBuilder model = LinearProgram.bulkBuilder().setSense(sense).setConstant(constant);
        for (Range sides : rows) {
            int i = model.addRow("r" + (model.rowCount() + 1));
            if (sides.lower() != null) model.setRowLower(i, sides.lower());
            if (sides.upper() != null) model.setRowUpper(i, sides.upper());
        }
        for (Column column : columns) {
            String name = "x" + (model.variableCount() + 1);
            int j = model.addVariable(name, 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            model.setCost(j, column.cost).setInteger(j, column.integer);
            if (column.bounds.lower() != null) model.setLower(j, column.bounds.lower());
            if (column.bounds.upper() != null) model.setUpper(j, column.bounds.upper());
            for (int i = 0; i < rows.size(); i++) {
                if (!column.entries.get(i).isZero()) model.addEntry(i, j, column.entries.get(i));
            }
        }
        return model.build();
    }

    SmallProgram withConstant(Rational value) {
        return new SmallProgram(sense, value, rows, columns);
    }

    SmallProgram withRow(int row, UnaryOperator<Range> change) {
        return new SmallProgram(sense, constant, changed(rows, row, change), columns);
    }

    SmallProgram withColumn(int column, UnaryOperator<Column> change) {
        return new SmallProgram(sense, constant, rows, changed(columns, column, change));
    }

    SmallProgram withoutRows(int from, int to) {
        List<Column> shorter = columns.stream()
                .map(column ->
                        new Column(column.cost, column.bounds, without(column.entries, from, to), column.integer))
                .toList();
        return new SmallProgram(sense, constant, without(rows, from, to), shorter);
    }

    SmallProgram withoutColumns(int from, int to) {
        return new SmallProgram(sense, constant, rows, without(columns, from, to));
    }

    /** Removes a variable as though it had the given value, which moves the sides of its rows. */
    SmallProgram withValue(int column, Rational value) {
        List<Rational> entries = columns.get(column).entries;
        List<Range> moved = IntStream.range(0, rows.size())
                .mapToObj(i -> rows.get(i).map(side -> side.subtract(value.multiply(entries.get(i)))))
                .toList();
        return new SmallProgram(sense, constant, moved, without(columns, column, column + 1));
    }

    /** Multiplies a row by a positive factor, which changes no answer. */
    SmallProgram withRowScaled(int row, Rational factor) {
        List<Column> scaled = columns.stream()
                .map(column -> column.withEntry(row, factor::multiply))
                .toList();
        return new SmallProgram(sense, constant, changed(rows, row, sides -> sides.map(factor::multiply)), scaled);
    }

    /** Measures a continuous variable in a unit that is a positive factor larger, which changes no answer. */
    SmallProgram withColumnScaled(int column, Rational factor) {
        return withColumn(
                column,
                old -> new Column(
                        old.cost.multiply(factor),
                        old.bounds.map(bound -> bound.divide(factor)),
                        old.entries.stream().map(factor::multiply).toList()));
    }

    private static <T> List<T> changed(List<T> list, int index, UnaryOperator<T> change) {
        List<T> copy = new ArrayList<>(list);
        copy.set(index, change.apply(list.get(index)));
        return copy;
    }

    private static <T> List<T> without(List<T> list, int from, int to) {
        List<T> copy = new ArrayList<>(list);
        copy.subList(from, to).clear();
        return copy;
    }
}
