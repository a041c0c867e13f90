package dev.farkas.integer.gomory;

import dev.farkas.integer.gomory.Form.Kind;
import dev.farkas.integer.model.Fractions;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.SparseMatrix;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A program as a tableau. The objective and each row are scaled to coprime whole coefficients, so that those with only
 * integer variables are integral, and the limits of whatever is integral are rounded inwards.
 */
final class Relaxation {
    final LinearProgram program;
    final Form objective;
    final List<Form> variables = new ArrayList<>();
    final Tableau tableau;

    Relaxation(LinearProgram program, Budget budget) {
        this.program = program;
        int count = program.variableCount();
        Rational[] costs = new Rational[count];
        Arrays.setAll(
                costs,
                j -> Fractions.signed(program.sense().sign(), program.costs().exact(j)));
        objective = scaled(Kind.OBJECTIVE, 0, costs);
        List<Form> forms = new ArrayList<>(List.of(objective));
        for (int j = 0; j < count; j++) {
            budget.checkpoint(count);
            Rational[] unit = Fractions.zeros(count);
            unit[j] = Rational.ONE;
            variables.add(limited(scaled(Kind.VARIABLE, j, unit), program.lower(), program.upper()));
        }
        forms.addAll(variables);
        Rational[][] rows = denseRows(program);
        for (int i = 0; i < rows.length; i++) {
            budget.checkpoint(count);
            if (!program.rowLower().isFinite(i) && !program.rowUpper().isFinite(i)) continue;
            forms.add(limited(scaled(Kind.ROW, i, rows[i]), program.rowLower(), program.rowUpper()));
        }
        tableau = new Tableau(forms, variables, budget);
    }

    private static Rational[][] denseRows(LinearProgram program) {
        Rational[][] rows = new Rational[program.rowCount()][];
        Arrays.setAll(rows, i -> Fractions.zeros(program.variableCount()));
        SparseMatrix matrix = program.matrix();
        for (int j = 0; j < program.variableCount(); j++) {
            for (int k = matrix.start(j); k < matrix.end(j); k++) {
                rows[matrix.row(k)][j] = matrix.values().exact(k);
            }
        }
        return rows;
    }

    private Form scaled(Kind kind, int index, Rational[] entries) {
        Rational scale = Fractions.scaleToWhole(entries);
        Rational[] whole = Arrays.stream(entries).map(scale::multiply).toArray(Rational[]::new);
        boolean integral = IntStream.range(0, whole.length).allMatch(j -> whole[j].isZero() || program.isInteger(j));
        return new Form(kind, index, scale, integral, FractionRow.of(whole, Rational.ZERO));
    }

    private static Form limited(Form form, RealVector lower, RealVector upper) {
        int index = (int) form.index;
        if (lower.isFinite(index)) {
            Rational limit = lower.exact(index).multiply(form.scale);
            form.lower = form.integral ? limit.ceiling() : limit;
        }
        if (upper.isFinite(index)) {
            Rational limit = upper.exact(index).multiply(form.scale);
            form.upper = form.integral ? limit.floor() : limit;
        }
        return form;
    }

    /** Tells whether some form has no value between its limits. */
    boolean limitsCross() {
        return tableau.forms().stream()
                .anyMatch(form -> form.lower != null && form.upper != null && form.lower.compareTo(form.upper) > 0);
    }

    /**
     * Makes the columns slacks of true inequalities. Each variable goes to the bound that its cost prefers, or else to
     * the other, and a free one makes a row tight instead. If no row holds it, the region has a line. Some multiple of
     * that line's direction is whole, so nothing is lost by keeping the variable at 0 or above, unless it has a cost.
     *
     * @return false if the objective changes along a line, and so has no bound
     */
    boolean moveToVertex() {
        List<Integer> free = new ArrayList<>();
        for (int j = 0; j < variables.size(); j++) {
            Inequality bound = variables.get(j).side(direction(j));
            if (bound == null) {
                free.add(j);
            } else {
                tableau.pivot(bound, j);
            }
        }
        for (int column : free) {
            Inequality holder = null;
            for (Form form : tableau.forms()) {
                if (holder == null && form.row.signum(column) != 0) holder = form.side(form.lower == null ? -1 : 1);
            }
            if (holder != null) {
                tableau.pivot(holder, column);
            } else if (objective.row.signum(column) != 0) {
                return false;
            } else {
                variables.get(column).lower = Rational.ZERO;
            }
        }
        return true;
    }

    /** Returns 1 if a variable starts at its lower bound and is minimised, and -1 for the opposite. */
    int direction(int variable) {
        Form form = variables.get(variable);
        if (form.upper == null || form.lower == null) return form.upper == null ? 1 : -1;
        return program.sense().sign() * program.costs().signum(variable) < 0 ? -1 : 1;
    }

    /** Returns the integer or the continuous variables, each in its direction. */
    List<Goal> goals(boolean integer) {
        return variables.stream()
                .filter(form -> form.integral == integer)
                .map(form -> new Goal(form, direction((int) form.index)))
                .toList();
    }

    boolean isIntegerPoint() {
        for (Form variable : variables) {
            if (variable.integral && !variable.value().isInteger()) return false;
        }
        return true;
    }

    RealVector point() {
        return RealVector.ofExact(variables.stream().map(Form::value).toArray(Rational[]::new));
    }

    /** Turns a value of {@link #objective} into the user's sense and scale, with the constant. */
    Rational inUserTerms(Rational value) {
        return Fractions.signed(program.sense().sign(), value.divide(objective.scale))
                .add(program.constant());
    }
}
