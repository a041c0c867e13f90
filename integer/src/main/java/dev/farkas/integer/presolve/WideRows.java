package dev.farkas.integer.presolve;

import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Model;
import dev.farkas.integer.part.Terms;
import java.util.BitSet;

/**
 * The rows whose coefficients differ so much in size that a rounding error in a large term is a whole unit of a small
 * one, or near it. Once its large terms were gone, such a row would pass for exact. So its variables take part only in
 * reductions that round nothing.
 */
final class WideRows {
    static final double MOST_RANGE = 1e7;

    private final Model model;
    private final BitSet rows = new BitSet();
    private final BitSet variables = new BitSet();

    WideRows(Model model) {
        this.model = model;
        for (int i = 0; i < model.rowCount(); i++) {
            Terms terms = model.row(i).terms();
            if (!isWide(terms)) continue;
            rows.set(i);
            for (int k = 0; k < terms.size(); k++) variables.set(terms.index(k));
        }
    }

    static boolean isWide(Terms terms) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int k = 0; k < terms.size(); k++) {
            double size = Math.abs(terms.value(k));
            if (size < least) least = size;
            if (size > most) most = size;
        }
        return most > MOST_RANGE * least;
    }

    boolean include(int row) {
        return rows.get(row);
    }

    boolean use(int variable) {
        return variables.get(variable);
    }

    /** Tells whether a variable with a value can move to the sides of these rows without rounding. */
    boolean release(int variable, double value) {
        if (value == 0 || !use(variable)) return true;
        Terms column = model.column(variable);
        for (int k = 0; k < column.size(); k++) {
            Constraint row = model.row(column.index(k));
            boolean exact = isExact(value) && isExact(column.value(k)) && isExact(value * column.value(k));
            if (include(column.index(k)) && !(exact && isExact(row.lower()) && isExact(row.upper()))) return false;
        }
        return true;
    }

    private static boolean isExact(double value) {
        return Double.isInfinite(value) || (value == Math.rint(value) && Math.abs(value) < 1e14);
    }
}
