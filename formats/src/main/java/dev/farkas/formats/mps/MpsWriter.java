package dev.farkas.formats.mps;

import static dev.farkas.formats.text.Excerpt.quote;

import dev.farkas.formats.linear.Ends;
import dev.farkas.formats.linear.Names;
import dev.farkas.formats.text.NumberWriter;
import dev.farkas.formats.text.Real;
import dev.farkas.formats.text.TextFault;
import dev.farkas.formats.text.Warnings;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.linear.SparseMatrix;
import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** Writes free MPS laid out in the fixed columns, so that it is fixed MPS too if its names and numbers are short. */
public final class MpsWriter {
    private static final int NUMBER_WIDTH = 12;

    private final LinearProgram program;
    private final Writer out;
    private final Names names;
    private final NumberWriter numbers;
    private final StringBuilder line = new StringBuilder();
    private @Nullable Section pending;

    private MpsWriter(LinearProgram program, Writer out, Warnings warnings) {
        this.program = program;
        this.out = out;
        this.names = Names.of(program, MpsWriter::legalName, warnings);
        this.numbers = new NumberWriter(warnings);
    }

    /** Writes a whole file. */
    public static void write(LinearProgram program, Writer out, Warnings warnings) throws IOException {
        new MpsWriter(program, out, warnings).write();
    }

    /** Other readers take these for a comment, a marker or a heading wherever they stand. */
    private static String legalName(String name) {
        boolean reserved = name.startsWith("$") || name.equalsIgnoreCase("'MARKER'") || Section.of(name) != null;
        return reserved ? "_" + name : name;
    }

    private void write() throws IOException {
        out.write(("NAME          " + names.program()).trim() + "\n");
        if (program.sense() == Sense.MAXIMIZE) out.write("OBJSENSE\n    MAX\n");
        out.write("ROWS\n");
        card("N", names.objective());
        for (int i = 0; i < program.rowCount(); i++) {
            card(type(Ends.ofRow(program, i)), names.rows().get(i));
        }
        out.write("COLUMNS\n");
        columns();
        out.write("RHS\n");
        rightHandSides();
        pending = Section.RANGES;
        for (int i = 0; i < program.rowCount(); i++) range(Ends.ofRow(program, i), i);
        pending = Section.BOUNDS;
        for (int j = 0; j < program.variableCount(); j++) bounds(Ends.ofVariable(program, j), j);
        out.write("ENDATA\n");
    }

    /**
     * A range starts from its smaller side, which readers that add in doubles then get right. A free row is an L row
     * with an infinite side, since an N row would be dropped.
     */
    private static String type(Ends sides) {
        if (sides.isFixed()) return "E";
        return sides.lower().abs().compare(sides.upper().abs()) < 0 ? "G" : "L";
    }

    private void columns() throws IOException {
        SparseMatrix matrix = program.matrix();
        for (int j = 0; j < program.variableCount(); j++) {
            String name = names.variables().get(j);
            boolean integer = program.isInteger(j);
            if (integer && (j == 0 || !program.isInteger(j - 1))) card("", "MARKER", "'MARKER'", "", "'INTORG'");
            Real cost = Real.of(program.costs(), j);
            // A column exists only through its entries, so an empty one is given its cost of zero.
            if (!cost.isZero() || matrix.start(j) == matrix.end(j)) {
                card("", name, names.objective(), narrow(numbers.coefficient(cost)));
            }
            for (int k = matrix.start(j); k < matrix.end(j); k++) {
                card(
                        "",
                        name,
                        names.rows().get(matrix.row(k)),
                        narrow(numbers.coefficient(Real.of(matrix.values(), k))));
            }
            boolean last = j + 1 == program.variableCount();
            if (integer && (last || !program.isInteger(j + 1))) card("", "MARKER", "'MARKER'", "", "'INTEND'");
        }
    }

    private void rightHandSides() throws IOException {
        if (!program.constant().isZero()) {
            card(
                    "",
                    "RHS",
                    names.objective(),
                    narrow(numbers.coefficient(Real.of(program.constant().negate()))));
        }
        for (int i = 0; i < program.rowCount(); i++) {
            Ends sides = Ends.ofRow(program, i);
            Real side = type(sides).equals("G") ? sides.lower() : sides.upper();
            if (!side.isZero()) {
                card("", "RHS", names.rows().get(i), side.isInfinite() ? "1e30" : narrow(numbers.bound(side)));
            }
        }
    }

    private void range(Ends sides, int row) throws IOException {
        if (!sides.isRange()) return;
        Real width = sides.upper().plus(sides.lower().negate());
        if (width.value() < 0 || !width.isInRange()) {
            String cause = width.value() < 0 ? "its sides cross" : "its width is outside the range of doubles";
            throw new TextFault("MPS cannot hold the row "
                    + quote(program.rowNames().get(row)) + ", because " + cause + "; an LP file can");
        }
        card("", "RANGE", names.rows().get(row), narrow(numbers.bound(width)));
    }

    /** Readers differ on the default bounds of an integer variable, and under a negative upper bound. */
    private void bounds(Ends bounds, int variable) throws IOException {
        String name = names.variables().get(variable);
        if (bounds.isFree()) {
            card("FR", "BOUND", name);
        } else if (bounds.isFixed()) {
            card("FX", "BOUND", name, narrow(numbers.bound(bounds.lower())));
        } else {
            boolean integer = program.isInteger(variable);
            if (!bounds.hasLower()) {
                card("MI", "BOUND", name);
            } else if (integer || !bounds.lower().isZero() || bounds.upper().value() < 0) {
                card("LO", "BOUND", name, narrow(numbers.bound(bounds.lower())));
            }
            if (bounds.hasUpper()) {
                card("UP", "BOUND", name, narrow(numbers.bound(bounds.upper())));
            } else if (integer) {
                card("PL", "BOUND", name);
            }
        }
    }

    /** Drops the zero before a point where that keeps a number inside its fixed field. */
    private static String narrow(String number) {
        return number.length() == NUMBER_WIDTH + 1 ? number.replaceFirst("^(-?)0\\.", "$1.") : number;
    }

    /** Writes a data line, after the heading of an optional section if this is its first. */
    private void card(String... fields) throws IOException {
        if (pending != null) out.write(pending + "\n");
        pending = null;
        line.setLength(0);
        for (int field = 0; field < fields.length; field++) {
            do {
                line.append(' ');
            } while (line.length() < CardSplitter.STARTS[field]);
            line.append(fields[field]);
        }
        out.append(line.append('\n'));
    }
}
