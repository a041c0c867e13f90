package dev.farkas.formats.cdd;

import static java.util.stream.Collectors.joining;

import dev.farkas.formats.text.Excerpt;
import dev.farkas.formats.text.Limits;
import dev.farkas.formats.text.TextFault;
import dev.farkas.formats.text.Warnings;
import dev.farkas.linear.Generators;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Writes the two formats of cdd and lrs, with every number as a whole number or a fraction. */
public final class CddWriter {
    /** A row of the table: its first number, and then one for each variable. */
    private record Row(boolean isLinear, Rational first, IntFunction<Rational> rest) {}

    private CddWriter() {}

    /** Writes a row for each finite side of the program's rows, then of its variables, and then any objective. */
    public static void writeProgram(LinearProgram program, Writer out, Warnings warnings) throws IOException {
        if (program.integerCount() > 0) {
            throw new TextFault("the format cannot hold integer variables; --relax drops their marks");
        }
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < program.rowCount(); i++) {
            int row = i;
            addSides(program.rowLower(), program.rowUpper(), i, j -> program.entry(row, j), rows);
        }
        for (int k = 0; k < program.variableCount(); k++) {
            int variable = k;
            addSides(program.lower(), program.upper(), k, j -> j == variable ? Rational.ONE : Rational.ZERO, rows);
        }
        writeTable("H-representation", program.variableNames(), rows, out, warnings);
        IntPredicate hasCost = j -> program.costs().signum(j) != 0;
        if (!program.constant().isZero()
                || IntStream.range(0, program.variableCount()).anyMatch(hasCost)) {
            out.write(program.sense() == Sense.MAXIMIZE ? "maximize" : "minimize");
            writeRow(new Row(false, program.constant(), program.costs()::exact), program.variableCount(), out);
        }
    }

    private static void addSides(
            RealVector lower, RealVector upper, int index, IntFunction<Rational> terms, List<Row> rows) {
        boolean isEquation = lower.isFinite(index)
                && upper.isFinite(index)
                && lower.exact(index).equals(upper.exact(index));
        if (lower.isFinite(index) && !isEquation) {
            rows.add(new Row(false, lower.exact(index).negate(), terms));
        }
        if (upper.isFinite(index)) {
            rows.add(new Row(isEquation, upper.exact(index), j -> terms.apply(j).negate()));
        }
    }

    /** Writes the vertices, then the rays, then the lines. */
    public static void writeGenerators(Generators generators, Writer out, Warnings warnings) throws IOException {
        List<Row> rows = new ArrayList<>();
        generators.vertices().forEach(vertex -> rows.add(new Row(false, Rational.ONE, vertex::exact)));
        // Directions with no vertex would read back as a cone, not as the empty set.
        if (!rows.isEmpty()) {
            generators.rays().forEach(ray -> rows.add(new Row(false, Rational.ZERO, ray::exact)));
            generators.lines().forEach(line -> rows.add(new Row(true, Rational.ZERO, line::exact)));
        }
        writeTable("V-representation", generators.variableNames(), rows, out, warnings);
    }

    private static void writeTable(String kind, List<String> names, List<Row> rows, Writer out, Warnings warnings)
            throws IOException {
        int width = names.size() + 1;
        if (width > Limits.TABLE_WIDTH || (long) width * rows.size() > Limits.TABLE_ENTRIES) {
            throw new TextFault("the format lists every zero, and " + rows.size() + " rows of " + width
                    + " numbers are past its limit of " + Limits.TABLE_WIDTH + " columns or " + Limits.TABLE_ENTRIES
                    + " numbers");
        }
        if (!names.equals(Generators.numberedNames(names.size()))) {
            out.write(names.stream().map(Excerpt::quote).collect(joining(" ", "* variables: ", "\n")));
            warnings.once(0, "the format has no names: a comment lists the variables, which read back as x1, x2, ...");
        }
        out.write(kind + "\n");
        List<String> linear = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).isLinear())
                .mapToObj(i -> Integer.toString(i + 1))
                .toList();
        if (!linear.isEmpty()) out.write("linearity " + linear.size() + " " + String.join(" ", linear) + "\n");
        out.write("begin\n" + rows.size() + " " + width + " rational\n");
        for (Row row : rows) writeRow(row, names.size(), out);
        out.write("end\n");
    }

    private static void writeRow(Row row, int variables, Writer out) throws IOException {
        out.write(" " + row.first());
        for (int j = 0; j < variables; j++) out.write(" " + row.rest().apply(j));
        out.write("\n");
    }
}
