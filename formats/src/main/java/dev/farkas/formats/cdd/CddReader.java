package dev.farkas.formats.cdd;

import dev.farkas.formats.cdd.Description.Objective;
import dev.farkas.formats.cdd.Description.Representation;
import dev.farkas.formats.text.Lines;
import dev.farkas.formats.text.TextFault;
import dev.farkas.formats.text.Warnings;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.Generators;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Reads the two formats of cdd and lrs: inequalities (.ine) and generators (.ext). */
public final class CddReader {
    private CddReader() {}

    /** Tells whether a first line gives such a file away. One that opens with a title is known by its name alone. */
    public static boolean recognises(String firstLine) {
        return firstLine.trim().matches("(?i)[hv]-representation|begin");
    }

    /** Tells whether a file lists generators: as it says, or else as its name does. */
    public static boolean holdsGenerators(Lines lines, boolean byName) throws IOException {
        Representation stated = new Description(lines, new Warnings()).representation();
        return stated == Representation.UNSTATED ? byName : stated == Representation.GENERATORS;
    }

    /** Reads inequalities. The numbers b, −a of a row say that aᵀx ≤ b. */
    public static LinearProgram readProgram(Lines lines, Warnings warnings) throws IOException {
        Description description = new Description(lines, warnings);
        if (description.representation() == Representation.GENERATORS) {
            throw new TextFault("the file lists generators, not inequalities; 'farkas vertices' finds their facets");
        }
        Table table = description.readTable();
        BulkBuilder model = LinearProgram.bulkBuilder();
        double lower = description.isNonnegative() ? 0 : Double.NEGATIVE_INFINITY;
        for (String name : Generators.numberedNames(table.width() - 1)) {
            model.addVariable(name, 0, lower, Double.POSITIVE_INFINITY);
        }
        for (int i = 0; i < table.rows().size(); i++) {
            List<Rational> numbers = table.rows().get(i).numbers();
            model.setRowUpper(model.addRow("c" + (i + 1)), numbers.get(0));
            if (description.isLinear(i)) model.setRowLower(i, numbers.get(0));
            for (int j = 1; j < numbers.size(); j++) {
                if (!numbers.get(j).isZero()) {
                    model.addEntry(i, j - 1, numbers.get(j).negate());
                }
            }
        }
        Objective objective = description.objective();
        if (objective != null) {
            model.setSense(objective.sense()).setConstant(objective.numbers().get(0));
            for (int j = 1; j < table.width(); j++) {
                model.setCost(j - 1, objective.numbers().get(j));
            }
        }
        return model.build();
    }

    /** Reads generators. A row starts with 1 for a vertex, and with 0 for a ray or line. */
    public static Generators readGenerators(Lines lines, Warnings warnings) throws IOException {
        Description description = new Description(lines, warnings);
        if (description.representation() == Representation.INEQUALITIES) {
            throw new TextFault("the file lists inequalities, not generators");
        }
        if (description.representation() == Representation.UNSTATED) {
            warnings.once(0, "there is no line 'V-representation', but the rows are read as generators");
        }
        Table table = description.readTable();
        if (description.isNonnegative() || description.objective() != null) {
            warnings.once(0, "'nonnegative' and an objective apply only to inequalities, and are ignored");
        }
        return generators(description, table, warnings);
    }

    private static Generators generators(Description description, Table table, Warnings warnings) throws TextFault {
        List<RealVector> vertices = new ArrayList<>();
        List<RealVector> rays = new ArrayList<>();
        List<RealVector> lines = new ArrayList<>();
        for (int i = 0; i < table.rows().size(); i++) {
            Table.Row row = table.rows().get(i);
            Rational weight = row.numbers().get(0);
            if (weight.isZero()) {
                (description.isLinear(i) ? lines : rays).add(coordinates(row.numbers(), Rational.ONE));
            } else if (description.isLinear(i)) {
                throw TextFault.expected(row.line(), "0 to start a row of the linearity", weight.toString());
            } else if (weight.signum() < 0) {
                throw TextFault.expected(row.line(), "1 to start a vertex, or 0 a ray", weight.toString());
            } else {
                vertices.add(coordinates(row.numbers(), weight));
            }
        }
        if (vertices.isEmpty() && !table.rows().isEmpty()) {
            warnings.once(0, "there is no vertex, so the file is read as a cone at the origin");
            vertices.add(coordinates(Collections.nCopies(table.width(), Rational.ZERO), Rational.ONE));
        }
        return new Generators(Generators.numberedNames(table.width() - 1), vertices, rays, lines);
    }

    private static RealVector coordinates(List<Rational> numbers, Rational weight) {
        return RealVector.ofExact(
                numbers.stream().skip(1).map(number -> number.divide(weight)).toArray(Rational[]::new));
    }
}
