package dev.farkas.formats.lp;

import static dev.farkas.formats.text.Excerpt.quote;

import dev.farkas.formats.linear.Draft;
import dev.farkas.formats.linear.Draft.Variable;
import dev.farkas.formats.lp.Phrases.Sum;
import dev.farkas.formats.text.Limits;
import dev.farkas.formats.text.Real;
import dev.farkas.formats.text.TextFault;
import dev.farkas.formats.text.Warnings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows of an LP file. They wait here until the file ends, because the name for a row without a label must
 * differ from labels still to come.
 */
final class ConstraintSection {
    private record Term(Variable variable, Real coefficient) {}

    private record Row(@Nullable String label, long line, Interval sides, List<Term> terms) {}

    private final Lexer lexer;
    private final Phrases phrases;
    private final Draft draft;
    private final Warnings warnings;
    private final List<Row> rows = new ArrayList<>();
    private final Set<String> names = new HashSet<>();

    ConstraintSection(Lexer lexer, Phrases phrases, Draft draft, Warnings warnings) {
        this.lexer = lexer;
        this.phrases = phrases;
        this.draft = draft;
        this.warnings = warnings;
    }

    void read() throws IOException {
        boolean first = true;
        while (!phrases.atSectionEnd()) {
            boolean sharesLine = !first && lexer.continuesLine();
            boolean upperSide = !first && lexer.atUpperSide();
            Row row = row();
            // "x >= 2 y" and "- z <= 3" on two lines are, to the letter, the rows "x >= 2" and "y - z <= 3".
            if (sharesLine && row.label == null && lexer.previousLine() != row.line) {
                warnings.add(
                        "right-hand side",
                        row.line,
                        "a right-hand side is one number, so the rest of this line starts a new row");
            }
            if (!upperSide || !join(rows.get(rows.size() - 1), row)) rows.add(row);
            first = false;
        }
    }

    /** Joins the two halves of a range, unless an edit has made them differ: a comment must not change a model. */
    private static boolean join(Row first, Row second) {
        boolean halves = first.sides.upper == null && second.sides.lower == null && second.label == null;
        if (!halves || !first.terms.equals(second.terms)) return false;
        first.sides.upper = second.sides.upper;
        return true;
    }

    private Row row() throws IOException {
        long line = lexer.peek().line();
        String label = phrases.label();
        if (label != null && !names.add(label)) {
            throw new TextFault(line, "there is a second row named " + quote(label));
        }
        List<Term> terms = new ArrayList<>();
        Phrases.Terms collector =
                (name, value) -> terms.add(new Term(draft.findOrAdd(name.text(), name.line()), value));
        Interval sides = new Interval();
        Sum body = phrases.sum(collector);
        Token comparison = phrases.comparison();
        if (body.hasVariables() || body.isEmpty()) {
            sides.limitFromRight(comparison, phrases.bound());
        } else {
            sides.limitFromLeft(
                    body.constant().vettedAsBound(warnings, comparison.line()).asBound(), comparison);
            body = phrases.sum(collector);
            if (body.isEmpty()) throw lexer.peek().insteadOf("a variable or a number");
            if (lexer.peek().isComparison()) sides.limitFromRight(lexer.take(), phrases.bound());
        }
        if (body.constant().isInfinite()) throw new TextFault(line, "the constant among a row's terms is infinite");
        sides.shift(body.constant().negate());
        return new Row(label, line, sides, terms);
    }

    /** Moves the rows into the draft. */
    void finish() throws TextFault {
        for (Row row : rows) {
            String name = row.label == null ? freshName(draft.builder().rowCount() + 1) : row.label;
            int index = draft.builder().addRow(name);
            Real lower = row.sides.lower == null ? Real.MINUS_INFINITY : row.sides.lower;
            Real upper = row.sides.upper == null ? Real.INFINITY : row.sides.upper;
            draft.setSides(index, lower, upper, name, row.line);
            vetSums(row);
            for (Term term : row.terms) draft.addEntry(index, term.variable, term.coefficient);
            row.terms.clear();
        }
    }

    /** The builder adds up the terms of a variable that comes again. Only quotients can make such a sum grow. */
    private static void vetSums(Row row) throws TextFault {
        Map<Variable, Real> sums = new HashMap<>();
        for (Term term : row.terms) {
            if (!term.coefficient.quotient()) continue;
            sums.put(
                    term.variable, Limits.sum(sums.getOrDefault(term.variable, Real.ZERO), term.coefficient, row.line));
        }
    }

    private String freshName(int number) {
        String name = "c" + number;
        for (int attempt = 2; !names.add(name); attempt++) name = "c" + number + "_" + attempt;
        return name;
    }
}
