package dev.farkas.integer.gomory;

import dev.farkas.integer.model.Fractions;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Describes each step in the user's own variables. */
final class CutTrace implements Journal {
    private final UserTerms terms = new UserTerms();
    private final LinearProgram program;
    private final Consumer<String> reader;
    private boolean restarted;

    CutTrace(LinearProgram program, Consumer<String> reader) {
        this.program = program;
        this.reader = reader;
    }

    @Override
    public void started(Relaxation relaxation) {
        terms.started(relaxation);
        if (restarted) {
            reader.accept("The cuts tail off. The " + Sweep.NAME + " starts afresh, with the objective as a limit.");
            return;
        }
        restarted = true;
        for (Form form : relaxation.tableau.forms()) {
            if (form.kind == Form.Kind.OBJECTIVE || !form.integral || isAsGiven(form)) continue;
            String lower = form.lower == null ? "" : form.lower + " <= ";
            String upper = form.upper == null ? "" : " <= " + form.upper;
            reader.accept("In whole numbers, " + name(form) + " is " + lower + sum(terms.of(form)) + upper);
        }
    }

    private boolean isAsGiven(Form form) {
        boolean isRow = form.kind == Form.Kind.ROW;
        return form.scale.equals(Rational.ONE)
                && isAsGiven(form.lower, isRow ? program.rowLower() : program.lower(), (int) form.index)
                && isAsGiven(form.upper, isRow ? program.rowUpper() : program.upper(), (int) form.index);
    }

    private static boolean isAsGiven(@Nullable Rational limit, RealVector given, int index) {
        return limit == null || limit.equals(given.exact(index));
    }

    @Override
    public void solved(Relaxation relaxation) {
        StringJoiner point = new StringJoiner(", ").setEmptyValue("the origin");
        for (Form variable : relaxation.variables) {
            if (!variable.value().isZero()) point.add(name(variable) + " = " + variable.value());
        }
        reader.accept((relaxation.isIntegerPoint() ? "Integer point" : "Vertex") + " with objective "
                + relaxation.inUserTerms(relaxation.objective.value()) + ": " + point);
    }

    @Override
    public void emptied(Relaxation relaxation) {
        reader.accept(relaxation.objective.upper == null ? "No point is left." : "No better point is left.");
    }

    @Override
    public void added(Cut cut, Form slack) {
        terms.added(cut, slack);
        String origin = switch (cut.rule()) {
            case ROUNDING -> "by rounding the row of " + name(cut.source());
            case SPLIT -> "mixed-integer, from the row of " + name(cut.source());
            case IMPROVEMENT -> "for any better point";
        };
        reader.accept("Cut " + slack.index + ", " + origin + ": " + nonNegative(terms.of(slack)));
    }

    @Override
    public void dropped(Form slack) {
        terms.dropped(slack);
        reader.accept("Cut " + slack.index + " is no longer needed, and is dropped.");
    }

    /** Writes {@code function ≥ 0} in coprime whole numbers, with the first of them positive. */
    private String nonNegative(Rational[] function) {
        int constant = program.variableCount();
        int sign = Arrays.stream(function, 0, constant)
                .mapToInt(Rational::signum)
                .filter(signum -> signum != 0)
                .findFirst()
                .orElse(1);
        Rational scale = Fractions.signed(sign, Fractions.scaleToWhole(function));
        Rational[] whole = Arrays.stream(function).map(scale::multiply).toArray(Rational[]::new);
        return sum(whole) + (sign > 0 ? " >= " : " <= ") + whole[constant].negate();
    }

    private String sum(Rational[] function) {
        StringBuilder text = new StringBuilder();
        for (int j = 0; j < program.variableCount(); j++) {
            if (function[j].isZero()) continue;
            if (function[j].signum() < 0) {
                text.append(text.isEmpty() ? "-" : " - ");
            } else if (!text.isEmpty()) {
                text.append(" + ");
            }
            if (!function[j].abs().equals(Rational.ONE)) {
                text.append(function[j].abs()).append(' ');
            }
            text.append(program.variableNames().get(j));
        }
        return text.isEmpty() ? "0" : text.toString();
    }

    private String name(Form form) {
        return switch (form.kind) {
            case OBJECTIVE -> "the objective";
            case VARIABLE -> program.variableNames().get((int) form.index);
            case ROW -> program.rowNames().get((int) form.index);
            case CUT -> "cut " + form.index;
        };
    }
}
