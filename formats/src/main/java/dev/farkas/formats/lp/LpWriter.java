package dev.farkas.formats.lp;

import dev.farkas.formats.linear.Ends;
import dev.farkas.formats.linear.Names;
import dev.farkas.formats.text.NumberWriter;
import dev.farkas.formats.text.Real;
import dev.farkas.formats.text.Warnings;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.linear.SparseMatrix;
import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import java.util.Set;

/** Writes the CPLEX LP format, with spaces round every token and lines short enough for any reader. */
public final class LpWriter {
    private static final int LINE_WIDTH = 100;
    private static final Set<String> RESERVED = Set.of("free", "subject", "such", "lazy", "user");

    private final LinearProgram program;
    private final Writer out;
    private final Names names;
    private final NumberWriter numbers;
    private final RowIndex byRow;
    private int column;

    private LpWriter(LinearProgram program, Writer out, Warnings warnings) {
        this.program = program;
        this.out = out;
        this.names = Names.of(program, LpWriter::legalName, warnings);
        this.numbers = new NumberWriter(warnings);
        this.byRow = new RowIndex(program);
    }

    /** Writes a whole file. */
    public static void write(LinearProgram program, Writer out, Warnings warnings) throws IOException {
        new LpWriter(program, out, warnings).write();
    }

    /** Stricter than the reader: others take brackets and slashes for quadratic terms, and "inflow" for a number. */
    private static String legalName(String name) {
        char[] characters =
                name.replace('[', '(').replace(']', ')').replace('/', '_').toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (!Lexer.isNameCharacter(characters[i])) characters[i] = '_';
        }
        String legal = new String(characters);
        String lower = legal.toLowerCase(Locale.ROOT);
        boolean reserved = Keyword.of(lower) != null
                || RESERVED.contains(lower)
                || lower.startsWith("inf")
                || lower.startsWith("nan");
        return reserved || !Lexer.canStartName(characters[0]) ? "_" + legal : legal;
    }

    private void write() throws IOException {
        if (!names.program().isEmpty()) out.write("\\" + Lexer.PROBLEM_NAME + " " + names.program() + "\n");
        out.write(program.sense() == Sense.MAXIMIZE ? "Maximize\n" : "Minimize\n");
        objective();
        out.write("Subject To\n");
        for (int i = 0; i < program.rowCount(); i++) row(i);
        out.write("Bounds\n");
        for (int j = 0; j < program.variableCount(); j++) bounds(j);
        if (program.integerCount() > 0) {
            out.write("General\n");
            for (int j = 0; j < program.variableCount(); j++) {
                if (program.isInteger(j)) phrase(names.variables().get(j));
            }
            endLine();
        }
        out.write("End\n");
    }

    private void objective() throws IOException {
        phrase(names.objective() + ":");
        boolean listAll = !firstMentionsKeepOrder();
        boolean first = true;
        for (int j = 0; j < program.variableCount(); j++) {
            if (program.costs().signum(j) == 0 && !listAll) continue;
            term(Real.of(program.costs(), j), j, first);
            first = false;
        }
        Real constant = Real.of(program.constant());
        if (!constant.isZero()) phrase(sign(constant, first) + numbers.coefficient(constant.abs()));
        endLine();
    }

    /** A reader numbers variables as it meets them. Unless non-zeros bring all in order, the objective has to. */
    private boolean firstMentionsKeepOrder() {
        int met = 0;
        for (int j = 0; j < program.variableCount(); j++) {
            if (program.costs().signum(j) != 0 && j != met++) return false;
        }
        for (int place = 0; place < program.matrix().entryCount(); place++) {
            if (byRow.variable(place) > met) return false;
            if (byRow.variable(place) == met) met++;
        }
        return met == program.variableCount();
    }

    /**
     * Some readers take "1 <= x + y <= 2" for two unrelated rows, without a word. So a range is written as its two
     * sides, which all read as the same feasible set, with a comment that lets {@link LpReader} join them again.
     */
    private void row(int row) throws IOException {
        Ends sides = Ends.ofRow(program, row);
        phrase(names.rows().get(row) + ":");
        if (sides.isFixed()) {
            statement(row, "= " + numbers.bound(sides.lower()));
        } else if (sides.isFree()) {
            statement(row, ">= -1e30");
        } else {
            if (sides.hasLower()) statement(row, ">= " + numbers.bound(sides.lower()));
            if (sides.isRange()) out.write(" \\ " + Lexer.UPPER_SIDE + "\n");
            if (sides.hasUpper()) statement(row, "<= " + numbers.bound(sides.upper()));
        }
    }

    private void statement(int row, String rightHandSide) throws IOException {
        SparseMatrix matrix = program.matrix();
        for (int place = byRow.start(row); place < byRow.end(row); place++) {
            term(Real.of(matrix.values(), byRow.entry(place)), byRow.variable(place), place == byRow.start(row));
        }
        // Most readers want a term in every row. The first variable is always next in order, or already met.
        if (byRow.start(row) == byRow.end(row) && program.variableCount() > 0) term(Real.ZERO, 0, true);
        phrase(rightHandSide);
        endLine();
    }

    /** Readers differ on the default bounds of an integer variable, and under a negative upper bound. */
    private void bounds(int variable) throws IOException {
        Ends bounds = Ends.ofVariable(program, variable);
        String name = names.variables().get(variable);
        if (bounds.isFree()) {
            phrase(name + " free");
        } else if (bounds.isFixed()) {
            phrase(name + " = " + numbers.bound(bounds.lower()));
        } else if (bounds.hasUpper() || !bounds.lower().isZero() || program.isInteger(variable)) {
            String lower = bounds.hasLower() ? numbers.bound(bounds.lower()) : "-inf";
            phrase(lower + " <= " + name + " <= " + (bounds.hasUpper() ? numbers.bound(bounds.upper()) : "+inf"));
        }
        if (column > 0) endLine();
    }

    private void term(Real coefficient, int variable, boolean first) throws IOException {
        String size = numbers.coefficient(coefficient.abs());
        phrase(sign(coefficient, first)
                + (size.equals("1") ? "" : size + " ")
                + names.variables().get(variable));
    }

    private static String sign(Real value, boolean first) {
        if (value.value() < 0) return "- ";
        return first ? "" : "+ ";
    }

    /** Writes text that stays on one line. */
    private void phrase(String text) throws IOException {
        if (column > 0 && column + text.length() >= LINE_WIDTH) {
            out.write("\n  ");
            column = 2;
        }
        out.append(' ').append(text);
        column += 1 + text.length();
    }

    private void endLine() throws IOException {
        out.write('\n');
        column = 0;
    }
}
