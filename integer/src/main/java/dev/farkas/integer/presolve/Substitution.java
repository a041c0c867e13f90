package dev.farkas.integer.presolve;

import dev.farkas.integer.model.Hashes;
import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.model.Ordering;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Model;
import dev.farkas.integer.part.PresolveStep;
import dev.farkas.integer.part.Reductions;
import dev.farkas.integer.part.Terms;
import java.util.BitSet;

/**
 * Solves equations for a variable whose bounds can be spared: other rows imply them, or the other variable of a
 * doubleton takes them over, or the variable is a mere slack and they become the row's sides.
 */
public final class Substitution implements PresolveStep {
    /** The least share of its row's largest coefficient that a pivot may be. */
    private static final double LEAST_PIVOT = 1e-3;
    /** The most that an equation, and so its rounding error, is multiplied by to be added to another row. */
    private static final double MOST_MULTIPLIER = 1e4;

    private static final int MOST_FILL = 4;

    @Override
    public String name() {
        return "substitution";
    }

    @Override
    public String description() {
        return "removes variables by equations: doubletons, slacks and implied free columns";
    }

    @Override
    public void reduce(Model model, Reductions reductions) {
        Pass pass = new Pass(model, reductions);
        for (int i : Ordering.rising(model.rowCount(), i -> model.row(i).terms().size())) {
            if (model.row(i).isEquation()) pass.tryEquation(i);
        }
    }

    /** Substitutions in one pass are independent: none uses a row or a column that another has changed. */
    private static final class Pass {
        private final Model model;
        private final Reductions reductions;
        private final Activity[] activities;
        private final WideRows wide;
        private final BitSet changedRows = new BitSet();
        private final BitSet changedColumns = new BitSet();

        Pass(Model model, Reductions reductions) {
            this.model = model;
            this.reductions = reductions;
            activities = Activity.ofAll(model, reductions);
            wide = new WideRows(model);
        }

        void tryEquation(int i) {
            Constraint row = model.row(i);
            Terms terms = row.terms();
            if (changedRows.get(i) || terms.size() < 2) return;
            double largest = terms.largest();
            int integers = 0;
            for (int k = 0; k < terms.size(); k++) {
                if (model.isInteger(terms.index(k))) integers++;
            }
            double unit = integers == terms.size() ? Numbers.commonUnit(terms) : 0;
            int best = -1;
            long leastFill = MOST_FILL + 1;
            for (int k = 0; k < terms.size(); k++) {
                int j = terms.index(k);
                double size = Math.abs(terms.value(k));
                int length = model.column(j).size();
                long fill = (length - 2L) * (terms.size() - 2L) - 2;
                if (changedColumns.get(j) || size < LEAST_PIVOT * largest || fill >= leastFill) continue;
                boolean staysWhole = Math.abs(size - unit) <= 1e-12 * size && Numbers.isWhole(row.upper() / unit);
                if ((model.isInteger(j) && !staysWhole) || wide.use(j)) continue;
                if (model.column(j).largest() > MOST_MULTIPLIER * size) continue;
                if (terms.size() == 2 || (length == 1 && model.cost(j) == 0) || isImpliedFree(j)) {
                    best = k;
                    leastFill = fill;
                }
            }
            if (best >= 0 && !hasTwin(terms, best) && !widensRow(terms, best)) substitute(i, best);
        }

        /** Tells whether substituting would put a term into some row that is tiny beside those that it has. */
        private boolean widensRow(Terms terms, int place) {
            double least = 1;
            for (int k = 0; k < terms.size(); k++) {
                least = Math.min(least, Math.abs(terms.value(k) / terms.value(place)));
            }
            Terms column = model.column(terms.index(place));
            for (int k = 0; k < column.size(); k++) {
                double largest = model.row(column.index(k)).terms().largest();
                if (largest > WideRows.MOST_RANGE * least * Math.abs(column.value(k))) return true;
            }
            return false;
        }

        /** To remove one of several like variables from a sum gains little, and hides any symmetry between them. */
        private boolean hasTwin(Terms terms, int place) {
            int j = terms.index(place);
            if (terms.size() == 2 || model.column(j).size() == 1) return false;
            for (int k = 0; k < terms.size(); k++) {
                int other = terms.index(k);
                boolean alike = terms.value(k) == terms.value(place)
                        && model.cost(other) == model.cost(j)
                        && model.lower(other) == model.lower(j)
                        && model.upper(other) == model.upper(j)
                        && valuesOf(other) == valuesOf(j);
                if (alike && k != place) return true;
            }
            return false;
        }

        /** Returns a hash of a column's values, whatever rows they are in. */
        private long valuesOf(int j) {
            Terms column = model.column(j);
            long hash = 0;
            for (int k = 0; k < column.size(); k++) hash += Hashes.of(0, column.value(k));
            return hash;
        }

        private boolean isImpliedFree(int j) {
            double lower = Double.NEGATIVE_INFINITY;
            double upper = Double.POSITIVE_INFINITY;
            Terms column = model.column(j);
            reductions.budget().checkpoint(8L * column.size());
            for (int k = 0; k < column.size(); k++) {
                int i = column.index(k);
                for (int sign = -1; sign <= 1 && !changedRows.get(i); sign += 2) {
                    double a = sign * column.value(k);
                    double others = Activity.of(activities, i, sign).leastWithout(Activity.leastTerm(a, j, model));
                    double bound = (model.row(i).side(sign) - others) / a;
                    if (a > 0) upper = Math.min(upper, bound);
                    if (a < 0) lower = Math.max(lower, bound);
                }
            }
            return lower >= model.lower(j) - 1e-10 && upper <= model.upper(j) + 1e-10;
        }

        private void substitute(int i, int place) {
            Terms terms = model.row(i).terms();
            int j = terms.index(place);
            double pivot = terms.value(place);
            double side = model.row(i).upper();
            int[] indices = new int[terms.size() - 1];
            double[] values = new double[indices.length];
            for (int k = 0; k < indices.length; k++) {
                indices[k] = terms.index(k < place ? k : k + 1);
                values[k] = terms.value(k < place ? k : k + 1);
                changedColumns.set(indices[k]);
            }
            Terms others = Terms.of(indices, values);
            if (isImpliedFree(j)) {
                reductions.removeRow(i);
            } else { // of a doubleton this leaves a singleton row, which becomes bounds in its turn
                double first = Numbers.tidied(side - pivot * model.lower(j), Math.abs(side));
                double second = Numbers.tidied(side - pivot * model.upper(j), Math.abs(side));
                reductions.replaceRow(i, others.between(Math.min(first, second), Math.max(first, second)));
            }
            reductions.substitute(j, side / pivot, others.times(-1 / pivot));
            Terms column = model.column(j);
            for (int k = 0; k < column.size(); k++) changedRows.set(column.index(k));
        }
    }
}
