package dev.farkas.integer.gomory;

import dev.farkas.number.Rational;
import dev.farkas.solve.Budget;
import java.util.ArrayList;
import java.util.List;

/**
 * Gomory's column tableau. A vertex of n variables is where n inequalities are tight. Their slacks are the columns, and
 * every form, basic or not, has a row that gives it in terms of them. So the width never changes, and a cut comes and
 * goes as one row.
 */
final class Tableau {
    private final List<Form> forms;
    private final Inequality[] columns;
    private final Budget budget;

    /** Takes forms whose rows are in terms of the variables, as though each of those had the lower bound 0. */
    Tableau(List<Form> forms, List<Form> variables, Budget budget) {
        this.forms = new ArrayList<>(forms);
        this.budget = budget;
        columns = variables.stream()
                .map(variable -> new Inequality(variable, 1, Rational.ZERO, false))
                .toArray(Inequality[]::new);
    }

    int width() {
        return columns.length;
    }

    List<Form> forms() {
        return forms;
    }

    Inequality column(int column) {
        return columns[column];
    }

    List<Inequality> columns() {
        return List.of(columns);
    }

    /** Tells whether a column's slack can rise, which that of an equation cannot. */
    boolean isLive(int column) {
        return !columns[column].isEquation();
    }

    /** Makes an inequality tight, in place of the one in a column. */
    void pivot(Inequality tight, int column) {
        FractionRow released = tight.form().row.beyond(tight.sign(), tight.limit());
        released.solveFor(column);
        for (Form form : forms) budget.checkpoint(form.row.substitute(column, released));
        columns[column] = tight;
    }

    /** Adds a cut that was derived from the present columns, and returns its slack. */
    Form add(Cut cut, long number) {
        FractionRow row = FractionRow.of(cut.coefficients(), cut.depth().negate());
        Form slack = new Form(Form.Kind.CUT, number, Rational.ONE, cut.rule() != Cut.Rule.SPLIT, row);
        slack.lower = Rational.ZERO;
        forms.add(slack);
        return slack;
    }

    /** Removes and returns the cuts that are not among the columns. That leaves the vertex optimal. */
    List<Form> dropSlackCuts() {
        List<Form> dropped = new ArrayList<>();
        for (int i = forms.size() - 1; forms.get(i).kind == Form.Kind.CUT; i--) {
            if (!isTight(forms.get(i))) dropped.add(0, forms.remove(i));
        }
        return dropped;
    }

    private boolean isTight(Form form) {
        for (Inequality column : columns) {
            if (column.form().equals(form)) return true;
        }
        return false;
    }

    /** Returns the length of the longest number. */
    int bits() {
        int bits = 0;
        for (Form form : forms) bits = Math.max(bits, form.row.bits());
        return bits;
    }
}
